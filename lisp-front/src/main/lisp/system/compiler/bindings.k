; How compiled code binds, reads and sets variables.
;
; Binding is dynamic, yet most variables are used only by the function that binds them. So a variable
; is lexical, and lives in a.locals, until some function is found to use it free. From then on it is
; special, and lives in m.bindings. The first few to be special from the start get near slots.

(define (usage-of atom m) (cell-of atom m.usage m))
(define (special? atom m) (let ((usage (usage-of atom m))) (and usage (car usage))))

(define (mention atom m)
  (let (((id . m) (register atom m)))
    (if (store-get m.usage id) m (with m usage (store-put m.usage id (cons nil id))))))

; Code that may have bound it lexically is then out of date.
(define (make-special atom m)
  (let (((id . m) (register atom m))
        (usage (store-get m.usage id))
        (give (lambda (slot m) (with m usage (store-put m.usage id (cons t slot))))))
    (cond (usage (if (car usage) m (give id (new-epoch m))))
          (m.free-pointers (give (cons t (car m.free-pointers)) (with m free-pointers (cdr m.free-pointers))))
          (else (give id m)))))

; Code that takes the machine to a slot's binding.
(define (binding-reader slot)
  (if (near? slot)
      (code (m) (part-at (cdr slot) (car m.bindings)))
      (code (m) (store-get (cdr m.bindings) slot))))

; Code that takes (binding machine) to the machine with that in the slot.
(define (binding-writer slot)
  (if (near? slot)
      (code (binding m) (with m bindings (cons (replace-at (cdr slot) (car m.bindings) binding) (cdr m.bindings))))
      (code (binding m) (with m bindings (cons (car m.bindings) (store-put (cdr m.bindings) slot binding))))))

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
          (id (let ((read (binding-reader (slot-at id unit.state))))
                (code (a)
                  (let ((binding (apply read a.machine)))
                    (if binding (car binding) (store-get a.machine.globals id))))))
          (else (code (a) (value-of variable a.machine))))))

; Likewise, code that gives the variable the newest of the temps.
(define (variable-writer variable unit)
  (let ((id (and (usage-of variable unit.state) (atom-id variable unit.state)))
        (pointer (local-pointer id unit)))
    (cond (pointer (code (a) (with a locals (replace-at pointer a.locals (car a.temps)))))
          ((and unit.called (not (special? variable unit.state))) nil)
          (id (let ((slot (slot-at id unit.state)) (read (binding-reader slot)) (write (binding-writer slot)))
                (code (a)
                  (let ((m a.machine) ((value . _) a.temps))
                    (with a machine (if (apply read m)
                                        (apply write (list value) m)
                                        (with m globals (store-put m.globals id value))))))))
          (else (code (a) (with a machine (set-value variable (car a.temps) a.machine)))))))

(define drop-local (code (a) (with a locals (cdr a.locals))))

(define (inside site exit unit) (with unit sites (cons site unit.sites) exits (cons exit unit.exits)))

; Code that takes (values activation), and runs (compile-body unit next) with the variables bound.
; Missing values are nil.
(define (compile-binding variables unit compile-body next)
  (if variables
      (let (((shared . slot) (usage-of (car variables) unit.state))
            (site (make site role (if shared special-role lexical-role) detail slot))
            (read (and shared (binding-reader slot)))
            (write (and shared (binding-writer slot)))
            (leave (if shared
                       (code (a) (with a locals (cdr a.locals) machine (apply write (car a.locals) a.machine)))
                       drop-local))
            (bind (if shared
                      (code (value a)
                        (with a locals (cons (apply read a.machine) a.locals)
                                machine (apply write (list value) a.machine)))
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
