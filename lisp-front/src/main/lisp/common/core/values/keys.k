; A key's canonical form is a tree that equals another key's just when a hash table takes the two for one. It looks like
; a value, but its pairs have no serials, a string has only its text, and what is compared by identity has no contents.

(define identity-kind '(#\i))

(define (canonical-key by-contents key m)
  (cond ((not by-contents) (canonical-identity key))
        ((not (pair? key)) (canonical-atom key m))
        ((cyclic? key m) (canonical-identity key))
        (else (loop down ((x key)) (if (pair? x) (cons t (down (head x m)) (down (tail x m))) (canonical-atom x m))))))

(define (canonical-identity x)
  (cond ((pair? x) (list (cons identity-kind nil (serial-of x))))
        ((or (not x) (integer? x) (symbol? x) (not (cdr x))) x)
        ((float? x) (list (car x)))
        (else (list (cons identity-kind (car x))))))

(define (canonical-atom x m)
  (cond ((kind? x string-kind) (cons (const (list string-kind)) (string-text x m)))
        ((bit-vector? x m) (cons (const (list vector-kind)) (vector-items x m)))
        (else (canonical-identity x))))

(define (bit-vector? x m)
  (and (kind? x vector-kind)
       (let (((_ . layout) (object-contents x m)))
         (and layout.array-restriction
              (not layout.array-dimensions)
              (equal? (cdr layout.array-restriction) (const (cons 0 1)))))))

; A prime that leaves room to multiply within a machine word.
(define hash-modulus 1099511627689)
(define (mixed-hash a b) (remainder (+ (* a 1000003) b) hash-modulus))
(define (integers-hash (a . b)) (mixed-hash (remainder a hash-modulus) (remainder b hash-modulus)))

(define (key-hash x)
  (cond ((not x) 1)
        ((integer? x) (if (signed-31? x) x (remainder x hash-modulus)))
        ((pair? x)
         (loop next ((x x) (hash 7))
           (if (pair? x) (next (cddr x) (mixed-hash hash (key-hash (cadr x)))) (mixed-hash hash (key-hash x)))))
        ((or (symbol? x) (kind? x string-kind)) (string-hash (cdr x)))
        ((kind? x vector-kind) (fold mixed-hash 7 (cdr x)))
        ((float? x) (integers-hash (float-parts x)))
        ((kind? x ratio-kind) (integers-hash (id-of x)))
        ((kind? x character-kind) (character-code x))
        ((integer? (cdr (id-of x))) (cdr (id-of x)))
        (else 0)))
