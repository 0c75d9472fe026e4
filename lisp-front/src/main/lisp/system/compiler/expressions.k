; Simple expressions: constants, variables, and built-ins with no effects applied to more of the
; same. One compiles to code that takes an activation to a value, with no frames and no stack.
;
; Where a built-in's quick case does not apply, it declines. Nothing has happened yet, so the whole
; expression is then evaluated again with real calls, which may fail in their frames.

; If it may decline, it gives an outcome: (t . value), or `declined`.
(record expression compute may-decline)

(define declined (cons nil nil))
(macro (accepted value) (cons t value))
(macro (accepted? outcome) (car outcome))

; How a built-in takes part. Its code takes the operands and then the machine.
(record operation
  arity         ; 1, 2, or nil for two or more, taken from the left
  operate
  selective)    ; true if it gives an outcome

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

(define (outcome-of operation)
  (if operation.selective operation.operate (code (operands) (accepted (apply operation.operate operands)))))

; Code that takes (earlier activation), and gives `then` the value of x between the two.
(define (with-value x then)
  (if x.may-decline
      (code (earlier a)
        (let ((outcome (apply x.compute a))) (if (accepted? outcome) (apply then earlier (cdr outcome) a) declined)))
      (code (earlier a) (apply then earlier (apply x.compute a) a))))

(define (unary-expression operation x)
  (let ((operate (if x.may-decline (outcome-of operation) operation.operate))
        (compute (with-value x (code (_ u a) (apply operate u a.machine)))))
    (make expression compute (code (a) (apply compute nil a)) may-decline (or x.may-decline operation.selective))))

(define (binary-expression operation x y)
  (let ((doubtful (or x.may-decline y.may-decline))
        (operate (if doubtful (outcome-of operation) operation.operate))
        (second (with-value y (code (u v a) (apply operate u v a.machine))))
        (compute (with-value x (code (_ u a) (apply second u a)))))
    (make expression compute (code (a) (apply compute nil a)) may-decline (or doubtful operation.selective))))

(define (quote-shortcut form unit) (constant-expression (with-shared-name (operand form unit) unit.state)))

(define (function-shortcut form unit)
  (let ((f (operand form unit)) (id (and (named? f) (usage-of f unit.state) (atom-id f unit.state))))
    (cond (id (make expression compute (code (a) (store-get a.machine.definitions id))))
          ((named? f) (make expression compute (code (a) (definition-of f a.machine))))
          (else (constant-expression f)))))
