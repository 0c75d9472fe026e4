; The compiler. (compile-form cell unit next) gives virtual code that pushes the value of the form
; in a cell on a.temps and then runs `next`. So code is made back to front. The site of a call also
; has `next`, for when the call is suspended and returns later.
;
; A built-in may have a rule, (rule procedure form unit next), which compiles a call of it in line.

; What is known of the place that is being compiled.
(record unit
  state       ; the machine, for reading the source and the definitions
  root        ; the function or the form, which keeps the code's constants alive
  called      ; true in a function, which may run while its callers are not on the stack
  sites       ; one for each of a.locals
  exits       ; how to leave each of those, as far out as a jump can go; see prog.k
  enclosing   ; the forms around this one, innermost first
  nesting)

; Deeper forms are left until they are reached, so compiling ends even on circular source.
(define deepest-nesting 300)

(define (new-unit root m) (make unit state m root root nesting 0))

(define (site-in unit role detail pending next)
  (make site resume resume-code role role detail detail pending pending next next
             around unit.sites site-epoch unit.state.epoch site-root unit.root))

(define (compile-form cell unit next)
  (let ((form (head cell unit.state))
        (simple (simple-expression form unit))
        (compute (and simple simple.compute)))
    (if (and simple (not (pair? form)))
        (code (a) (apply next (push (apply compute a) a)))
        (let ((later (compile-deferred cell unit next))
              (current (cond ((not (pair? form)) later)
                             ((not simple) (compile-application cell unit later next))
                             (simple.may-decline
                              (code (a)
                                (let ((outcome (apply compute a)))
                                  (if (accepted? outcome) (apply next (push (cdr outcome) a)) (apply later a)))))
                             (else (code (a) (apply next (push (apply compute a) a)))))))
          (code (a) (if a.stale (apply later a) (apply current a)))))))

(define (compile-constant value next) (code (a) (apply next (push value a))))

; The built-in that a form's operator means now, or else a blank procedure.
(define (builtin-called form unit)
  (let ((operator (head form unit.state))
        (definition (and (named? operator) (definition-of operator unit.state))))
    (if (kind? definition code-kind) definition (make procedure))))

(define (compile-application cell unit later next)
  (let ((m unit.state)
        (form (head cell m))
        (operator (head form m))
        (builtin (builtin-called form unit))
        (inner (with unit enclosing (cons form unit.enclosing) nesting (+ unit.nesting 1))))
    (cond ((= unit.nesting deepest-nesting) later)
          (builtin.rule (builtin.rule builtin form inner next))
          ((and (named? operator) (takes-forms? (definition-of operator m) m)) later)
          (else (compile-call form inner next)))))

(define (takes-forms? definition m)
  (if (kind? definition code-kind) definition.quoting (is? (first definition m) (sym nlambda))))

(define (deferring-site unit next) (site-in unit plain-role nil unit.enclosing next))

; Leaves whatever is in the cell, when control gets there, to the evaluator.
(define (compile-deferred cell unit next)
  (let ((site (deferring-site unit next))) (code (a) (evaluate-cell cell site a))))

(define (evaluate-cell cell site a) (step-out site (open-action nil cell) a))

; The same, for the form whose rule is running.
(define (compile-as-deferred form unit next)
  (compile-deferred (holder form) (with unit enclosing (cdr unit.enclosing)) next))

(define (operand form unit) (first (tail form unit.state) unit.state))
(define (operand-cells form unit) (cells-of (tail form unit.state) unit.state))

; Stands in for an operand that is missing.
(define nil-cell (holder nil))
(define (first-cell cells) (if cells (car cells) nil-cell))
(define (other-cells cells) (and cells (cdr cells)))

; Pushes the value of each.
(define (compile-operands cells unit next)
  (fold (lambda (next cell) (compile-form cell unit next)) next (reverse cells)))

; Pushes the value of the last.
(define (compile-sequence cells unit next)
  (let ((backward (reverse cells)))
    (fold (lambda (next cell) (compile-statement cell unit next))
          (compile-form (first-cell backward) unit next)
          (other-cells backward))))

(define (compile-statement cell unit next) (compile-form cell unit (code (a) (apply next (pop a)))))

; Pushes nothing.
(define (compile-test cell unit yes no)
  (compile-form cell unit (code (a) (if (car a.temps) (apply yes (pop a)) (apply no (pop a))))))
