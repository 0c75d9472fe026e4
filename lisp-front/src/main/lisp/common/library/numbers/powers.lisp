;;; Powers, roots, logarithms and trigonometry. There are no complex numbers, and all floats are doubles.

(defconstant pi 3.141592653589793)

(defun complex-result (operation &rest operands)
  (not-in-dialect (format nil "the complex number ~s" (cons operation operands))))

;;; Powers and roots

(defun expt (base power)
  (checked-number base)
  (cond ((eql (checked-number power) 0) (if (floatp base) 1.0 1))
        ((and (zerop base) (minusp power)) (zero-divisor 'expt (list base power)))
        ((and (zerop base) (zerop power)) (undefined-result 'expt base power))
        ((and (rationalp base) (integerp power)) (exact-power base power))
        ((%pow (float base) (float power)))
        ((and (minusp base) (/= power (truncate power))) (complex-result 'expt base power))
        (t (float-overflow 'expt base power))))

(defun exact-power (base power)
  (cond ((minusp power) (/ (exact-power base (- power))))
        ((ratiop base) (%ratio (exact-power (numerator base) power) (exact-power (denominator base) power)))
        ((<= -1 base 1) (if (evenp power) (abs base) base))
        ((eql base 2) (check-result-size power 'expt) (%shift 1 power))
        (t (when (> (* power (%bit-length base)) most-result-bits)
             (check-result-size (* power (rational (binary-logarithm (abs base)))) 'expt))
           (%power base power))))

(defun sqrt (number)
  (or (%sqrt (float (checked-number number))) (complex-result 'sqrt number)))

;; The root of the upper half of the bits is so near that one step of Newton's leaves it at most 1 too high.
(defun isqrt (natural)
  (let* ((size (%bit-length (checked-natural natural)))
         (quarter (%quotient (- size 1) 4)))
    (if (<= size 52)
        (%float-to-integer (%sqrt natural))
        (let* ((near (%shift (isqrt (%shift natural (* -2 quarter))) quarter))
               (root (%shift (+ near (%quotient natural near)) -1)))
          (if (> (* root root) natural) (1- root) root)))))

;;; Logarithms

(defun exp (number) (or (%exp (float (checked-number number))) (float-overflow 'exp number)))

(defun log (number &optional (base nil base-p))
  (cond ((not base-p) (natural-logarithm number))
        ((zerop base) (checked-number number) 0.0)
        ((or (zerop number) (minusp number) (minusp base)) (/ (natural-logarithm number) (natural-logarithm base)))
        ((and (rationalp number) (rationalp base)) (rational-logarithm number base))
        ((or (integerp number) (integerp base)) (/ (binary-logarithm number) (binary-logarithm base)))
        (t (/ (natural-logarithm number) (natural-logarithm base)))))

(defun natural-logarithm (number)
  (cond ((zerop number) (zero-divisor 'log (list number)))
        ((minusp number) (complex-result 'log number))
        ((%log (%float number)))
        (t (* (binary-logarithm number) (%log 2)))))

;; It takes rationals that are beyond the range of floats.
(defun binary-logarithm (number)
  (cond ((ratiop number) (- (binary-logarithm (numerator number)) (binary-logarithm (denominator number))))
        ((and (integerp number) (> number most-positive-fixnum))
         (let ((size (%bit-length number)))
           (+ size (binary-logarithm (/ (float (%shift number (- 53 size))) (%shift 1 53))))))
        (t (/ (%log number) (%log 2)))))

;; That of a whole power is exact, so that (floor (log 1000 10)) is 3.
(defun rational-logarithm (number base)
  (let* ((near (/ (natural-logarithm number) (natural-logarithm base)))
         (whole (round near)))
    (if (and (< (abs (- near whole)) 1e-6) (< (abs whole) 1000000) (= (expt base whole) number)) (float whole) near)))

;;; Trigonometry

(defun sin (radians) (%sin (float (checked-number radians))))
(defun cos (radians) (%cos (float (checked-number radians))))
(defun tan (radians) (%tan (float (checked-number radians))))
(defun asin (number) (or (%asin (float (checked-number number))) (complex-result 'asin number)))
(defun acos (number) (or (%acos (float (checked-number number))) (complex-result 'acos number)))
(defun atan (y &optional (x nil x-p)) (if x-p (%atan2 (float y) (float x)) (%atan (float (checked-number y)))))
