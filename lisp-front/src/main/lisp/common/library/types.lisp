;;; Type specifiers: typep, typecase, type-of and coerce.

(defmacro define-simple-types (&rest entries)
  "Each entry is (name test), where the test is a form in IT. Makes one table for macros, and one function."
  `(progn (defun simple-type-test (name)
            (case name ,@(each (lambda (entry) `((,(car entry)) ',(car (cdr entry)))) entries)))
          (defun simple-typep (it name)
            (case name
              ,@(each (lambda (entry) `((,(car entry)) ,(car (cdr entry)))) entries)
              (t (named-typep it name))))))

(define-simple-types
  (integer (integerp it))
  (string (stringp it))
  (symbol (symbolp it))
  (list (listp it))
  (cons (consp it))
  (null (null it))
  (number (numberp it))
  (fixnum (fixnump it))
  (character (characterp it))
  (float (floatp it))
  (double-float (floatp it))
  (real (realp it))
  (rational (rationalp it))
  (ratio (ratiop it))
  (vector (vectorp it))
  (array (arrayp it))
  (simple-vector (%simple-vector-p it))
  (hash-table (hash-table-p it))
  (function (functionp it))
  (keyword (keywordp it))
  (atom (atom it))
  (boolean (or (null it) (eq it t)))
  (sequence (or (listp it) (vectorp it)))
  (stream (streamp it))
  (t (progn t))
  (nil (progn nil)))

(defun fixnump (x) (and (integerp x) (<= most-negative-fixnum x) (<= x most-positive-fixnum)))

(defun typep (x type &optional environment)
  (declare (ignore environment))
  (if (consp type) (compound-typep x (car type) (cdr type)) (simple-typep x type)))

(defun named-typep (x name)
  (cond ((structure-type name) (structure-typep x name))
        ((condition-type-p name) (condition-typep x name))
        (t (case name
             (bit (or (eql x 0) (eql x 1)))
             (bignum (and (integerp x) (not (fixnump x))))
             (standard-char (and (characterp x) (or (eql x #\Newline) (char<= #\Space x #\~))))
             (base-char (and (characterp x) (< (char-code x) 128)))
             (extended-char (and (characterp x) (>= (char-code x) 128)))
             (compiled-function (functionp x))
             (structure-object (structure-p x))
             (restart (eq (%record-type x) 'restart))
             (file-stream (and (streamp x) (stream-has-name-p x)))
             (string-stream (and (streamp x) (not (stream-has-name-p x))))
             ;; The dialect has no value of these.
             ((complex pathname package readtable random-state standard-object class method generic-function) nil)
             ((and or not member eql satisfies mod) (unknown-type name))
             (t (compound-typep x name nil))))))

(defun stream-has-name-p (stream) (%slot stream 3))

(defun unknown-type (type) (error "unknown type specifier: ~S" type))

(defun compound-typep (x name parameters)
  (let ((a (if parameters (car parameters) '*))
        (b (if (cdr parameters) (car (cdr parameters)) '*)))
    (case name
      (or (dolist (type parameters nil) (when (typep x type) (return t))))
      (and (dolist (type parameters t) (unless (typep x type) (return nil))))
      (not (not (typep x a)))
      (member (dolist (item parameters nil) (when (eql x item) (return t))))
      (eql (eql x a))
      (satisfies (and (funcall a x) t))
      ((integer rational real float double-float) (and (simple-typep x name) (in-range-p x a b)))
      (long-float (and (floatp x) (in-range-p x a b)))
      ((single-float short-float complex base-string simple-base-string) nil)
      (mod (and (integerp x) (in-range-p x 0 (list a))))
      (unsigned-byte (and (integerp x) (>= x 0) (or (eq a '*) (<= (integer-length x) a))))
      (signed-byte (and (integerp x) (or (eq a '*) (< (integer-length x) a))))
      (cons (and (consp x) (or (eq a '*) (typep (car x) a)) (or (eq b '*) (typep (cdr x) b))))
      (array (array-typep x nil a b))
      (simple-array (array-typep x t a b))
      (vector (array-typep x nil a (list b)))
      (simple-vector (array-typep x t t (list a)))
      ((string simple-string) (array-typep x (eq name 'simple-string) 'character (list a)))
      ((bit-vector simple-bit-vector) (array-typep x (eq name 'simple-bit-vector) 'bit (list a)))
      (t (unknown-type (if parameters (cons name parameters) name))))))

;;; A bound in a list is one that is left out.
(defun in-range-p (x low high)
  (and (cond ((eq low '*)) ((consp low) (< (car low) x)) (t (<= low x)))
       (cond ((eq high '*)) ((consp high) (< x (car high))) (t (<= x high)))))

(defun array-typep (x simple element-type dimensions)
  (and (arrayp x)
       (not (and simple (fancy-array-p x)))
       (or (eq element-type '*) (equal (upgraded-type element-type) (element-type-of x)))
       (let ((own (array-dimensions x)))
         (cond ((eq dimensions '*))
               ((integerp dimensions) (= dimensions (length own)))
               (t (dolist (size dimensions (null own))
                    (unless (and own (or (eq size '*) (eql size (car own)))) (return nil))
                    (pop own)))))))

;;; Types that are known when a macro is expanded

(defun type-test (type)
  "A form that says whether the variable IT is of this type."
  (cond ((atom type) (or (simple-type-test type) `(,(if (structure-type type) 'structure-typep 'typep) it ',type)))
        ((among (car type) '(and or not)) (cons (car type) (each #'type-test (cdr type))))
        (t `(typep it ',type))))

(defun type-clauses (clauses otherwise)
  (cond ((null clauses) otherwise)
        ((atom (car clauses)) (refuse-form "this is not a clause of typecase" (car clauses)))
        ((and (eq (car (car clauses)) 'otherwise) (null (cdr clauses)) (null otherwise))
         (as-one-form (cdr (car clauses))))
        (t
         `(if ,(type-test (car (car clauses)))
              ,(as-one-form (cdr (car clauses)))
              ,(type-clauses (cdr clauses) otherwise)))))

(defmacro typecase (form &body clauses) `(let ((it ,form)) ,(type-clauses clauses nil)))

(defmacro etypecase (form &body clauses)
  `(let ((it ,form))
     ,(type-clauses clauses `(fell-through 'etypecase it ',(each (lambda (clause) (car clause)) clauses)))))

;;; type-of and coerce

(defun type-of (x)
  (cond ((integerp x)
         (cond ((<= 0 x 1) 'bit)
               ((< x 0) (if (fixnump x) 'fixnum 'bignum))
               ((fixnump x) (list 'integer 0 most-positive-fixnum))
               (t (list 'integer (+ most-positive-fixnum 1)))))
        ((arrayp x) (type-of-array x (element-type-of x) (array-dimensions x) (not (fancy-array-p x))))
        ((streamp x) (if (stream-has-name-p x) 'file-stream 'string-stream))
        ((%record-type x))
        (t (dolist (name '(null boolean keyword symbol cons double-float ratio standard-char base-char extended-char
                           compiled-function hash-table t))
             (when (simple-typep x name) (return name))))))

(defun type-of-array (array element-type dimensions simple)
  (cond ((not (vectorp array)) (list (if simple 'simple-array 'array) element-type dimensions))
        ((eq element-type 'bit) (cons (if simple 'simple-bit-vector 'bit-vector) dimensions))
        ((not simple) (list* 'vector element-type dimensions))
        ((eq element-type t) (cons 'simple-vector dimensions))
        (t (list 'simple-array element-type dimensions))))

(defun coerce (x type)
  (let ((result (if (typep x type) x (converted x type))))
    (if (or (typep result type) (and (stringp result) (among type '(base-string simple-base-string))))
        result
        (fail 'type-error "~S can't be converted to type ~S." x type))))

;;; Gives X itself if there is no way.
(defun converted (x type)
  (case (if (consp type) (car type) type)
    ((list cons null vector simple-vector string simple-string base-string simple-base-string bit-vector
           simple-bit-vector)
     (sequence-of-type type (sequence-items x)))
    ((array simple-array) (if (and (consp type) (%list-tail 2 type)) (sequence-of-type type (sequence-items x)) x))
    ((float double-float long-float) (if (realp x) (float x) x))
    ((single-float short-float) (not-in-dialect "a single float"))
    (complex (not-in-dialect "a complex number"))
    (character (character x))
    (function (cond ((symbolp x) (as-function x))
                    ((and (consp x) (eq (car x) 'lambda)) (eval x))
                    (t x)))
    (t x)))
