; eval and apply. They have the whole stack, and push their links as they go. A call needs no code of
; its own, so it is just made; a special form or a function goes to the compiler.

; (procedure . machine) for an operator: its function cell, or else its value. Built-ins that are
; newer than the first release come last, so that they change no program that uses their names.
(define (resolve operator m)
  (if (named? operator)
      (let ((id (atom-id operator m)) (entry (and id (store-get m.entries id))))
        (if entry
            (cons entry m)
            (let (((procedure . m) (procedure-for (and id (store-get m.definitions id)) m)))
              (cond ((not procedure) (resolve-value operator m))
                    (procedure.quoting (cons procedure m))
                    (else (cons procedure (with m entries (store-put m.entries id procedure))))))))
      (let (((procedure . m) (procedure-for operator m))) (cons (or procedure (foreign-procedure operator m)) m))))

(define (resolve-value operator m)
  (let ((value (and (variable? operator) (value-of operator m))) ((procedure . m) (procedure-for value m)))
    (cons (or procedure (newer-builtin operator m) (foreign-procedure (or value operator) m)) m)))

(define (foreign-procedure x m) (and m.dialect (m.dialect.on-resolve x m)))

(define (newer-builtin atom m) (let ((found (assoc atom m.newer-builtins))) (and found (cdr found))))

; For compiled code that has not found its operator. The top link waits for the form's value, and is
; made to take the procedure to `operands` instead, if that is what comes next.
(define (prepare-call form operands m)
  (let (((procedure . m) (resolve (head form m) m)))
    (if (and procedure (not procedure.quoting))
        (return procedure (with m stack.site.next operands))
        (evaluate form m))))

; The call's frame is on top. Its procedure was found before the operands, which may have edited it.
(define (enter procedure args m)
  (if m.fuel
      (begin-call procedure args (spend m))
      (m.on-pause (list procedure) (lambda (m) (begin-call procedure args m)) m)))

(define (begin-call procedure args m)
  (if (or (not (pair? procedure.source)) (equal? procedure.compiled-in m.epoch))
      (apply procedure.entry args m)
      (let (((fresh . m) (procedure-for procedure.source m)))
        (apply (.entry (if (and fresh (equal? fresh.quoting procedure.quoting)) fresh procedure)) args m))))

(define (enter-frame role operator pending procedure args m)
  (enter procedure args (push-frame role operator args pending m)))

(define (evaluate form m)
  (cond ((pair? form) (evaluate-as (head form m) form m))
        ((variable? form) (return (value-of form m) m))
        (else (return form m))))

; Evaluates a form as if this were its operator.
(define (evaluate-as operator form m)
  (let (((procedure . m) (resolve operator m)) (operands (tail form m)) (pending (list form)))
    (cond ((not procedure) (undefined (push-frame quoted-call-role operator (list operands) pending m)))
          ((not procedure.entry)
           (let (((code . m) (code-for procedure form m))) (apply code (make activation machine m))))
          (procedure.quoting (enter-frame quoted-call-role operator pending procedure (list operands) m))
          ((circular? operands m)
           (endless-list (push-frame quoted-call-role operator (list operands) pending m)))
          (else
           (loop next ((operands operands) (values nil) (m m))
             (if (pair? operands)
                 (let (((operand . others) (contents operands m)))
                   (cond ((pair? operand)
                          (evaluate operand
                                    (expecting-in pending (cons form others procedure values)
                                                  (lambda (value m) (next others (cons value values) m))
                                                  m)))
                         ((variable? operand) (next others (cons (value-of operand m) values) m))
                         (else (next others (cons operand values) m))))
                 (enter-frame call-role operator pending procedure (reverse values) m)))))))

; Applies an operator to a kernel list of values. What takes forms gets the values as its forms.
(define (call operator args m)
  (let (((procedure . m) (resolve operator m)))
    (cond ((not procedure) (undefined (push-frame call-role operator args nil m)))
          (procedure.quoting
           (let (((form . m) (uncharged m (new-list (cons operator args) m)))) (evaluate form m)))
          (else (enter-frame call-role operator nil procedure args m)))))

; The same, for a built-in that does not have the stack.
(define (call-directly operator args m)
  (let ((procedure (and m.fuel (ready-operator operator m))))
    (if procedure
        (let ((result (apply procedure.entry args (spend m))))
          (if (returned? result) result (within (lambda (m) (push-frame call-role operator args nil m)) result)))
        (with-stack (lambda (m) (call operator args m)) m))))

; Makes the top frame's call again, with this operator.
(define (redo operator m)
  (let ((frame m.stack)
        (m (push-link (with frame.site role plain-role pending (other-cells frame.site.pending))
                      frame.saved
                      (with m stack frame.parent))))
    (if (role? frame quoted-call-role)
        (let (((form . m) (uncharged m (new-pair operator (car frame.args) m)))) (evaluate form m))
        (call operator frame.args m))))

(define (undefined m)
  (fail-with (make trouble problem (sym non-applicable-type)
                           message "undefined procedure"
                           hints (append (case-hints m.stack.site.detail m) (name-hints m.stack.site.detail))
                           continuing (lambda (operator m) (redo operator (with m stack m.stack.parent))))
             m))

(define (case-hints operator m)
  (let ((small (and (symbol? operator) (atom-named (downcase operator.spelling)))))
    (and small
         (not (eq? small operator))
         (definition-of small m)
         (list (concat "hint: case matters, and " small.spelling
                       " is defined; source in capitals needs --upper-case")))))

(define common-names
  '(defun defmacro defvar
     defparameter
     defconstant
     defstruct
     if
     when
     unless
     case
     let*
     flet
     labels
     setf
     incf
     push
     dolist
     dotimes
    do loop format princ funcall null + - * / = < > <= >=))

(define (name-hints operator)
  (match (and (symbol? operator) (if (member? (downcase operator.spelling) common-names) 'common operator.spelling))
    ('common (list (concat "hint: " operator.spelling " is Common Lisp, which needs --common")))
    (name
     (and (member? name '(lambda nlambda))
          (list "hint: a lambda list is no form; quote it, or put it in (function ...)")))))
