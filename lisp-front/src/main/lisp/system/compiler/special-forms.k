; The rules that compile the special forms, other than prog and its exits. Each takes (procedure form
; unit next) and gives code, as forms.k describes.

(define (progn-rule _ form unit next) (compile-sequence (operand-cells form unit) unit next))

(define (cond-rule _ form unit next)
  (fold (lambda (otherwise clause)
          (match (cells-of clause unit.state)
            (nil (if clause (compile-failure "bad arg to special subr" form unit next) otherwise))
            ((test)
             (compile-form test unit (code (a) (if (car a.temps) (apply next a) (apply otherwise (pop a))))))
            ((test . body)
             (let ((yes (compile-sequence body unit next)))
               (if (is? (head test unit.state) true) yes (compile-test test unit yes otherwise))))))
        (compile-constant nil next)
        (reverse (items-of (tail form unit.state) unit.state))))

(define (and-rule _ form unit next)
  (let ((no (compile-constant nil next)))
    (fold (lambda (yes cell) (compile-test cell unit yes no))
          (compile-constant true next)
          (reverse (operand-cells form unit)))))

(define (or-rule _ form unit next)
  (let ((yes (compile-constant true next)))
    (fold (lambda (no cell) (compile-test cell unit yes no))
          (compile-constant nil next)
          (reverse (operand-cells form unit)))))

(define (setq-rule _ form unit next)
  (let ((variable (operand form unit))
        (cell (first-cell (other-cells (operand-cells form unit))))
        (write (and (variable? variable) (variable-writer variable unit))))
    (cond (write (compile-form cell unit (code (a) (apply next (apply write a)))))
          ((variable? variable) (compile-as-deferred form unit next))
          (else (compile-statement cell unit (compile-failure "improper use of setq" form unit next))))))

; (let (x (y value) ...) form ...) evaluates all the values and then binds.
(define (let-rule _ form unit next)
  (let ((m unit.state)
        (bindings (items-of (operand form unit) m))
        (variables (map (lambda (binding) (if (pair? binding) (head binding m) binding)) bindings))
        (cells (map (lambda (binding) (first-cell (cells-of (rest binding m) m))) bindings))
        (body (other-cells (operand-cells form unit))))
    (cond ((not (and (all-variables? variables) (or bindings (not (operand form unit)))))
           (compile-failure "bad arg to special subr" form unit next))
          ((not (all-mentioned? variables unit)) (compile-as-deferred form unit next))
          (else
           (let ((gather (gatherer cells))
                 (bind (compile-binding variables unit (lambda (unit next) (compile-sequence body unit next)) next)))
             (compile-operands cells unit
               (code (a)
                 (let (((values . temps) (apply gather nil a.temps))) (apply bind values (with a temps temps))))))))))

; No exit is known inside, so each goes by `strip`, which finds the cleanup.
(define (unwind-rule _ form unit next)
  (let ((cells (operand-cells form unit))
        (site (make site role cleanup-role detail (head (first-cell (other-cells cells)) unit.state)))
        (body (compile-form (first-cell cells) (with unit sites (cons site unit.sites) exits nil)
                            (code (a) (apply next (apply drop-local a))))))
    (code (a) (apply body (with a locals (cons nil a.locals))))))
