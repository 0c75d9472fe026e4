; Numbers as the reader takes them and the printer writes them. Every float is a double, whichever
; letter marks its exponent.

(define longest-numeral 100000)

; The rational n/d in its lowest terms, where d is not zero.
(define (lowest-terms n d)
  (let ((common (if (< d 0) (negate (gcd n d)) (gcd n d))))
    (if (= common d) (quotient n d) (ratio (quotient n common) (quotient d common)))))

; The number that a token spells, or nil if it spells none. If it spells one that cannot be, such as
; 1/0, this gives the symbol `true`, and numeral-problem says why.
(define (numeral text radix)
  (cond ((not (and text (or (< 10 radix) (member? (car text) "0123456789+-.")))) nil)
        ((numeral-too-long? text) (and (numeral (abridged-numeral text) radix) true))
        (else (or (if (= radix 10) (string->integer text) (radix->integer text radix))
                  (and (member? #\/ text) (ratio-numeral text radix))
                  (decimal-numeral text radix)))))

(define (numeral-too-long? text)
  (and (< longest-numeral (length text)) (< longest-numeral (length (filter alphanumeric-byte? text)))))

(define (alphanumeric-byte? c) (not (member? c "+-./")))

; A token of the same syntax, in which no digit comes twice before the next mark or letter.
(define (abridged-numeral text)
  (loop next ((rest text) (seen nil) (kept nil) (room 100))
    (cond ((or (not rest) (= room 0)) (reverse kept))
          ((member? (car rest) seen) (next (cdr rest) seen kept room))
          (else (next (cdr rest) (and (digit? (car rest)) (cons (car rest) seen)) (cons (car rest) kept) (- room 1))))))

(define (ratio-numeral text radix)
  (let ((slash (span-until "/" text))
        (under (drop (+ slash 1) text))
        (n (radix->integer (take slash text) radix))
        (d (and under (alphanumeric-byte? (car under)) (radix->integer under radix))))
    (and n d (if (= d 0) true (lowest-terms n d)))))

; A float, or an integer that ends in a point: these are decimal in any radix.
(define (decimal-numeral text radix)
  (let ((mark (span-while "+-0123456789" text)))
    (match (drop mark text)
      (nil (and (= radix 10) (radix->integer text 10)))
      ("." (radix->integer (take mark text) 10))
      (_ (or (string->float text)
             (let ((plain (map (lambda (c) (if (member? c "dDfFsSlL") #\e c)) text)))
               (and (decimal-parts plain) (or (string->float plain) true))))))))

(define (numeral-problem text)
  (cond ((numeral-too-long? text) "a number may have 100,000 digits")
        ((member? #\/ text) "a ratio cannot have a denominator of zero")
        (else "this number is too large for a float")))

(define (numeral-text x)
  (cond ((integer? x) (integer->string x))
        ((float? x) (float->string x))
        (else (let (((n . d) (id-of x))) (concat (integer->string n) "/" (integer->string d))))))

(define (real? x) (or (integer? x) (float? x) (kind? x ratio-kind)))

; A number as other programs read it: a decimal, with an exponent only if it is under 1e-7 or at least 1e21.
(define (data-numeral x)
  (cond ((integer? x) (integer->string x))
        ((float? x) (or (cdr x) (float-decimal x)))
        (else (ratio-decimal (car (id-of x)) (cdr (id-of x))))))

(define (float-decimal x)
  (let (((digits . k) (float-digits x)))
    (if (or (< k -6) (< 21 k)) (float->string x) (pointed-digits (float-negative? x) digits k))))

; 0.digits * 10^k
(define (pointed-digits negative digits k)
  (let ((zeros (lambda (count) (take count (const (string-concat (map (lambda (_) "0") (take 64 all-characters))))))))
    (string-concat (list (and negative "-")
                         (if (< 0 k) (take k digits) "0") (zeros (- k (length digits)))
                         "." (zeros (negate k)) (or (drop k digits) "0")))))

(define most-exact-places 20)

; It is exact if it ends soon enough, and otherwise that of the nearest float.
(define (ratio-decimal n d)
  (let ((scale (const (power 10 most-exact-places))) (nearest (quotient->float n d)))
    (cond ((and (= (remainder scale d) 0) (<= d (* (absolute n) 10000000)))
           (let ((digits (integer->string (* (absolute n) (quotient scale d)))) (size (length digits)))
             (pointed-digits (< n 0) (take (- size (span-while "0" (reverse digits))) digits)
                             (- size most-exact-places))))
          (nearest (float-decimal nearest))
          (else (integer->string (rounded-quotient n d))))))
