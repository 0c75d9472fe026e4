;;; The printer. It prints as SBCL does when *print-pretty* is nil.

;;; True if what is printed should read back.
(defvar *escape* t)

;;; The other arguments of the calls of `write` in progress, as a property list. It is usually empty.
(defvar *style* nil)

(defmacro style (option &optional default) `(if *style* (getf *style* ,option ,default) ,default))

;;; The lists, arrays and structures that are being printed, innermost first, and their number.
(defvar *enclosing* nil)
(defvar *nesting* 0)

(defun put-object (x stream)
  (cond ((and (integerp x) (null *style*)) (put (%numeral-string x) stream))
        ((style 'labeller) (funcall (style 'labeller) x stream))
        (t (put-unlabelled x stream))))

(defun put-unlabelled (x stream)
  (cond ((stringp x) (if *escape* (put-between #\" x stream) (put x stream)))
        ((symbolp x) (put-symbol x stream))
        ((consp x) (put-nested #'put-list x stream))
        ((floatp x) (put (%numeral-string x) stream))
        ((rationalp x) (put (rational-in-style x (style :base 10) (style :radix)) stream))
        ((characterp x) (put-character x stream))
        ((arrayp x) (put-array x stream))
        ((structure-p x) (put-nested #'print-structure x stream))
        (t (put-unreadable x stream))))

(defun rational-in-style (x base radix)
  (%concatenate
   (list (cond ((or (not radix) (and (= base 10) (integerp x))) "")
               (t (case base (2 "#b") (8 "#o") (16 "#x") (t (%concatenate (list "#" (%numeral-string base) "r"))))))
         (integer-in-radix (numerator x) base)
         (cond ((not (integerp x)) (%concatenate (list "/" (integer-in-radix (denominator x) base))))
               ((and radix (= base 10)) ".")
               (t "")))))

(defun put-between (delimiter text stream)
  (put delimiter stream)
  (put (%escaped text delimiter) stream)
  (put delimiter stream))

;;; SBCL writes a space as itself.
(defun put-character (character stream)
  (when *escape* (put "#\\" stream))
  (put (or (and *escape* (not (eql character #\Space)) (%character-name character)) character) stream))

(defun put-symbol (symbol stream)
  (let ((name (%symbol-name symbol)))
    (when *escape*
      (cond ((keywordp symbol) (put #\: stream))
            ((and (%uninterned-p symbol) (style :gensym t)) (put "#:" stream))))
    (if (and *escape* (or (%needs-bars-p name) (and *style* (numeral-in-base-p name (style :base 10)))))
        (put-between #\| name stream)
        (put (if *style* (name-in-case name (style :case)) name) stream))))

(defun numeral-in-base-p (name base)
  (and (> base 10) (loop for character across name always (digit-char-p character base))))

;;; Only capitals are ever changed.
(defun name-in-case (name case)
  (case case
    (:downcase (string-downcase name))
    (:capitalize (%list-to-string (loop for old across name
                                        for new across (string-capitalize name)
                                        collect (if (upper-case-p old) new old))))
    (t name)))

(defun refuse-circle ()
  (error "a circular structure cannot be printed, except by `write` with :circle t"))

;;; An object that contains itself is among those that enclose it at every depth beyond some point,
;;; so it is enough to look when the depth has doubled.
(defun put-nested (printer x stream)
  (let ((level (style :level)))
    (cond ((and level (>= *nesting* level)) (put #\# stream))
          ((and (> *nesting* 15) (not level) (= (logcount *nesting*) 1) (member x *enclosing*)) (refuse-circle))
          (t (let ((*enclosing* (cons x *enclosing*))
                   (*nesting* (+ *nesting* 1)))
               (funcall printer x stream))))))

;;; `mark` is an earlier pair, renewed whenever the count doubles, which a circular list comes back to.
(defun put-list (list stream)
  (put #\( stream)
  (do ((limit (style :length))
       (shared-p (style 'shared-p))
       (count 0 (+ count 1))
       (renewal 1)
       (mark nil))
      ((eql count limit) (put "...)" stream))
    (put-object (car list) stream)
    (setq list (cdr list))
    (cond ((null list) (return (put #\) stream)))
          ((or (atom list) (and shared-p (funcall shared-p list)))
           (put " . " stream)
           (put-object list stream)
           (return (put #\) stream)))
          ((and (eq list mark) (not limit)) (refuse-circle))
          ((= count renewal) (setq mark list renewal (* 2 count))))
    (put #\Space stream)))

(defun put-array (array stream)
  (cond ((not (style :array t)) (put-unreadable array stream))
        ((not (vectorp array)) (put-array-of-any-rank array stream))
        ((eq (array-element-kind array) 'bit)
         (put "#*" stream)
         (dotimes (index (length array)) (put (%numeral-string (array-ref array index)) stream)))
        (t (put-nested #'put-vector array stream))))

(defun put-vector (vector stream)
  (put #\# stream)
  (put-slice vector (list (length vector)) 0 stream))

(defun put-array-of-any-rank (array stream)
  (let ((dimensions (array-dimensions array)))
    (put (%concatenate (list "#" (%numeral-string (length dimensions)) "A")) stream)
    (if dimensions
        (put-nested (lambda (array stream) (put-slice array dimensions 0 stream)) array stream)
        (put-nested (lambda (array stream) (put-object (array-ref array 0) stream)) array stream))))

;;; The slice is the one with this number, in row-major order, of those that have these dimensions.
(defun put-slice (array dimensions number stream)
  (put #\( stream)
  (dotimes (index (car dimensions))
    (when (> index 0) (put #\Space stream))
    (when (eql index (style :length)) (return (put "..." stream)))
    (let ((inner (+ (* number (car dimensions)) index)))
      (cond ((null (cdr dimensions)) (put-object (array-ref array inner) stream))
            ((eql *nesting* (style :level)) (put #\# stream))
            (t (let ((*nesting* (+ *nesting* 1))) (put-slice array (cdr dimensions) inner stream))))))
  (put #\) stream))

(defun put-unreadable (x stream)
  (cond ((style :readably) (let ((*style* nil)) (error "~A cannot be printed readably" (prin1-to-string x))))
        ((and (not *escape*) (conditionp x)) (report-condition x stream))
        ((and (functionp x) (%function-name x)) (put-description "FUNCTION" (list (%function-name x)) nil stream))
        ((functionp x) (put-description "FUNCTION" '((lambda)) x stream))
        ((hash-table-p x)
         (put-description "HASH-TABLE" (list :test (table-test x) :count (hash-table-count x)) x stream))
        ((arrayp x) (put-description "ARRAY" (list (array-dimensions x)) x stream))
        ((streamp x)
         (put-description (if (stream-name x) "STREAM" "STRING-STREAM") (and (stream-name x) (list (stream-name x))) x
                          stream))
        ((eq (%record-type x) 'restart) (put-description "RESTART" (list (%slot x 0)) x stream))
        ((%record-type x) (put-description (%symbol-name (%record-type x)) nil x stream))
        (t (put (%describe x) stream))))

;;; Where SBCL shows an object's address, this shows its serial number.
(defun put-description (type details identified stream)
  (put "#<" stream)
  (put type stream)
  (dolist (detail details)
    (put #\Space stream)
    (prin1 detail stream))
  (when identified
    (put (%concatenate (list " {" (%numeral-string (%serial identified)) "}")) stream))
  (put #\> stream))
