; Compiles calls, and the functions that they enter. A call is the virtual machine's own, and makes no
; frame unless it is suspended; see activations.k.

; The procedure is found before the operands are evaluated, since an nlambda must get them as they
; are. In that case the whole form goes to the evaluator, and its value to the site `deferring`.
(define (compile-call form unit next)
  (let ((deferring (deferring-site (with unit enclosing (cdr unit.enclosing)) next))
        (cells (operand-cells form unit))
        (site (call-site form unit next))
        (gather (gatherer cells))
        (find (procedure-finder (head form unit.state) unit))
        (operands
         (compile-operands cells unit
           (code (a)
             (let (((args procedure . temps) (apply gather nil a.temps))
                   (m a.machine)
                   (result
                    (if (if a.stale nil m.fuel) (apply procedure.entry args (spend m)) (postponed procedure args m))))
               (if (returned? result)
                   (apply next (with a temps (cons (cdr result) temps) machine (car result)))
                   (leave-call site args temps a.locals result)))))))
    (code (a)
      (let ((procedure (apply find a)))
        (if procedure (apply operands (push procedure a)) (look-up form operands deferring a))))))

(define (look-up form operands site a) (step-out site (lambda (m) (m.on-call form operands m)) a))

; Code that takes an activation to what the operator means, or to nil if only `resolve` can tell.
(define (procedure-finder operator unit)
  (if (named? operator)
      (let ((id (and (usage-of operator unit.state) (atom-id operator unit.state)))
            (read (and (variable? operator) (not (definition-of operator unit.state)) (variable-reader operator unit))))
        (cond ((not id) (code (a) (ready-operator operator a.machine)))
              (read (code (a)
                      (or (store-get a.machine.entries id)
                          (and (not (store-get a.machine.definitions id)) (ready-procedure (apply read a) a.machine)))))
              (else (code (a) (store-get a.machine.entries id)))))
      (code (a) (ready-procedure operator a.machine))))

; The procedure for a value, if it has been compiled and takes its arguments evaluated.
(define (ready-procedure x m)
  (let ((procedure (if (pair? x) (store-get m.compiled (serial-of x)) (and (kind? x code-kind) x))))
    (and procedure (not procedure.quoting) procedure)))

(define (ready-operator x m) (if (named? x) (cell-of x m.entries m) (ready-procedure x m)))

(define (call-site form unit next) (site-in unit call-role (head form unit.state) unit.enclosing next))

; Code that takes (nil . temps) to (arguments . the other temps), with one argument for each cell.
(define (gatherer cells)
  (fold (lambda (more _) (code (args (value . temps)) (apply more (cons value args) temps)))
        (code (done) done)
        cells))

; Calls a procedure that is known now, on the values that the cells have pushed. This is for rare
; cases, and always suspends.
(define (compile-known-call procedure cells form unit next)
  (let ((site (call-site form unit next)) (gather (gatherer cells)))
    (code (a) (call-rarely site procedure (apply gather nil a.temps) a))))

(define (call-rarely site procedure (args . temps) a)
  (let ((m a.machine) (result (if m.fuel (apply procedure.entry args (spend m)) (postponed procedure args m))))
    (leave-call site args temps a.locals
                (if (returned? result) (with-stack (lambda (m) (return (cdr result) m)) (car result)) result))))

; A special form has a frame only when it fails.
(define (compile-failure message form unit next)
  (let ((site (with (call-site form unit next) role quoted-call-role)))
    (code (a) (leave-call site (list (tail form a.machine)) a.temps a.locals (fail message a.machine)))))

(define (function-list? x m) (or (is? (first x m) (sym lambda)) (is? (first x m) (sym nlambda))))
(define (parameters-of source m) (and (function-list? source m) (variable-list (first (tail source m) m) m)))

(define (compile-function source m)
  (let ((body (cells-of (rest (tail source m) m) m))
        (bind (compile-binding (car (parameters-of source m)) (with (new-unit source m) called t)
                               (lambda (unit next) (compile-sequence body unit next))
                               return-code)))
    (make procedure identity (list code-kind)
                    entry (code (args m) (apply bind args (make activation machine m)))
                    quoting (is? (head source m) (sym nlambda))
                    source source
                    compiled-in m.epoch)))
