; Floats, which are finite IEEE doubles. One is (((#\d) . bytes)), so that it can be told from an
; integer, and its eight bytes are what the machine's math library takes. That library does the
; arithmetic; conversions are exact, and are done here. Most of these functions have jets.

(define float-mark '(#\d))
(define (bytes->float bytes) (list (cons float-mark bytes)))
(define (float? x) (and x (car x) (equal? (caar x) float-mark)))

; The bytes as a natural number, which has a sign, 11 bits of exponent and 52 of fraction.
(define (float->bits x) (fold (lambda (n byte) (+ (shift n 8) (char->integer byte))) 0 (reverse (cdar x))))

(define (bits->float n)
  (bytes->float (map (lambda (place) (integer->char (bit-and (shift n (negate place)) 255))) '(0 8 16 24 32 40 48 56))))

(define float-zero (bits->float 0))
(define hidden-bit (shift 1 52))
(define least-exponent -1074)

; (mantissa . exponent), where x is mantissa * 2^exponent and the mantissa has 53 bits; or (0 . 0).
(define (float-parts x)
  (let ((bits (float->bits x))
        (biased (bit-and (shift bits -52) 2047))
        (size (+ (bit-and bits (- hidden-bit 1)) (if (= biased 0) 0 hidden-bit)))
        (lacking (- 53 (bit-length size))))
    (if (= size 0)
        (cons 0 0)
        (cons (shift (if (= (shift bits -63) 0) size (negate size)) lacking)
              (- (+ least-exponent (max 0 (- biased 1))) lacking)))))

; Truncates toward zero.
(define (float->integer x)
  (let (((mantissa . exponent) (float-parts x)))
    (if (< mantissa 0) (negate (shift (negate mantissa) exponent)) (shift mantissa exponent))))

; The float nearest to n/d, where d is positive; nil if that is too large.
(define (quotient->float n d)
  (let ((size (absolute n))
        (scaled (lambda (divide exponent) (divide (shift size (max 0 (negate exponent))) (shift d (max 0 exponent)))))
        (guess (- (- (bit-length size) (bit-length d)) 53))
        (exponent (max least-exponent (+ guess (- (bit-length (scaled quotient guess)) 53))))
        (bits (+ (shift (- exponent least-exponent) 52) (scaled rounded-quotient exponent))))
    (cond ((= n 0) float-zero)
          ((< bits (const (shift 2047 52))) (bits->float (if (< n 0) (+ bits (const (shift 1 63))) bits)))
          (else nil))))

; A float itself, or the one nearest to an integer. Otherwise nil.
(define (as-float x) (cond ((float? x) x) ((integers? x 0) (quotient->float x 1)) (else nil)))

(macro (math-call name . operands) (apply (const (library-code "math" 'name)) . operands))

(define (if-finite bytes) (and (not (math-call isinfinite bytes)) (not (math-call isnan bytes)) (bytes->float bytes)))

(macro (math-of name a) (let ((x (as-float a))) (and x (if-finite (math-call name (cdar x))))))
(macro (math-of name a b)
  (let ((x (as-float a)) (y (as-float b))) (and x y (if-finite (math-call name (cdar x) (cdar y))))))

; Each takes floats or integers. It gives nil of anything else, or if the result is not finite.
(define (float+ a b) (math-of add a b))
(define (float- a b) (math-of sub a b))
(define (float* a b) (math-of mul a b))
(define (float/ a b) (math-of div a b))
(define (float-pow a b) (math-of pow a b))
(define (float-atan2 a b) (math-of atan2 a b))
(define (float-abs a) (math-of fabs a))
(define (float-floor a) (math-of floor a))
(define (float-sqrt a) (math-of sqrt a))
(define (float-exp a) (math-of exp a))
(define (float-log a) (math-of log a))
(define (float-sin a) (math-of sin a))
(define (float-cos a) (math-of cos a))
(define (float-tan a) (math-of tan a))
(define (float-asin a) (math-of asin a))
(define (float-acos a) (math-of acos a))
(define (float-atan a) (math-of atan a))

; -1, 0 or 1 as a is less than, equal to or more than b. Nil unless each is a float, or an integer of
; at most 53 bits, which a float can hold exactly.
(define (float-compare a b)
  (let ((exactly (lambda (x) (and (or (not (integers? x 0)) (< (bit-length x) 54)) (as-float x))))
        (x (exactly a))
        (y (exactly b)))
    (cond ((not (and x y)) nil)
          ((not (math-call islessequal (cdar x) (cdar y))) 1)
          ((math-call islessequal (cdar y) (cdar x)) 0)
          (else -1))))

; True of -0.0 too.
(define (float-negative? x)
  (let ((sign (float-compare x 0))) (if (= sign 0) (not (equal? (car x) (car float-zero))) (< sign 0))))
