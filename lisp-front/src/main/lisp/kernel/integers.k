; Integers of any size. Zero is (nil . nil), and any other is (nil negative . magnitude),
; where a magnitude is a list of bits, least significant first, that ends in a one.
;
; + - * quotient remainder < = signed-31? and the last four functions have jets, which match their compiled code
; exactly.

(define (negative? n) (and (cdr n) (cadr n)))
(define (magnitude n) (and (cdr n) (cddr n)))
(define (integer negative bits) (if bits (cons nil negative bits) 0))
(define (negate n) (- 0 n))

(define (bits-cons bit bits) (if bits (cons bit bits) (and bit (list t))))

(define (bits-increment a)
  (cond ((not a) (list t))
        ((car a) (cons nil (bits-increment (cdr a))))
        (else (cons t (cdr a)))))

(define (bits-add a b carry)
  (cond ((not a) (if carry (bits-increment b) b))
        ((not b) (if carry (bits-increment a) a))
        ((equal? (car a) (car b)) (cons carry (bits-add (cdr a) (cdr b) (car a))))
        (else (cons (not carry) (bits-add (cdr a) (cdr b) carry)))))

; a must be at least b.
(define (bits-subtract a b borrow)
  (cond ((not b) (if borrow (bits-subtract a (list t) nil) a))
        ((equal? (car a) (car b)) (bits-cons borrow (bits-subtract (cdr a) (cdr b) borrow)))
        (else (bits-cons (not borrow) (bits-subtract (cdr a) (cdr b) (car b))))))

; `so-far` is the answer if the remaining bits are equal.
(define (bits-less? a b so-far)
  (cond ((not b) (and (not a) so-far))
        ((not a) t)
        (else (bits-less? (cdr a) (cdr b) (if (equal? (car a) (car b)) so-far (car b))))))

(define (bits-multiply a b)
  (and a (let ((doubled (bits-cons nil (bits-multiply (cdr a) b))))
           (if (car a) (bits-add b doubled nil) doubled))))

; (quotient . remainder), by long division.
(define (bits-divide a b)
  (cond ((not b) (raise (list "division by zero")))
        ((not a) (cons nil nil))
        (else (let (((q . r) (bits-divide (cdr a) b))
                    (rest (bits-cons (car a) r)))
                (if (bits-less? rest b nil)
                    (cons (bits-cons nil q) rest)
                    (cons (cons t q) (bits-subtract rest b nil)))))))

(define (signed-add a-negative a b-negative b)
  (cond ((equal? a-negative b-negative) (integer a-negative (bits-add a b nil)))
        ((bits-less? a b nil) (integer b-negative (bits-subtract b a nil)))
        (else (integer a-negative (bits-subtract a b nil)))))

(define (signs-differ? a b) (not (equal? (negative? a) (negative? b))))

(define (+ a b) (signed-add (negative? a) (magnitude a) (negative? b) (magnitude b)))
(define (- a b) (signed-add (negative? a) (magnitude a) (not (negative? b)) (magnitude b)))
(define (* a b) (integer (signs-differ? a b) (bits-multiply (magnitude a) (magnitude b))))

; Division truncates toward zero.
(define (quotient a b)
  (integer (signs-differ? a b) (car (bits-divide (magnitude a) (magnitude b)))))
(define (remainder a b)
  (integer (negative? a) (cdr (bits-divide (magnitude a) (magnitude b)))))

(define (< a b)
  (cond ((signs-differ? a b) (negative? a))
        ((negative? a) (bits-less? (magnitude b) (magnitude a) nil))
        (else (bits-less? (magnitude a) (magnitude b) nil))))

; Whether n fits in 31 bits of two's complement. Most numbers are seen to by their length alone.
(define (signed-31? n)
  (match (cdr n)
    ((_ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ . _) (and (< n 1073741824) (< -1073741825 n)))
    (_ t)))

(define (if-small n) (and (signed-31? n) n))

(define (= a b) (equal? (cdr a) (cdr b)))
(define (> a b) (< b a))
(define (<= a b) (not (< b a)))
(define (>= a b) (not (< a b)))
(define (min a b) (if (< a b) a b))
(define (max a b) (if (< a b) b a))

; For a language whose integers have 31 bits, and whose other values are nil or have a left side.
(define (integers? a b) (and a b (not (car a)) (not (car b))))

; Each gives nil unless it has integers, and a result that fits.
(define (small-sum a b) (and (integers? a b) (if-small (+ a b))))
(define (small-difference a b) (and (integers? a b) (if-small (- a b))))
(define (small-product a b) (and (integers? a b) (if-small (* a b))))
