; LISP 1.5's evalquote, apply and eval. Variables are in the association list `alist`. An atom's other meanings are its
; properties: APVAL for a constant, EXPR and FEXPR for the deck's functions, and SUBR and FSUBR for those that are built
; in.

; Signals an error, and leaves its text in `complaint`.
(def trouble
  (lambda (cause culprit)
    (setq complaint cause)
    (cond (culprit
           (setq complaint (concat complaint '": "))
           (spell culprit '(lambda (piece) (setq complaint (concat complaint piece))))))
    (error complaint)))

(def named (lambda (x) (and x (not (eq x t)) (not (dtpr x)) (not (numberp x)))))
(def property (lambda (x indicator) (cond ((named x) (get x indicator)))))

(def evalquote
  (lambda (fn args)
    (cond ((or (property fn 'FEXPR) (property fn 'FSUBR)) (evaluate (cons fn args) nil))
          (t (call fn args nil)))))

(def call
  (lambda (fn args alist)
    (cond ((not (dtpr fn)) (cond ((property fn 'traced) (call-traced fn args alist)) (t (call-atom fn args alist))))
          ((eq (car fn) 'LAMBDA) (evaluate (caddr fn) (bind (cadr fn) args alist)))
          ((eq (car fn) 'LABEL) (call (caddr fn) args (cons (cons (cadr fn) (caddr fn)) alist)))
          ((eq (car fn) 'FUNARG) (call (cadr fn) args (caddr fn)))
          (t (call (evaluate fn alist) args alist)))))

(def call-atom
  (lambda (fn args alist)
    (cond ((property fn 'EXPR) (call (get fn 'EXPR) args alist))
          ((property fn 'SUBR) (apply (get fn 'SUBR) args))
          ((assoc fn alist) (call (cdr (assoc fn alist)) args alist))
          (t (trouble '"A 2 this function has no definition" (cond (fn) (t 'NIL)))))))

(def call-traced
  (lambda (fn args alist)
    (patom '"ARGUMENTS OF ") (show-line fn)
    (mapc 'show-line args)
    (let ((value (call-atom fn args alist)))
      (patom '"VALUE OF ") (show-line fn)
      (show-line value))))

(def bind
  (lambda (variables values alist)
    (cond ((and variables values) (cons (cons (car variables) (car values)) (bind (cdr variables) (cdr values) alist)))
          (variables (trouble '"F 3 there are too few arguments for" variables))
          (values (trouble '"F 2 these arguments are too many" values))
          (t alist))))

(def binding
     (lambda (variable alist) (cond ((assoc variable alist)) (t (trouble '"A 8 this variable is unbound" variable)))))

(def evaluate
  (lambda (form alist)
    (cond ((named form) (cond ((get form 'APVAL) (car (get form 'APVAL))) (t (cdr (binding form alist)))))
          ((not (dtpr form)) form)
          ((property (car form) 'EXPR) (call (car form) (evaluate-all (cdr form) alist) alist))
          ((property (car form) 'FEXPR) (call (get (car form) 'FEXPR) (list (cdr form) alist) alist))
          ((property (car form) 'FSUBR) (apply* (get (car form) 'FSUBR) (cdr form)))
          (t (call (car form) (evaluate-all (cdr form) alist) alist)))))

(def evaluate-all
  (lambda (forms alist) (cond (forms (cons (evaluate (car forms) alist) (evaluate-all (cdr forms) alist))))))

;; Special forms. Each takes its operands, and finds `alist` bound.

(def special-form (nlambda ($x) (putprop (car $x) (list 'lambda '(operands) (cadr $x)) 'FSUBR)))

(def chosen-clause
  (lambda (clauses)
    (cond ((null clauses) nil) ((evaluate (caar clauses) alist) (car clauses)) (t (chosen-clause (cdr clauses))))))

(def all-true (lambda (forms) (or (null forms) (and (evaluate (car forms) alist) (all-true (cdr forms))))))
(def any-true (lambda (forms) (and forms (or (evaluate (car forms) alist) (any-true (cdr forms))))))

(def select
  (lambda (key cases)
    (cond ((null (cdr cases)) (evaluate (car cases) alist))
          ((equal key (evaluate (caar cases) alist)) (evaluate (cadar cases) alist))
          (t (select key (cdr cases))))))

(def assign (lambda (variable value) (rplacd (binding variable alist) value) value))
(def make-constant (lambda (name value) (putprop name (list value) 'APVAL)))

(special-form QUOTE (car operands))
(special-form FUNCTION (list 'FUNARG (car operands) alist))
(special-form COND (evaluate (cadr (cond ((chosen-clause operands))
                                         (t (trouble '"A 3 no test of this COND is true" operands)))) alist))
(special-form AND (all-true operands))
(special-form OR (any-true operands))
(special-form SELECT (select (evaluate (car operands) alist) (cdr operands)))
(special-form SETQ (assign (car operands) (evaluate (cadr operands) alist)))
(special-form CSETQ (make-constant (car operands) (evaluate (cadr operands) alist)))
(special-form PROG (run-program (cdr operands) (append (mapcar 'list (car operands)) alist)))
(special-form GO (jump (car operands) program))

;; PROG. GO and RETURN are L110's, which reach the innermost `prog` through calls, so no other `prog` is entered here.

(def run-program
  (lambda (program alist)
    (prog (statements statement)
          (setq statements program)
     next (cond ((null statements) (return nil)))
          (setq statement (car statements))
          (setq statements (cdr statements))
          (execute statement)
          (go next))))

; As a statement, a COND may have no true test.
(def execute
  (lambda (statement)
    (cond ((not (dtpr statement)))
          ((eq (car statement) 'COND)
           (let ((clause (chosen-clause (cdr statement)))) (and clause (execute (cadr clause)))))
          (t (evaluate statement alist)))))

(def jump
  (lambda (label rest)
    (cond ((null rest) (trouble '"A 6 there is no such label" label))
          ((eq (car rest) label) (setq statements rest) (go next))
          (t (jump label (cdr rest))))))

(def leave-program (lambda (value) (cond (program (return value)) (t (trouble '"RETURN is outside any PROG")))))
