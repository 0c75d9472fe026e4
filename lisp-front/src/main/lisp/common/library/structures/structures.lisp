;;; Structures while a program runs. One is a record whose type is its name.

;;; For each: (name ancestors slots representation), the newest first. The representation is nil, list or a type
;;; of vector. A slot is (name default type read-only accessors), and one with no name holds padding or a type's name.
(defvar *structure-types* nil)

;;; For each that has an option for printing: (name . function). The function is nil for the usual way.
(defvar *structure-printers* nil)

(defun structure-entry (name entries)
  (dolist (entry entries)
    (when (eq (car entry) name) (return entry))))

(defun structure-description (name) (structure-entry name *structure-types*))

;;; Only a structure that is a record is a type.
(defun structure-type (name)
  (let ((description (structure-description name)))
    (and (not (%list-item 3 description)) description)))

(defun structure-ancestors (x) (%list-item 1 (structure-type (%record-type x))))

(defun register-structure (description) (push description *structure-types*))
(defun register-structure-printer (name printer) (push (cons name printer) *structure-printers*))

(defun structure-p (x) (and (%record-type x) (structure-type (%record-type x)) t))
(defun structure-slots (x) (%slots x))

(defun structure-typep (x name)
  (let ((own (%record-type x)))
    (and own (or (eq own name) (among name (structure-ancestors x))) t)))

(defun checked-structure (x name) (if (structure-typep x name) x (wrong-type x name)))

(defun copy-of-structure (x name) (%make-record (%record-type x) (%slots (checked-structure x name))))

;;; Whether a list or a vector has a structure's name in its place.
(defun bears-name-p (x representation index name)
  (if (eq representation 'list)
      (let ((rest (%list-tail index x))) (and (consp rest) (eq (car rest) name)))
      (and (vectorp x) (< index (length x)) (eq (aref x index) name))))

(defun print-structure (x stream)
  (let ((printer (dolist (name (structure-ancestors x))
                   (let ((entry (structure-entry name *structure-printers*)))
                     (when entry (return (cdr entry)))))))
    (if printer (funcall printer x stream (- *nesting* 1)) (print-slots x stream))))

(defun print-slots (x stream)
  (put "#S(" stream)
  (prin1 (%record-type x) stream)
  (do ((slots (%list-item 2 (structure-type (%record-type x))) (cdr slots))
       (values (%slots x) (cdr values))
       (count 0 (+ count 1)))
      ((null slots))
    (put #\Space stream)
    (when (eql count (getf *style* :length)) (return (put "..." stream)))
    (prin1 (%keyword-for (car (car slots))) stream)
    (put #\Space stream)
    (put-object (car values) stream))
  (put #\) stream))
