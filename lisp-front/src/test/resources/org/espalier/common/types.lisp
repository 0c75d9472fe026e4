;;;; typecase
(defun kind (x)
  (typecase x
    (null 'null) (keyword 'keyword) (symbol 'symbol) ((integer 0 9) 'digit) (fixnum 'fixnum) (integer 'big)
    ((or float ratio) 'fraction) (string 'string) ((and vector (not string)) 'vector) (cons) (otherwise 'other)))
(print (mapcar #'kind (list nil :a 'a 3 30 (expt 10 30) 1.5 1/2 "s" #(1) '(1) #\a)))
(print (list (typecase 1 (string 1)) (typecase (princ 1) (string 1) (t 2)) (typecase 1)))
;;;; etypecase
(defun size (x) (etypecase x (number x) (sequence (length x))))
(print (list (size 2) (size "abc") (handler-case (size 'a) (type-error () 'type-error))))
;;;; every atomic type
(defstruct s)
(let ((values (list nil t :k 'a 0 7 -7 (expt 2 62) 1/2 1.5 #\a #\tab (code-char 955) (make-string 1 :initial-element #\a) '(1) (vector 1)
                    (make-array '(1 1)) (make-array 2 :fill-pointer 1) (make-array 2 :element-type 'bit) #'car
                    (make-hash-table) (make-s) (make-condition 'simple-error) *standard-output*)))
  (dolist (type '(t nil null boolean keyword symbol atom cons list sequence number real rational integer fixnum bignum bit
                  unsigned-byte signed-byte ratio float double-float long-float single-float complex character standard-char
                  base-char extended-char string simple-string vector simple-vector array simple-array bit-vector
                  simple-bit-vector function compiled-function hash-table s condition error warning stream package pathname))
    (format t "~20a~{~:[.~;x~]~}~%" type (mapcar (lambda (x) (typep x type)) values))))
;;;; ranges
(dolist (type '((integer 0 5) (integer (0) (5)) (integer * 0) (integer 5) (integer) (mod 5) (unsigned-byte 2) (signed-byte 3)
                (unsigned-byte *) (real 0 5) (real (0)) (rational 0 1) (float 0.0 1.0) (double-float (0.5) *)))
  (format t "~24s~{~:[.~;x~]~}~%" type (mapcar (lambda (x) (typep x type)) '(-5 -4 0 1/2 0.5 1.0 3 4 5 6 a))))
;;;; combinations
(dolist (type '((or) (and) (or symbol string) (and integer (satisfies evenp)) (not list) (member a 2) (member) (eql 2)
                (cons) (cons symbol) (cons * null) (cons integer (cons integer null))))
  (format t "~36s~{~:[.~;x~]~}~%" type (mapcar (lambda (x) (typep x type)) '(a 1 2 "s" (a) (1) (1 2)))))
;;;; arrays
(let ((values (list (vector 1 2) (make-string 2 :initial-element #\a) (make-array '(2 3)) (make-array 2 :adjustable t)
                    (make-array 2 :element-type 'fixnum) (make-array 3 :element-type 'character :fill-pointer 2))))
  (dolist (type '((array t) (array * 1) (array * 2) (array * (2 *)) (array t (2 2)) (simple-array * (2)) (simple-array fixnum (*))
                  (vector t) (vector * 2) (vector character) (simple-vector 2) (simple-vector 3) (string 2) (string 3) (simple-string *)))
    (format t "~28s~{~:[.~;x~]~}~%" type (mapcar (lambda (x) (typep x type)) values))))
;;;; an unknown type
(dolist (type '(nonesuch (nonesuch 1))) (print (handler-case (typep 1 type) (error () 'error))))
;;;; type-of
(defstruct s)
(dolist (x (list 0 1 2 -1 (expt 2 62) (- (expt 2 70)) 1/2 1.0 #\a #\newline #\tab (code-char 233) nil t :a 'a '(1) "abc" (vector 1 2)
                 (make-array '(2 3)) (make-array 3 :fill-pointer 0) (make-array '(2 2) :adjustable t)
                 (make-array 3 :element-type 'character :adjustable t :fill-pointer 1) (make-array 3 :element-type 'bit)
                 (make-array 2 :element-type 'fixnum) #'car (make-hash-table) (make-s) (make-condition 'division-by-zero)))
  (print (list (type-of x) (typep x (type-of x)))))
;;;; coerce
(print (list (coerce "ab" 'list) (coerce '(#\a #\b) 'string) (coerce '(1 2) 'vector) (coerce "ab" 'simple-vector) (coerce #(1) 'list)))
(print (list (coerce nil 'string) (coerce #() 'list) (coerce '(1 0) 'bit-vector) (coerce '(#\a) '(vector character))))
(print (list (coerce '(1 2) '(simple-array fixnum (*))) (coerce '(#\a) 'simple-base-string)))
(print (list (coerce 1 'double-float) (coerce 1/4 'double-float) (coerce 1.5 'float) (coerce 2 'integer) (coerce 'a t)))
(print (list (coerce "a" 'character) (coerce 'a 'character)))
(print (list (funcall (coerce 'car 'function) '(1)) (funcall (coerce '(lambda (x) (* x x)) 'function) 3)))
(let ((l (list 1)) (s "s")) (print (list (eq l (coerce l 'list)) (eq s (coerce s 'vector)))))
;;;; what cannot be coerced
(dolist (arguments '((1.5 integer) (65 character) (a string) (1 list) ((1 2) string) ((1 2) (vector t 3)) (a double-float) ((1) array)))
  (print (handler-case (apply #'coerce arguments) (type-error () 'type-error))))
