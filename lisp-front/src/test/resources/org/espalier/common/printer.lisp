;;;; print, prin1 and princ
(print (list (prin1 "a") (princ "b") (print #\c) (write 'd)))
;;;; numbers
(print (list 0 -12 (expt 2 70) -3/4 1.5 -0.0 1e7 1.0e-4 123456.789))
;;;; strings
(dolist (s '("" "plain" "a\"b\\c|" "naïve")) (prin1 s) (princ s) (terpri))
;;;; symbols
(dolist (s '(nil t foo :key |lower| |A B| || |12| |1.5| 2d 1-2 1st 1+ - |.| |A:B| |A\|B\\| |#A| a#b :|x y| #:g |(| é))
  (prin1 s) (princ " ") (princ s) (terpri))
;;;; characters
(dolist (c '(#\a #\A #\( #\\ #\Space #\Newline #\Tab #\Return #\Nul #\Rubout #\Backspace #\Page)) (print c))
(princ (list #\a #\é))
;;;; lists
(print '(1 (2 . 3) (4 5 . 6) (nil) ((a) "b")))
(print '('a #'b (quote) (quote a b)))
(princ '("a" (#\b :c)))
;;;; vectors and arrays
(print (list #() #(1 "a" #(b)) #2A((1 2) (3 4)) (make-array '(2 0)) (make-array '(2 1 2) :initial-element 'x) (make-array nil :initial-element 5)))
(print (make-array 4 :fill-pointer 2 :initial-contents '(a b c d)))
(print (make-array 3 :element-type 'bit :initial-contents '(1 0 1)))
(print (make-array '(1 2) :element-type 'character :initial-element #\a))
(princ #("a" #\b))
;;;; structures
(defstruct point x y)
(print (make-point :x "a" :y (list (make-point))))
(princ (make-point :x "a" :y #\b))
;;;; what cannot be read back
(defun known ())
(print #'known)
(print #'car)
(print (subseq (prin1-to-string (let ((h (make-hash-table :test 'equal))) (setf (gethash 1 h) 2) h)) 0 34))
(print (subseq (prin1-to-string (lambda (x) x)) 0 18))
(print (subseq (prin1-to-string *standard-output*) 0 2))
;;;; conditions
(define-condition late (error) ((by :initarg :by :reader by)) (:report (lambda (c s) (format s "late by ~S" (by c)))))
(princ (list (make-condition 'late :by "ages")))
(print (subseq (prin1-to-string (make-condition 'late)) 0 8))
;;;; to strings
(print (list (prin1-to-string '(a "b")) (princ-to-string '(a "b")) (write-to-string '(a "b")) (write-to-string "b" :escape nil)))
;;;; write to a stream
(print (with-output-to-string (s) (write "a" :stream s :pretty nil) (write :b :stream s :escape nil)))
;;;; base and radix
(dolist (base '(2 3 8 10 16))
  (write '(10 -255 1/2 1.5 face) :base base)
  (write '(10 -255 1/2 1.5) :base base :radix t)
  (terpri))
;;;; case
(dolist (case '(:upcase :downcase :capitalize))
  (write '(foo-bar1a |aB cD| :key #:g nil *x* "Text") :case case)
  (write '(foo-bar |aB cD| |A B|) :case case :escape nil)
  (terpri))
;;;; length and level
(dolist (x '((1 2 3) (1 2 . 3) (1 (2 (3))) #(1 #(2) 3) #2A((1 2 3) (4 5 6) (7 8 9)) "abc"))
  (dotimes (n 3) (write x :length n) (princ " ") (write x :level n) (princ " "))
  (terpri))
;;;; shared and circular structure
(let ((ring (list 1 2 3)) (knot (list 1)) (vector (vector 1 2)) (text (string #\a)) (name '#:g))
  (setf (cdddr ring) (cdr ring) (car knot) knot (aref vector 1) vector)
  (write (list ring knot vector text text name name 'a 'a 1.5 1.5) :circle t)
  (write ring :length 5)
  (write knot :level 3))
;;;; a circular structure of a program's own type
(defstruct node next)
(let ((node (make-node))) (setf (node-next node) (list node)) (write node :circle t))
;;;; readably
(write '(1 "a" (b)) :readably t :escape nil :length 1 :level 1)
(print (handler-case (write-to-string #'car :readably t) (error () :refused)))
(write '#:g :gensym nil)
;;;; faulty options
(dolist (options '((:base 1) (:base 37) (:case :other) (:length -1) (:level a) (:no-such 1)))
  (print (handler-case (apply #'write-to-string '(1) options) (error () :refused))))
;;;; long and deep [slow]
(print (length (prin1-to-string (make-list 20000 :initial-element 'a))))
(print (length (prin1-to-string (let ((x nil)) (dotimes (i 2000 x) (setq x (list x)))))))
