; The macros with which the other files here define built-ins. Each gives (names . procedure), and
; system.k installs them. In a body, `m` is the machine; see control/machine.k.

; Binds the parameters to a list's items. Missing ones are nil, and extra ones are dropped.
(macro (unpack () items body) body)
(macro (unpack (parameter . others) items body)
  (let ((all items) (parameter (and all (car all)))) (unpack others (and all (cdr all)) body)))
(macro (unpack others items body) (let ((others items)) body))

; The body gives a result: it returns, fails, or asks the driver.
(macro (builtin names parameters m body)
  (cons 'names (make procedure entry (code (args m) (unpack parameters args body)))))

; The body has the whole stack, with its own frame on top, and sees every variable.
(macro (deep-builtin names parameters m body)
  (cons 'names (make procedure entry (code (args m) (with-stack (lambda (m) (unpack parameters args body)) m)))))

; The parameters get the operands as written. Only the evaluator calls one, so it has the stack too.
(macro (quoting-builtin names parameters m body)
  (cons 'names (make procedure quoting t entry (code ((operands) m) (unpack parameters (items-of operands m) body)))))

; A special form is only ever compiled.
(macro (special-form names compile) (cons 'names (make procedure quoting t rule compile)))

(define (with-rule rule (names . procedure)) (cons names (with procedure rule rule)))

(define (with-shortcut shortcut (names . procedure)) (cons names (with procedure shortcut shortcut)))

; Gives a built-in that has no effects a quick case, for simple expressions. It is compiled in line,
; with no frame. When its operands are not simple, it still is, and declining calls the built-in.
(define (with-operation operation builtin)
  (with-shortcut (operation-shortcut operation)
    (with-rule
     (in-line-rule operation.arity
       (lambda (cells give decline)
         (let ((on-temps (operation-on-temps operation cells)))
           (code (a)
             (let ((outcome (apply on-temps a.temps a.machine)))
               (if (accepted? outcome) (apply give (return (cdr outcome) a.machine) a) (apply decline a)))))))
     builtin)))

; Code that takes (temps machine) to the operation's outcome, with one operand for each cell.
(define (operation-on-temps operation cells)
  (let ((operate (outcome-of operation)))
    (if (cdr cells)
        (fold (lambda (earlier _)
                (code ((y . temps) m)
                  (let ((outcome (apply earlier temps m)))
                    (if (accepted? outcome) (apply operate (cdr outcome) y m) declined))))
              (code ((x . _) _) (accepted x))
              (cdr cells))
        (code ((x . _) m) (apply operate x m)))))

; The quick case gives an outcome.
(macro (quick (a) m value slow) (with-operation (make operation arity 1 operate (code (a m) value) selective t) slow))
(macro (quick (a b) m value slow)
  (with-operation (make operation arity 2 operate (code (a b m) value) selective t) slow))

; A built-in that has no effects and cannot fail.
(macro (total names (a) m value)
  (with-operation (make operation arity 1 operate (code (a m) value)) (builtin names (a) m (return value m))))
(macro (total names (a b) m value)
  (with-operation (make operation arity 2 operate (code (a b m) value)) (builtin names (a b) m (return value m))))

; The quick case of a built-in that has an effect, for calls with just these operands. It gives a result
; that has returned, or `declined`.
(macro (in-line parameters m result slow)
  (with-rule (in-line-rule (length 'parameters)
                           (lambda (cells give decline)
                             (let ((gather (gatherer cells)))
                               (code (a)
                                 (let (((parameters . _) (apply gather nil (.temps a)))
                                       (m (.machine a))
                                       (outcome result))
                                   (if (returned? outcome) (apply give outcome a) (apply decline a)))))))
             slow))

; (quick-case cells give decline) makes the code. `give` takes (result activation).
(define (in-line-rule arity quick-case)
  (lambda (procedure form unit next)
    (let ((cells (operand-cells form unit)))
      (if (if arity (= (length cells) arity) (other-cells cells))
          (let ((below (fold (lambda (more _) (code (temps) (apply more (cdr temps)))) (code (temps) temps) cells)))
            (compile-operands cells unit
              (quick-case cells
                          (code ((m . value) a)
                            (apply next (with a temps (cons value (apply below a.temps)) machine m)))
                          (compile-known-call procedure cells form unit next))))
          (compile-call form unit next)))))
