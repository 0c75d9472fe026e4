;;; The kinds of numbers, the four operations, and comparison. The primitives deal with integers and
;;; floats; ratios and errors are dealt with here.

(defconstant most-positive-fixnum 4611686018427387903)
(defconstant most-negative-fixnum -4611686018427387904)

(defun integerp (x) (%integerp x))
(defun floatp (x) (%floatp x))
(defun ratiop (x) (%ratiop x))
(defun rationalp (x) (or (%integerp x) (%ratiop x)))
(defun realp (x) (or (%integerp x) (%floatp x) (%ratiop x)))
(defun numberp (x) (realp x))

(defun checked-real (x) (if (realp x) x (wrong-type x 'real)))
(defun checked-number (x) (if (numberp x) x (wrong-type x 'number)))
(defun checked-integer (x) (if (%integerp x) x (wrong-type x 'integer)))

(defun numerator (x) (cond ((%integerp x) x) ((%ratiop x) (%numerator x)) (t (wrong-type x 'rational))))
(defun denominator (x) (cond ((%integerp x) 1) ((%ratiop x) (%denominator x)) (t (wrong-type x 'rational))))

;;; Conversions

(defun float-overflow (operation &rest operands)
  (fail 'arithmetic-error "the result of ~s is too large for a float" (cons operation operands)))

(defun undefined-result (operation &rest operands)
  (fail 'arithmetic-error "~s has no value" (cons operation operands)))

(defun float (x &optional (prototype 1.0))
  (unless (floatp prototype) (wrong-type prototype 'float))
  (or (%float (checked-real x))
      (fail 'arithmetic-error "a number of ~d bits is too large for a float" (%bit-length (truncate x)))))

(defun rational (x)
  (cond ((not (floatp x)) (checked-real x))
        ((minusp (%exponent x)) (%divide (%mantissa x) (%shift 1 (- (%exponent x)))))
        (t (%float-to-integer x))))

(defun float-negative-p (x) (%float-negative-p x))

;;; The four operations

;; Gives the exact result if a is p/q and b is r/s. If either is a float, both become floats.
(defmacro define-arithmetic (name operation primitive exactly)
  `(defun ,name (a b)
     (cond ((,primitive a b))
           ((not (numberp a)) (not-a-number a))
           ((not (numberp b)) (not-a-number b))
           ((or (floatp a) (floatp b)) (or (,primitive (float a) (float b)) (float-failure ',operation a b)))
           (t (let ((p (numerator a)) (q (denominator a)) (r (numerator b)) (s (denominator b)))
                ,exactly)))))

(defun float-failure (operation a b)
  (if (eq operation '/) (float-division-failure operation a b) (float-overflow operation a b)))

(defun float-division-failure (operation a b)
  (cond ((not (zerop (float b))) (float-overflow operation a b))
        ((not (zerop a)) (zero-divisor operation (list a b)))
        ((%making-values-p) (zero-divisor operation (list 0 0)))
        (t (undefined-result operation a b))))

(define-arithmetic sum-of-two + %add (%divide (+ (* p s) (* r q)) (* q s)))
(define-arithmetic difference-of-two - %subtract (%divide (- (* p s) (* r q)) (* q s)))
(define-arithmetic product-of-two * %multiply (%divide (* p r) (* q s)))
(define-arithmetic quotient-of-two / %divide (or (%divide (* p s) (* q r)) (zero-divisor '/ (list a b))))

;; Combines `first` with each of the others, from the left.
(defmacro combining (combine first others)
  `(let ((result ,first))
     (dolist (next ,others result)
       (setq result (,combine result next)))))

(defun + (&rest numbers)
  (if (cdr numbers)
      (combining sum-of-two (car numbers) (cdr numbers))
      (if numbers (product-of-two (car numbers) 1) 0)))

(defun * (&rest numbers) (combining product-of-two 1 numbers))

(defun - (number &rest others)
  (cond (others (combining difference-of-two number others))
        ((floatp number) (%multiply number -1))
        (t (difference-of-two 0 number))))

(defun / (number &rest others)
  (if others (combining quotient-of-two number others) (quotient-of-two 1 number)))

(defun 1+ (number) (sum-of-two number 1))
(defun 1- (number) (difference-of-two number 1))

;;; Comparison, which is exact even between a float and a rational

;; -1, 0 or 1.
(defun numeric-order (a b)
  (or (%compare a b)
      (let ((a (rational a)) (b (rational b)))
        (%compare (* (numerator a) (denominator b)) (* (numerator b) (denominator a))))))

;; True if the order of each number and the next passes the test.
(defmacro define-comparison (name test)
  `(defun ,name (number &rest others)
     (let ((previous (checked-real number)) (holds t))
       (dolist (next others holds)
         (let ((order (numeric-order previous next)))
           (unless ,test (setq holds nil)))
         (setq previous next)))))

(define-comparison = (eql order 0))
(define-comparison < (eql order -1))
(define-comparison > (eql order 1))
(define-comparison <= (not (eql order 1)))
(define-comparison >= (not (eql order -1)))

(defun /= (number &rest others)
  (do ((rest (cons (checked-number number) others) (cdr rest)))
      ((null rest) t)
    (dolist (other (cdr rest))
      (when (= (car rest) other) (return-from /= nil)))))

(defun larger-of-two (a b) (if (< a b) b a))
(defun smaller-of-two (a b) (if (> a b) b a))
(defun max (number &rest others) (combining larger-of-two (checked-real number) others))
(defun min (number &rest others) (combining smaller-of-two (checked-real number) others))

(defun zerop (number) (eql (numeric-order number 0) 0))
(defun plusp (number) (eql (numeric-order number 0) 1))
(defun minusp (number) (eql (numeric-order number 0) -1))

(defun abs (number)
  (if (if (floatp number) (float-negative-p number) (minusp number)) (- number) number))

(defun signum (number)
  (cond ((zerop number) number)
        ((floatp number) (float (numeric-order number 0)))
        (t (numeric-order number 0))))
