; Floats to and from decimal digits, exactly, and integers in any radix from 2 to 36. There are jets
; for float-digits, string->float and integer->radix.

(define radix-digits "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ")

(define (integer->radix n radix)
  (loop next ((rest (absolute n)) (digits nil))
    (let ((digits (cons (car (drop (remainder rest radix) radix-digits)) digits)))
      (cond ((<= radix rest) (next (quotient rest radix) digits))
            ((< n 0) (cons #\- digits))
            (else digits)))))

; (negative . the text after any sign)
(define (split-sign text)
  (if (and text (member? (car text) "+-")) (cons (equal? (car text) #\-) (cdr text)) (cons nil text)))

; Nil unless the text is digits of the radix, in either case, perhaps after a sign.
(define (radix->integer text radix)
  (let (((negative . digits) (split-sign text))
        (known (take radix radix-digits))
        (capitals (upcase digits)))
    (and digits
         (= (span-while known capitals) (length digits))
         (let ((n (if (= radix 10)
                      (string->integer digits)
                      (fold (lambda (n c) (+ (* n radix) (span-until (list c) known))) 0 capitals))))
           (if negative (negate n) n)))))

; (digits . k), where the size of x is 0.digits * 10^k; zero is ("0" . 0). They are the fewest that no
; other mantissa of 53 bits is as near to. This is Steele and White's method: what is yet to be written
; is left/unit, and any number from `below` under that to `above` over it will do.
(define (float-digits x)
  (let (((mantissa . exponent) (float-parts x))
        (size (absolute mantissa))
        (step (shift 1 (max 0 exponent)))
        (within? (lambda (distance margin) (< distance (+ margin (- 1 (bit-and size 1))))))
        ; It is never too high: 0.30103 is a little more than the logarithm of 2.
        (guess (floor-quotient (* (+ exponent 52) 30103) 100000))
        (scale (* step (power 10 (negate guess))))
        (left (* (* 4 size) scale))
        (above (* 2 scale)))
    (if (= size 0)
        (cons "0" 0)
        (loop raise-unit ((unit (shift (power 10 guess) (+ 2 (max 0 (negate exponent))))) (k guess))
          (if (within? (- unit left) above)
              (raise-unit (* unit 10) (+ k 1))
              (cons (shortest-digits left unit (if (= size hidden-bit) scale above) above within?) k))))))

(define (shortest-digits left unit below above within?)
  (loop next ((left left) (below below) (above above) (digits 0))
    (let ((digits (+ (* digits 10) (quotient (* left 10) unit)))
          (left (remainder (* left 10) unit))
          (below (* below 10))
          (above (* above 10))
          (may-round-down (within? left below))
          (may-round-up (within? (- unit left) above)))
      (cond ((and may-round-down (or (not may-round-up) (< (* left 2) unit))) (integer->string digits))
            (may-round-up (integer->string (+ digits 1)))
            (else (next left below above digits))))))

; (negative digits . exponent) for such text as -12.5e3, which is digits * 10^exponent; otherwise nil.
; The point and the exponent may be missing, and so may the digits on one side of the point.
(define (decimal-parts text)
  (let (((negative . text) (split-sign text))
        (whole (span-while "0123456789" text))
        (rest (drop whole text))
        (fraction (if (and rest (equal? (car rest) #\.)) (cdr rest) rest))
        (places (span-while "0123456789" fraction))
        (rest (drop places fraction))
        (exponent (if rest (and (member? (car rest) "eE") (radix->integer (cdr rest) 10)) 0)))
    (and exponent
         (< 0 (+ whole places))
         (cons negative (append (take whole text) (take places fraction)) (- exponent places)))))

; The float nearest to such text. Nil if it is other text, or too large.
(define (string->float text)
  (let ((parts (decimal-parts text)))
    (and parts
         (let (((negative digits . exponent) parts)
               (n (string->integer digits))
               (order (+ exponent (- (length digits) (span-while "0" digits))))
               (x (cond ((or (= n 0) (< order -330)) float-zero)
                        ((< 310 order) nil)
                        (else (quotient->float (* n (power 10 exponent)) (power 10 (negate exponent)))))))
           (if (and x negative) (bits->float (+ (float->bits x) (const (shift 1 63)))) x)))))

; As 12.5 or 1.25e7, with an exponent unless the size is from 0.001 up to ten million.
(define (float->string x)
  (let (((digits . k) (float-digits x))
        (pointed (lambda (whole) (concat (take whole (append digits "000000")) "." (or (drop whole digits) "0")))))
    (string-concat
     (list (and (float-negative? x) "-")
           (cond ((or (< k -2) (< 7 k)) (concat (pointed 1) "e" (integer->string (- k 1))))
                 ((< 0 k) (pointed k))
                 (else (concat "0." (take (negate k) "00") digits)))))))
