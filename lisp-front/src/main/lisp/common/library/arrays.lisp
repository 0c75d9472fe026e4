;;; Arrays of any rank, and vectors with fill pointers. A string is one of them.

(defun arrayp (x) (%arrayp x))
(defun vectorp (x) (%vectorp x))
(defun checked-array (x) (if (arrayp x) x (wrong-type x 'array)))

(defun fancy-array-p (array) (not (%simple-array-p array)))
(defun array-ref (array index) (%array-ref array index))

;; As it was upgraded when the array was made.
(defun element-type-of (array) (if (stringp array) 'character (or (%element-type array) t)))

(defun array-element-kind (array)
  (let ((type (element-type-of array)))
    (if (member type '(character bit)) type t)))

(defun checked-element (x array)
  (if (%admits array x) x (wrong-type x (element-type-of array))))

;;; Making arrays

(defun vector (&rest items) (%list-to-vector items))

;; The least and greatest integers of a type, if it has both.
(defun integer-bounds (type)
  (destructuring-bind (name &optional a b &rest more) (if (consp type) type (list type))
    (declare (ignore more))
    (case name
      (bit (values 0 1))
      (fixnum (values most-negative-fixnum most-positive-fixnum))
      (mod (values 0 (- a 1)))
      (unsigned-byte (and (integerp a) (values 0 (- (ash 1 a) 1))))
      (signed-byte (and (integerp a) (values (- (ash 1 (- a 1))) (- (ash 1 (- a 1)) 1))))
      (integer (let ((low (if (consp a) (+ (car a) 1) a))
                     (high (if (consp b) (- (car b) 1) b)))
                 (and (integerp low) (integerp high) (values low high)))))))

(defun upgraded-integer-type (low high)
  (dolist (type '(bit (unsigned-byte 2) (unsigned-byte 4) (unsigned-byte 7) (unsigned-byte 8) (signed-byte 8)
                  (unsigned-byte 15) (unsigned-byte 16) (signed-byte 16) (unsigned-byte 31) (unsigned-byte 32)
                  (signed-byte 32) (unsigned-byte 62) fixnum (unsigned-byte 63) (unsigned-byte 64) (signed-byte 64))
                t)
    (multiple-value-bind (least greatest) (integer-bounds type)
      (when (and (<= least low) (<= high greatest)) (return type)))))

(defun upgraded-type (type)
  (case (if (consp type) (car type) type)
    ((t *) t)
    ((character base-char standard-char extended-char) 'character)
    ((double-float single-float short-float long-float) 'double-float)
    (t (multiple-value-bind (low high) (integer-bounds type)
         (if low (upgraded-integer-type low high) t)))))

(defun default-element (type)
  (case type (character (code-char 0)) (double-float (float 0)) (t 0)))

;; A copy of a new vector that takes only elements of the upgraded type, as these items must be.
(defun restricted (vector type items)
  (if (eq type t)
      vector
      (multiple-value-bind (low high) (integer-bounds type)
        (let ((vector (%restricted vector type low (or high (default-element type)))))
          (dolist (item items vector) (checked-element item vector))))))

(defun checked-characters (items)
  (dolist (item items items) (checked-character item)))

(defun row-major-items (contents dimensions items)
  (cond ((null dimensions) (cons contents items))
        ((eql (length contents) (car dimensions))
         (dolist (part (%reverse (sequence-items contents)) items)
           (setq items (row-major-items part (cdr dimensions) items))))
        (t (error "There are ~D elements in the :INITIAL-CONTENTS, but the dimension is ~D."
                  (length contents) (car dimensions)))))

(defun make-array (dimensions &key (element-type t) (initial-element nil element-p) (initial-contents nil contents-p)
                                   adjustable fill-pointer displaced-to displaced-index-offset)
  (when (or displaced-to displaced-index-offset) (not-in-dialect "a displaced array"))
  (when (and element-p contents-p) (error "Both :INITIAL-ELEMENT and :INITIAL-CONTENTS were given."))
  (let* ((dimensions (if (listp dimensions) dimensions (list dimensions)))
         (vectorp (eql (length dimensions) 1))
         (size (let ((size 1)) (dolist (n dimensions (checked-size size)) (setq size (* size (checked-count n))))))
         (fill (if (eq fill-pointer t) size fill-pointer))
         (type (upgraded-type element-type))
         (items (cond (contents-p (row-major-items initial-contents dimensions '()))
                      (element-p (list initial-element))
                      (t (list (default-element type)))))
         (array (cond ((not (and vectorp (eq type 'character)))
                       (restricted (if contents-p (%list-to-vector items) (%make-vector size (car items))) type items))
                      (contents-p (%list-to-string (checked-characters items)))
                      (t (%make-string size (checked-character (car items)))))))
    (cond ((and fill (not vectorp)) (error "Only a vector can have a fill pointer."))
          ((and fill (> (checked-count fill) size))
           (error "The fill pointer ~D is larger than the size, ~D." fill size))
          ((or fill adjustable (not vectorp)) (%shaped array dimensions fill (and adjustable t)))
          (t array))))

;;; Elements

(defun array-dimensions (array) (%array-dimensions (checked-array array)))

(defun array-dimension (array axis)
  (or (nth axis (array-dimensions array))
      (error "There is no axis ~D in an array of rank ~D." axis (length (array-dimensions array)))))

(defun checked-index (index limit array axis)
  (if (and (integerp index) (<= 0 index) (< index limit))
      index
      (fail 'type-error "Invalid index ~S for ~@[axis ~D of ~]~S, should be a non-negative integer below ~D."
            index axis
            (type-of-array array (element-type-of array) (array-dimensions array) (not (fancy-array-p array))) limit)))

(defun row-major-index (array subscripts)
  (let ((dimensions (array-dimensions array))
        (index 0)
        (axis 0))
    (unless (eql (length subscripts) (length dimensions))
      (error "Wrong number of subscripts, ~D, for array of rank ~D." (length subscripts) (length dimensions)))
    (dolist (limit dimensions index)
      (setq index (+ (* index limit) (checked-index (pop subscripts) limit array (and (cdr dimensions) axis))))
      (incf axis))))

(defun aref (array &rest subscripts) (%array-ref array (row-major-index array subscripts)))

(defun (setf aref) (new array &rest subscripts)
  (let ((index (row-major-index array subscripts)))
    (%array-set (checked-element new array) array index)))

(defun checked-simple-vector (x) (if (%simple-vector-p x) x (wrong-type x 'simple-vector)))
(defun svref (vector index) (aref (checked-simple-vector vector) index))
(defun (setf svref) (new vector index) (setf (aref (checked-simple-vector vector) index) new))

;;; Fill pointers

(defun fill-pointer (vector)
  (or (%fill-pointer (checked-array vector)) (fail 'type-error "~S is not an array with a fill pointer." vector)))

(defun (setf fill-pointer) (new vector)
  (fill-pointer vector)
  (if (> (checked-count new) (%array-size vector))
      (wrong-type new (list 'integer 0 (%array-size vector)))
      (%set-fill-pointer vector new)))

(defun vector-push (new vector)
  (let ((fill (fill-pointer vector)))
    (when (< fill (%array-size vector))
      (setf (aref vector fill) new)
      (%set-fill-pointer vector (+ fill 1))
      fill)))

(defun vector-push-extend (new vector &optional extension)
  (let ((fill (fill-pointer vector)))
    (when (eql fill (%array-size vector))
      (%enlarge vector (checked-size (+ fill (max 1 (if extension (checked-count extension) fill))))))
    (vector-push new vector)))

(defun vector-pop (vector)
  (when (eql (fill-pointer vector) 0) (error "There is nothing left to pop."))
  (aref vector (decf (fill-pointer vector))))
