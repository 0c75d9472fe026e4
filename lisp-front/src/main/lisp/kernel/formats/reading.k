; What the readers of patterns, JSON and CSV share. Each gives an outcome, which is one of
;
;   (t . result)
;   (nil cause . offset)     an error, so many bytes from the start of the text
;   nil                      the text ran out, and more may come
;
; Inside a reader, an error's place is the text from there on, and `placed-in` makes it an offset.

(define (have-read value rest) (cons t value rest))
(define (cannot-read cause place) (cons nil cause place))

; The body, with the result bound to the pattern; or else the outcome as it is.
(macro (when-read (pattern outcome) body)
  (let ((known outcome)) (if (and known (car known)) (let ((pattern (cdr known))) body) known)))

(define (placed-in text outcome)
  (match outcome
    ((nil cause . place) (cons nil cause (- (length text) (length place))))
    (_ outcome)))

; Reads as many of these characters as come first.
(define (read-run characters text)
  (let ((count (span-while characters text))) (have-read (take count text) (drop count text))))

(define highest-code-point 1114111)
(define hexadecimal-digits "0123456789abcdefABCDEF")

; The digits must be among those. A value beyond Unicode stops growing.
(define (code-point-in radix digits)
  (fold (lambda (n c)
          (let ((index (span-until (list c) hexadecimal-digits)))
            (min (+ (* n radix) (if (< index 16) index (- index 6))) (+ highest-code-point 1))))
        0
        digits))
