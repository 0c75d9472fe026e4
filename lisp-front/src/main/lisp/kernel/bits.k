; Integers as two's complement without end, and more of their arithmetic. All but `absolute`,
; `bit-not`, `rounded-quotient` and `power` have jets.

(define (absolute n) (if (< n 0) (negate n) n))

; Division that rounds down, so that what is left has the sign of b.
(define (modulo a b)
  (let ((left (remainder a b))) (if (and (magnitude left) (signs-differ? left b)) (+ left b) left)))

(define (floor-quotient a b) (quotient (- a (modulo a b)) b))

; To the nearest integer, or the even one of two.
(define (rounded-quotient a b)
  (let ((below (floor-quotient a b))
        (excess (- (absolute (* 2 (modulo a b))) (absolute b))))
    (if (< 0 (+ excess (bit-and below 1))) (+ below 1) below)))

(define (gcd a b) (if (= b 0) (absolute a) (gcd b (remainder a b))))

; 1 unless the exponent is positive.
(define (power base exponent)
  (if (< 0 exponent)
      (let ((root (power base (quotient exponent 2))) (square (* root root)))
        (if (= (remainder exponent 2) 0) square (* square base)))
      1))

(define (bit-not n) (- -1 n))

; The bits of n, each true if it differs from the sign; and the integer that has such bits.
(define (unlike-sign n) (magnitude (if (negative? n) (bit-not n) n)))
(define (with-sign negative bits) (if negative (bit-not (integer nil bits)) (integer nil bits)))

(define (bit-length n) (length (unlike-sign n)))
(define (bit-count n) (length (filter (lambda (bit) bit) (unlike-sign n))))

; n times 2^count, rounded down.
(define (shift n count)
  (if (< count 0)
      (with-sign (negative? n) (drop (negate count) (unlike-sign n)))
      (loop next ((bits (magnitude n)) (count count))
        (if (and bits (< 0 count)) (next (cons nil bits) (- count 1)) (integer (negative? n) bits)))))

(define (unlike? p q) (if p (not q) q))

(define (bitwise combine a b)
  (let ((negative (combine (negative? a) (negative? b))))
    (with-sign negative
               (loop next ((x (unlike-sign a)) (y (unlike-sign b)))
                 (and (or x y)
                      (let (((p . x) (or x (list nil))) ((q . y) (or y (list nil))))
                        (bits-cons (unlike? negative (combine (unlike? (negative? a) p) (unlike? (negative? b) q)))
                                   (next x y))))))))

(define (bit-and a b) (bitwise (lambda (p q) (and p q)) a b))
(define (bit-or a b) (bitwise (lambda (p q) (or p q)) a b))
(define (bit-xor a b) (bitwise unlike? a b))
