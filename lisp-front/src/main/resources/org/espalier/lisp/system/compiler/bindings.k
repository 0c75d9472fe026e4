; How compiled code binds, reads and sets variables.
;
; Binding is dynamic, yet most variables are used only by the function that binds them. So a variable
; is lexical, and lives in a.locals, until some function is found to use it free. From then on it is
; special, and lives in m.bindings. m.usage says which, by id, for each atom that code has mentioned.

(define lexical 1)
(define special 2)

(define (usage-of atom m) (cell-of atom m.usage m))
(define (special? atom m) (equal? (usage-of atom m) special))

(define (mention atom m)
  (let (((id . m) (register atom m)))
    (if (store-get m.usage id) m (with m usage (store-put m.usage id lexical)))))

; Code that may have bound it lexically is then out of date.
(define (make-special atom m)
  (let (((id . m) (register atom m)) (usage (store-get m.usage id)))
    (if (equal? usage special)
        m
        (with (if usage (new-epoch m) m) usage (store-put m.usage id special)))))

; The pointer to a variable in a.locals, or nil.
(define (local-pointer id unit)
  (loop next ((sites unit.sites) (earlier nil))
    (cond ((not sites) nil)
          ((and (= (.role (car sites)) lexical-role) (equal? (.detail (car sites)) id)) (item-pointer earlier))
          (else (next (cdr sites) (cons nil earlier))))))

; Code that takes an activation to the variable's value. Nil if a caller might have it in its locals.
(define (variable-reader variable unit)
  (let ((id (and (usage-of variable unit.state) (atom-id variable unit.state)))
        (pointer (local-pointer id unit)))
    (cond (pointer (code (a) (part-at pointer a.locals)))
          ((and unit.called (not (special? variable unit.state))) nil)
          (id (code (a) (value-at id a.machine)))
          (else (code (a) (value-of variable a.machine))))))

; Likewise, code that gives the variable the newest of the temps.
(define (variable-writer variable unit)
  (let ((id (and (usage-of variable unit.state) (atom-id variable unit.state)))
        (pointer (local-pointer id unit)))
    (cond (pointer (code (a) (with a locals (replace-at pointer a.locals (car a.temps)))))
          ((and unit.called (not (special? variable unit.state))) nil)
          (id (code (a) (with a machine (set-value-at id (car a.temps) a.machine))))
          (else (code (a) (with a machine (set-value variable (car a.temps) a.machine)))))))

(define drop-local (code (a) (with a locals (cdr a.locals))))

(define (inside site exit unit) (with unit sites (cons site unit.sites) exits (cons exit unit.exits)))

; Code that takes (values activation), and runs (compile-body unit next) with the variables bound.
; Missing values are nil.
(define (compile-binding variables unit compile-body next)
  (if variables
      (let ((id (atom-id (car variables) unit.state))
            (shared (special? (car variables) unit.state))
            (site (make site role (if shared special-role lexical-role) detail id))
            (leave (if shared
                       (code (a) (with a locals (cdr a.locals) machine (set-binding id (car a.locals) a.machine)))
                       drop-local))
            (bind (if shared
                      (code (value a)
                        (with a locals (cons (store-get a.machine.bindings id) a.locals)
                                machine (set-binding id (list value) a.machine)))
                      (code (value a) (with a locals (cons value a.locals)))))
            (others (compile-binding (cdr variables) (inside site (make exit leave leave) unit) compile-body
                                     (code (a) (apply next (apply leave a))))))
        (code (values a) (apply others (and values (cdr values)) (apply bind (and values (car values)) a))))
      (let ((body (compile-body unit next))) (code (_ a) (apply body a)))))

(define (all-variables? items) (not (find (lambda (x) (not (variable? x))) (map (lambda (x) (or x true)) items))))

; False only in what looked like quoted data when the source was watched.
(define (all-mentioned? variables unit) (not (find (lambda (x) (not (usage-of x unit.state))) variables)))

; (variables), or nil if this is no list of them.
(define (variable-list x m)
  (let ((items (items-of x m)))
    (and (or items (not x)) (all-variables? items) (list items))))
