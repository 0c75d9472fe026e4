; Error values, as in calc: results that stand for an error, and pass through arithmetic in place of
; stopping it. This file makes and counts them, and arithmetic.k passes them on.

(define division-by-zero 10001)
(define zero-by-zero 10002)
(define bad-sum 10003)
(define bad-difference 10004)
(define bad-product 10005)
(define bad-quotient 10006)
(define bad-negation 10007)
(define first-user-error 20000)
(define last-error 32767)

(define (error-code? x) (and (integer? x) (<= 0 x) (<= x last-error)))

(define (return-error-value code m)
  (let ((m (with m errno code errcount (min largest (+ m.errcount 1)))))
    (if (and (<= 0 m.errmax) (< m.errmax m.errcount))
        (fail "errcount exceeds errmax" m)
        (return (cons (cons error-kind code) t) m))))

; m.user-errors has (code . text), newest first.
(define (error-text code m)
  (let ((words (error-words code)) (own (assoc code m.user-errors)))
    (cond (words (join " " words)) (own (cdr own)) (else (append "Unknown error " (integer->string code))))))

(define (new-error text m)
  (let ((known (find (lambda ((_ . other)) (equal? other text)) m.user-errors))
        (code (if m.user-errors (+ (caar m.user-errors) 1) first-user-error)))
    (cond (known (return-error-value (car known) m))
          ((< last-error code) (fail-because "bad arg to special subr" "every user error code is taken" m))
          (else (return-error-value code (with m user-errors (cons (cons code text) m.user-errors)))))))

; Gives a setting's old value, and takes a new one if there is an argument.
(macro (setting name old field (new) valid)
  (builtin (name) (new) m
    (cond ((not new) (return (old m) m))
          ((and (integer? new) valid) (return (old m) (with m field new)))
          (else (bad-argument m)))))

(define error-value-builtins
  (list
   (builtin (errorvalue) (n) m
     (let ((code (or n m.errno)))
       (cond ((not (error-code? code)) (bad-argument m))
             ((= code 0) (return nil (with m errno 0)))
             (else (return-error-value code m)))))

   (builtin (errorvalues) args m
     (return (truth m.making-values) (if args (with m making-values (truth (car args))) m)))

   (builtin (iserror) (x) m (return (and (error-value? x) (id-of x)) m))

   (builtin (strerror) (x) m
     (let ((code (if (error-value? x) (id-of x) (or x m.errno))))
       (if (integer? code) (return-atom (error-text code m) m) (bad-argument m))))

   (builtin (newerror) (text) m
     (if (named? text) (new-error (or (and text text.spelling) "???") m) (bad-argument m)))

   (setting errno .errno errno (n) (error-code? n))
   (setting errcount .errcount errcount (n) (<= 0 n))
   (setting errmax .errmax errmax (n) (<= -1 n))
   (setting stoponerror .stoponerror stoponerror (n) t)))
