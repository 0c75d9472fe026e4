; The built-ins on integers, which have 31 bits. Most have a quick case that is compiled in line, and
; a full one that deals with overflow, error values and wrong types. See defining.k for the syntax.

(define (overflow m) (fail-with (make trouble problem (sym overflow) message "arithmetic overflow") m))
(define (non-numeric m) (fail-type "non-numeric arg to arithmetic subr" m))

(define (wrapped n) (+ (low-bits (- n smallest) (const (* 2 (- 0 smallest)))) smallest))

(define (all-integers? items) (or (not items) (and (integer? (car items)) (all-integers? (cdr items)))))

; Calls (then) if all are integers. The leftmost error value is the result; anything else is an
; error, or the error value with this code.
(define (with-numbers args code then m)
  (cond ((all-integers? args) (then))
        ((find error-value? args) (return (find error-value? args) m))
        (m.making-values (return-error-value code m))
        (else (non-numeric m))))

(define (accumulate operation start args code m)
  (with-numbers (cons start args) code
                (lambda ()
                  (loop next ((n start) (args args))
                    (cond ((not (small? n)) (if m.wrapping (next (wrapped n) args) (overflow m)))
                          (args (next (operation n (car args)) (cdr args)))
                          (else (return n m)))))
                m))

(define (divide operation a b m)
  (cond ((not (and (integer? a) (eq? b 0))) (accumulate operation a (list b) bad-quotient m))
        (m.making-values (return-error-value (if (= a 0) zero-by-zero division-by-zero) m))
        (else (overflow m))))

(define (test-numbers holds? args m)
  (cond ((find error-value? args) (return nil m))
        ((not (all-integers? args)) (non-numeric m))
        (else (return (truth (holds?)) m))))

(macro (unless-nil value) (let ((result value)) (if result (accepted result) declined)))

(macro (on-integers arguments (a b) outcome slow)
  (with-operation (make operation arity arguments selective t operate (code (a b _) outcome)) slow))

(macro (unary names (n) quickly operation a b bad)
  (quick (n) _ (unless-nil (quickly a b)) (builtin names (n) m (accumulate operation a (list b) bad m))))

(macro (division names operation)
  (on-integers 2 (a b) (if (and (integers? a b) (not (= b 0))) (unless-nil (if-small (operation a b))) declined)
    (builtin names (a b) m (divide operation a b m))))

(macro (comparison names (a b) test)
  (on-integers 2 (a b) (if (integers? a b) (accepted (truth test)) declined)
    (builtin names (a b) m (test-numbers (lambda () test) (list a b) m))))

(define arithmetic-builtins
  (list
   (total (numberp numbp) (x) m (truth (integer? x)))

   (on-integers nil (a b) (unless-nil (small-sum a b)) (builtin (plus) args m (accumulate + 0 args bad-sum m)))
   (on-integers nil (a b) (unless-nil (small-product a b)) (builtin (times) args m (accumulate * 1 args bad-product m)))
   (on-integers 2 (a b) (unless-nil (small-sum a b)) (builtin (add) (a b) m (accumulate + a (list b) bad-sum m)))
   (on-integers 2 (a b) (unless-nil (small-difference a b))
     (builtin (difference diff) (a b) m (accumulate - a (list b) bad-difference m)))
   (division (quotient quo) quotient)
   (division (remainder) remainder)

   (unary (add1) (n) small-sum + n 1 bad-sum)
   (unary (sub1) (n) small-difference - n 1 bad-difference)
   (unary (minus) (n) small-difference - 0 n bad-negation)

   (comparison (lessp) (a b) (< a b))
   (comparison (greaterp) (a b) (< b a))
   (quick (n) _ (if (integers? n 0) (accepted (truth (= n 0))) declined)
     (builtin (zerop) (n) m (test-numbers (lambda () (= n 0)) (list n) m)))

   (builtin (overflow) args m
     (return (truth (not m.wrapping)) (if args (with m wrapping (not (car args))) m)))))
