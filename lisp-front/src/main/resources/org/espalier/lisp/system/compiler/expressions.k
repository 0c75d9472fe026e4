; Simple expressions: constants, variables, and built-ins with no effects applied to more of the
; same. One compiles to code that takes an activation to a value, with no frames and no stack.
;
; Where a built-in's quick case does not apply, the value is `declined`. Nothing has happened yet,
; so the whole expression is then evaluated again with real calls, which may fail in their frames.

(record expression compute may-decline)

; How a built-in takes part. Its code takes the operands and then the machine.
(record operation
  arity         ; 1, 2, or nil for two or more, taken from the left
  operate
  selective)    ; true if it declines some operands, among them `declined` itself

; It has the shape of a value, but no value's kind has a right side.
(define declined (list (list (cons t t))))
(define (declined? x) (and x (car x) (caar x) (cdr (caar x))))

; Nil if the form is not simple.
(define (simple-expression form unit)
  (cond ((variable? form) (let ((read (variable-reader form unit))) (and read (make expression compute read))))
        ((not (pair? form)) (constant-expression form))
        ((= unit.nesting deepest-nesting) nil)
        (else
         (let ((shortcut (.shortcut (builtin-called form unit))))
           (and shortcut (shortcut form (with unit nesting (+ unit.nesting 1))))))))

(define (constant-expression value) (make expression compute (code (_) value)))

(define (operation-shortcut operation)
  (lambda (form unit)
    (let ((operands (simple-operands (items-of (tail form unit.state) unit.state) unit)))
      (match (cons operation.arity operands)
        ((1 a) (unary-expression operation a))
        ((2 a b) (binary-expression operation a b))
        ((nil a b . more) (fold (lambda (a b) (binary-expression operation a b)) a (cons b more)))
        (_ nil)))))

; Nil unless all are simple.
(define (simple-operands forms unit)
  (loop next ((forms forms) (done nil))
    (if forms
        (let ((operand (simple-expression (car forms) unit))) (and operand (next (cdr forms) (cons operand done))))
        (reverse done))))

(define (unary-expression operation x)
  (make expression
    compute (if (and x.may-decline (not operation.selective))
                (code (a) (let ((u (apply x.compute a))) (if (declined? u) u (apply operation.operate u a.machine))))
                (code (a) (apply operation.operate (apply x.compute a) a.machine)))
    may-decline (or x.may-decline operation.selective)))

(define (binary-expression operation x y)
  (let ((doubtful (or x.may-decline y.may-decline)))
    (make expression
      compute (if (and doubtful (not operation.selective))
                  (code (a)
                    (let ((u (apply x.compute a)) (v (apply y.compute a)))
                      (if (if (declined? u) t (declined? v)) declined (apply operation.operate u v a.machine))))
                  (code (a) (apply operation.operate (apply x.compute a) (apply y.compute a) a.machine)))
      may-decline (or doubtful operation.selective))))

(define (quote-shortcut form unit) (constant-expression (operand form unit)))

(define (function-shortcut form unit)
  (let ((f (operand form unit)))
    (if (named? f) (make expression compute (code (a) (definition-of f a.machine))) (constant-expression f))))
