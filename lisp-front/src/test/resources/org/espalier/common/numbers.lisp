;;;; sums, differences and products
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (+) (+ 3) (+ 1 2 3) (- 5) (- 10 1 2) (*) (* 4) (* 2 3 4) (1+ 9) (1- 0))

;;;; quotients are exact
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (/ 6 3) (/ 6 4) (/ -6 4) (/ 6 -4) (/ -6 -3) (/ 5) (/ -1) (/ 0 5) (/ 120 2 3 7))

;;;; ratios
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (+ 1/2 1/3) (+ 1/2 1/2) (- 1/2 3/4) (- 2/3) (* 2/3 3/2) (* 2/3 0) (/ 1/2 -1/3) (/ 2/3) (1+ 1/2) (1- 1/2)
      (numerator -6/4) (denominator -6/4) (numerator 5) (denominator 0))

;;;; floats are contagious
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (+ 1 2.5) (- 1/2 0.25) (* 0 1.5) (/ 1 4.0) (/ 1/3 2.0) (+ 0.1 0.2) (1+ 0.5) (1- 0.5) (/ 4.0) (+ (expt 10 20) 1.0)
      (+ 1/2 1/2 1.0))

;;;; zero has a sign
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (- 0.0) (- -0.0) (* -1 0.0) (+ -0.0) (+ 0 -0.0) (- 0 0.0) (abs -0.0) (= 0.0 -0.0) (eql 0.0 -0.0) (minusp -0.0)
      (signum -0.0) (sqrt -0.0) (funcall #'+ -0.0) (funcall #'abs -0.0))

;;;; integers cross the size of a word
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (1+ most-positive-fixnum) (1- most-negative-fixnum) (- most-negative-fixnum) (* 4294967296 4294967296)
      (- (expt 2 62) 1) (* -2147483648 2147483648) (- (expt 2 64) (expt 2 64)) (/ (expt 2 70) (expt 2 68))
      (eql (expt 2 70) (* 1024 (expt 2 60))) (abs most-negative-fixnum))

;;;; functions as values
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (apply #'+ '(1 2.0 1/2)) (apply #'* '()) (reduce #'- '(10 1 2)) (mapcar #'/ '(1 2 0.5)) (mapcar #'1+ '(1 1/2))
      (apply #'max '(1 5 2)) (apply #'< '(1 2 3)) (mapcar #'evenp '(1 2)) (mapcar #'floor '(7 -7) '(2 2))
      (mapcar #'numberp '(1 a 1/2 2.0)) (funcall #'logand 6 3) (funcall #'mod -1 5))

;;;; comparisons
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (= 1) (= 1 1.0 2/2) (= 1 1 2) (/= 1) (/= 1 2 3) (/= 1 2 1) (/= 1 1.0) (< 1 2 3 4) (< 1 2 2 3) (<= 1 2 2 3)
      (> 3 5/2 2.0) (>= 3 3.0 1/2) (> 1 2) (< -1/2 -1/3))

;;;; floats and rationals are compared exactly
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (= 0.1 1/10) (< 1/10 0.1) (= 0.5 1/2) (= 9007199254740993 9007199254740992.0)
      (> 9007199254740993 9007199254740992.0) (< 1e308 (expt 10 400)) (= 1e23 (expt 10 23)) (> (/ (expt 10 400)) 0.0))

;;;; min and max
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (max 1) (max 1 3 2) (min 1 3 -2) (max 1 1.0) (max 1.0 1) (min 1 1.0) (max 1/2 0.4) (min 1/2 0.6) (max 1 2.0 3)
      (max (expt 2 70) 1.0))

;;;; signs
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (abs -3) (abs -1/2) (abs -2.5) (signum -7) (signum 0) (signum 1/3) (signum -2.5) (zerop 0) (zerop -0.0)
      (zerop 1/2) (plusp 1/2) (plusp 0) (minusp -1e-300) (minusp (- (expt 2 80))) (evenp -2) (oddp -3)
      (evenp (expt 3 50)) (oddp 0))

;;;; predicates
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (mapcar (lambda (x) (numberp x)) '(1 100000000000000000000 1/2 1.5 a nil "1" #\1 (1)))
      (mapcar (lambda (x) (integerp x)) '(1 100000000000000000000 1/2 1.5 a nil "1" #\1 (1)))
      (mapcar (lambda (x) (rationalp x)) '(1 100000000000000000000 1/2 1.5 a nil "1" #\1 (1)))
      (mapcar (lambda (x) (floatp x)) '(1 100000000000000000000 1/2 1.5 a nil "1" #\1 (1)))
      (mapcar (lambda (x) (realp x)) '(1 100000000000000000000 1/2 1.5 a nil "1" #\1 (1))))

;;;; floor
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (floor 7 2) (floor -7 2) (floor 7 -2) (floor -7 -2) (floor 5 2) (floor 6 3) (floor 0 5) (floor 5) (floor 7/2)
      (floor -5/2) (floor 7/2 1/3) (floor 2.5) (floor -2.5) (floor 3.5) (floor -0.3) (floor 2.0) (floor 5.5 2)
      (floor -5 2.0) (floor 1.0 0.1) (floor 1e20) (floor (expt 10 25) -7)
      (mapcar (lambda (x) (list (floor x))) '(0.5 1.5 -0.5 -1.5 2.6 -2.6 0.49999999999999994 1e18 4 7/2))
      (mapcar (lambda (n) (list (floor n 4) (floor n -4))) '(-6 -5 -2 0 2 3 6)))

;;;; ceiling
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (ceiling 7 2) (ceiling -7 2) (ceiling 7 -2) (ceiling -7 -2) (ceiling 5 2) (ceiling 6 3) (ceiling 0 5) (ceiling 5)
      (ceiling 7/2) (ceiling -5/2) (ceiling 7/2 1/3) (ceiling 2.5) (ceiling -2.5) (ceiling 3.5) (ceiling -0.3)
      (ceiling 2.0) (ceiling 5.5 2) (ceiling -5 2.0) (ceiling 1.0 0.1) (ceiling 1e20) (ceiling (expt 10 25) -7)
      (mapcar (lambda (x) (list (ceiling x))) '(0.5 1.5 -0.5 -1.5 2.6 -2.6 0.49999999999999994 1e18 4 7/2))
      (mapcar (lambda (n) (list (ceiling n 4) (ceiling n -4))) '(-6 -5 -2 0 2 3 6)))

;;;; truncate
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (truncate 7 2) (truncate -7 2) (truncate 7 -2) (truncate -7 -2) (truncate 5 2) (truncate 6 3) (truncate 0 5)
      (truncate 5) (truncate 7/2) (truncate -5/2) (truncate 7/2 1/3) (truncate 2.5) (truncate -2.5) (truncate 3.5)
      (truncate -0.3) (truncate 2.0) (truncate 5.5 2) (truncate -5 2.0) (truncate 1.0 0.1) (truncate 1e20)
      (truncate (expt 10 25) -7)
      (mapcar (lambda (x) (list (truncate x))) '(0.5 1.5 -0.5 -1.5 2.6 -2.6 0.49999999999999994 1e18 4 7/2))
      (mapcar (lambda (n) (list (truncate n 4) (truncate n -4))) '(-6 -5 -2 0 2 3 6)))

;;;; round
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (round 7 2) (round -7 2) (round 7 -2) (round -7 -2) (round 5 2) (round 6 3) (round 0 5) (round 5) (round 7/2)
      (round -5/2) (round 7/2 1/3) (round 2.5) (round -2.5) (round 3.5) (round -0.3) (round 2.0) (round 5.5 2)
      (round -5 2.0) (round 1.0 0.1) (round 1e20) (round (expt 10 25) -7)
      (mapcar (lambda (x) (list (round x))) '(0.5 1.5 -0.5 -1.5 2.6 -2.6 0.49999999999999994 1e18 4 7/2))
      (mapcar (lambda (n) (list (round n 4) (round n -4))) '(-6 -5 -2 0 2 3 6)))

;;;; mod and rem
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (list (mod 7 3) (rem 7 3)) (list (mod -7 3) (rem -7 3)) (list (mod 7 -3) (rem 7 -3))
      (list (mod -7 -3) (rem -7 -3)) (list (mod 6 -3) (rem 6 -3)) (list (mod 7/2 1) (rem 7/2 1))
      (list (mod -7/2 2/3) (rem -7/2 2/3)) (list (mod 5.5 2) (rem 5.5 2)) (list (mod -5.5 2) (rem -5.5 2))
      (list (mod 5 -1.5) (rem 5 -1.5)) (list (mod -4.0 2) (rem -4.0 2))
      (list (mod (- (expt 3 60)) 1000) (rem (- (expt 3 60)) 1000))
      (list (mod (- (expt 3 60)) (expt 2 64)) (rem (- (expt 3 60)) (expt 2 64)))
      (list (mod 5 (- (expt 2 64))) (rem 5 (- (expt 2 64)))))

;;;; gcd and lcm
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (gcd) (gcd -4) (gcd 12 18) (gcd 0 0) (gcd 12 -18 8) (gcd (expt 6 40) (expt 10 30)) (lcm) (lcm -4) (lcm 4 6)
      (lcm 0 3) (lcm 3 0 2) (lcm 2 -3 4 5))

;;;; exact powers
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (expt 2 10) (expt 2 100) (expt -3 3) (expt 0 0) (expt 0 5) (expt 5 0) (expt 2 -3) (expt -2/3 3) (expt 2/3 -2)
      (expt 1/2 0) (expt -1 (expt 10 30)) (expt -1 -3) (expt 1 (expt 10 30)))

;;;; powers of floats
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (expt 2.0 10) (expt 2 0.5) (expt 4.0 1/2) (expt 2.0 0) (expt 2 0.0) (expt 0.0 0) (expt -2.0 5) (expt -2 2.0)
      (expt 10 -2.0) (expt 1.1 100) (expt 0 2.0))

;;;; roots
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (sqrt 2.0) (sqrt 16.0) (sqrt 1e-10) (= (sqrt 16) 4) (= (sqrt 1/4) 0.5)
      (mapcar #'isqrt '(0 1 3 4 99 100 4503599627370495 4503599761588224 4503599761588225)) (isqrt (expt 10 60))
      (isqrt (1- (expt 10 60))) (isqrt (* 2 (expt 10 80))))

;;;; logarithms
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (exp 1.0) (exp 0.0) (exp -1000.0) (log 1.0) (log 10.0) (log 8.0 2) (log 8 2.0) (log 1000.0 10) (log 100.0 10.0)
      (log 2.0 0) (log (expt 10 400) 10.0) (values (floor (log 1000 10))) (values (floor (log 1/8 2)))
      (values (floor (log (expt 10 400)))))

;;;; trigonometry
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show pi (sin 1.0) (sin pi) (cos 1.0) (cos pi) (tan 1.0) (asin 1.0) (acos -1.0) (acos 0.5) (atan 1.0) (atan 1.0 -1)
      (atan -1 -1.0) (atan 0.0 0.0) (atan -0.0 -1.0) (= (cos 0) 1))

;;;; float and rational
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (float 1 1.0) (float 1/3 1.0) (float -2/3 1.0) (float 2.5) (= (float 1/2) 0.5) (float 9007199254740993 1.0)
      (float 9007199254740995 1.0) (float (+ (expt 2 100) (expt 2 47) 1) 1.0)
      (float (/ (expt 10 400) (1+ (expt 10 399))) 1.0) (rational 0.1) (rational -2.5) (rational 1e20) (rational 0.0)
      (rational 2/3))

;;;; shifts
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (ash 1 10) (ash 1 62) (ash -1 62) (ash 3 100) (ash -7 -1) (ash 7 -3) (ash 5 0) (ash (expt 2 100) -98)
      (ash (- (expt 3 50)) -70) (ash -5 (- (expt 10 30))) (ash 0 (expt 10 30)) (integer-length (ash 1 5000)))

;;;; logical operations
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (logand) (logior) (logxor) (logand 12 10) (logior 12 10 1) (logxor 12 10 1) (logand -4 15) (logior -4 1)
      (logxor -1 5) (lognot 0) (lognot (expt 2 70)) (logand (- (expt 3 50)) #xFFFFFFFFFFFFFFFF) (logxor (expt 2 64) -1)
      (logand (- most-positive-fixnum) -2))

;;;; counting bits
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (mapcar #'integer-length '(0 1 -1 255 256 -256 -257)) (mapcar #'logcount '(0 7 -1 -8 256))
      (logcount (1- (expt 2 100))) (logbitp 0 5) (logbitp 1 5) (logbitp 100 -1) (logbitp 70 (expt 2 70))
      (funcall #'logbitp 2 5))

;;;; how floats are printed
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show 1.0 -1.5 100.0 1234567.0 9999999.0 1e7 12345678.0 0.1 0.001 0.0009 0.00123 1.5e-7 1e21 1e23 2e23 123456.789
      562949953421312.25 9007199254740992.0 (/ 1.0 3))

;;;; the ends of the floats [slow]
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show 1.7976931348623157e308 2.2250738585072014e-308 4.9406564584124654e-324 (/ 2.2250738585072014e-308 4)
      (* 1e-200 1e-200))

;;;; how numbers are read
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show '(+1 1. -0. 007 1/2 -6/4 +4/2 0/5 .5 -.5 +.5e1 1e3 1E+3 1.e3 2.675d1 1D-2 -0.0 #xFF #x-a/b #x1e3 #b101 #o17)
      (= 1f0 1s0 1l0 1) (mapcar #'symbolp '(+ - 1+ 1- +. 1e e1 .e3 1/ /2 1/-2 1/2. 1.5.2 1-2 1e1.5)))

;;;; parse-integer
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (parse-integer "42") (parse-integer " -42 ") (parse-integer "+7") (parse-integer "ff" :radix 16)
      (parse-integer "-Zz" :radix 36) (parse-integer "101" :radix 2) (parse-integer "ab123cd" :start 2 :end 5)
      (parse-integer "x 12" :start 1 :end nil) (parse-integer "123456789012345678901234567890"))

;;;; parse-integer with junk
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (parse-integer "12 x" :junk-allowed t) (parse-integer " 12 " :junk-allowed t) (parse-integer "" :junk-allowed t)
      (parse-integer "  " :junk-allowed t) (parse-integer "-" :junk-allowed t) (parse-integer "-x" :junk-allowed t)
      (parse-integer "1.5" :junk-allowed t) (parse-integer "abc" :junk-allowed t)
      (parse-integer "129" :radix 8 :junk-allowed t) (parse-integer "ab12c" :start 2 :junk-allowed t))

;;;; random numbers
(defmacro show (&rest forms) `(progn ,@(mapcar (lambda (f) `(print (multiple-value-list ,f))) forms)))
(show (mapcar #'random '(100 100 100 6 6 2 1 128 1000000000000 4294967296)) (random 1.0) (random 10.0)
      (random (expt 2 64)) (random (expt 2 100)) (< -1 (random (expt 10 30)) (expt 10 30)))

;;;; division by zero
(defun try (form)
  (handler-case (apply (car form) (mapcar #'eval (cdr form)))
    (division-by-zero () 'division-by-zero)
    (arithmetic-error () 'arithmetic-error)
    (type-error () 'type-error)
    (parse-error () 'parse-error)))
(defmacro show (&rest forms) `(dolist (form ',forms) (print (try form))))
(show (/ 1 0) (/ 0 0) (/ 0) (/ 1/2 0) (/ 1.0 0) (/ 1 0.0) (/ 0.0 0) (mod 1 0) (rem 1 0) (floor 1 0) (round 1.0 0)
      (ceiling 1 0.0) (truncate 0.0 0) (expt 0 -1) (expt 0.0 -1) (log 0.0) (log 2.0 1))

;;;; floats that are too large
(defun try (form)
  (handler-case (apply (car form) (mapcar #'eval (cdr form)))
    (division-by-zero () 'division-by-zero)
    (arithmetic-error () 'arithmetic-error)
    (type-error () 'type-error)
    (parse-error () 'parse-error)))
(defmacro show (&rest forms) `(dolist (form ',forms) (print (try form))))
(show (* 1e308 10) (+ 1e308 1e308) (- -1e308 1e308) (/ 1e308 0.1) (exp 1000.0) (expt 10.0 400) (+ 1.0 (expt 10 400))
      (floor 1e300 1e-300) (expt 0.0 0.0))

;;;; operands of the wrong type
(defun try (form)
  (handler-case (apply (car form) (mapcar #'eval (cdr form)))
    (division-by-zero () 'division-by-zero)
    (arithmetic-error () 'arithmetic-error)
    (type-error () 'type-error)
    (parse-error () 'parse-error)))
(defmacro show (&rest forms) `(dolist (form ',forms) (print (try form))))
(show (+ 1 'a) (+ 'a) (- "1") (* 2 nil) (/ 'a 1) (1+ nil) (< 1 'a) (= 'a) (> 1 2 'a) (max 'a) (min 1 nil) (abs 'a)
      (zerop nil) (evenp 2.0) (floor 'a) (floor 1.0 'a) (mod 1 nil) (gcd 1.0 2) (lcm 1/2) (isqrt -1) (numerator 0.5)
      (sqrt 'a) (expt 'a 0) (expt 2 nil) (float 1 2) (rational 'a) (ash 1.0 1) (logand 1 1.0) (lognot nil)
      (logcount 1/2) (random 0) (random 1/2) (random -1.0) (sin nil) (atan 1 'a))

;;;; what parse-integer refuses
(defun try (form)
  (handler-case (apply (car form) (mapcar #'eval (cdr form)))
    (division-by-zero () 'division-by-zero)
    (arithmetic-error () 'arithmetic-error)
    (type-error () 'type-error)
    (parse-error () 'parse-error)))
(defmacro show (&rest forms) `(dolist (form ',forms) (print (try form))))
(show (parse-integer "") (parse-integer " ") (parse-integer "1 2") (parse-integer "1.") (parse-integer "-")
      (parse-integer "2" :radix 2) (parse-integer 12) (parse-integer "1" :radix 40) (parse-integer "12" :end 5))

;;;; the generator goes past its first block
(let ((sum 0))
  (dotimes (i 2000) (incf sum (random 1000)))
  (print sum))

;;;; a large factorial [slow]
(defun factorial (n) (if (zerop n) 1 (* n (factorial (1- n)))))
(let ((digits (princ-to-string (factorial 1000))))
  (print (list (length digits) (subseq digits 0 30) (reduce #'+ digits :key #'digit-char-p)))
  (print (= (parse-integer digits) (factorial 1000))))

;;;; a generator with products of 128 bits
(let ((state 1))
  (dotimes (i 20) (setq state (mod (+ (* state 6364136223846793005) 1442695040888963407) (expt 2 64))))
  (print (list state (logxor state (ash state -33)))))

;;;; harmonic numbers
(let ((exact 0) (near 0.0))
  (dotimes (i 30) (incf exact (/ (1+ i))) (incf near (/ 1.0 (1+ i))))
  (print (list exact near (float exact 1.0))))

;;;; a call gives the same whether it is in line or not
(defmacro both-ways (&rest calls)
  `(dolist (operands '((2 2) (2 70) (-3 5) (0 0) (7 0) (3 -2) (-1 4097) (1.5 2) (2 0.5) (1/2 2) (2.0 0)))
     (let ((a (first operands)) (b (second operands)))
       (print (list ,@(mapcar (lambda (call) `(list ,call (funcall #',(car call) ,@(cdr call)))) calls))))))
(both-ways (expt a b) (< 0 a b) (<= a 2 b) (max a b) (/= a b) (- a))
