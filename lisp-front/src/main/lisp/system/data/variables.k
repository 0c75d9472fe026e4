; The values of variables. Binding is shallow: m.bindings has each variable's newest binding, as a
; list of its value, and m.globals has the top-level values. What a binding hides is on the stack.
;
; Compiled code keeps most of its own variables to itself, and puts them here only when it is
; suspended; see activations.k. So use the functions by name only inside `with-stack`.

; m.bindings is (near . far). A few variables have a leaf of the tree `near`, which compiled code
; reaches by a short path. The others are in the store `far`. A slot is (t . pointer), or an id.

; The tree has a part of each of these depths, along its right side.
(define near-depths '((1 2) (1 2 3) (1 2 3 4)))

(define no-bindings (list (map (lambda (levels) (fold (lambda (tree _) (cons tree tree)) nil levels)) near-depths)))

(define near-pointers
  (let ((on-left (lambda (pointers) (map (lambda (pointer) (cons pointer nil)) pointers)))
        (on-right (lambda (pointers) (map (lambda (pointer) (cons nil pointer)) pointers))))
    (loop next ((depths near-depths))
      (and depths
           (append (on-left (fold (lambda (pointers _) (append (on-left pointers) (on-right pointers))) (list t)
                                  (car depths)))
                   (on-right (next (cdr depths))))))))

(macro (near? slot) (car slot))

(define (fetch pointer tree)
  (cond ((car pointer) (fetch (car pointer) (car tree)))
        ((cdr pointer) (fetch (cdr pointer) (cdr tree)))
        (else tree)))

(define (deposit pointer tree value)
  (cond ((car pointer) (cons (deposit (car pointer) (car tree) value) (cdr tree)))
        ((cdr pointer) (cons (car tree) (deposit (cdr pointer) (cdr tree) value)))
        (else value)))

(define (binding-in (near . far) slot) (if (near? slot) (fetch (cdr slot) near) (store-get far slot)))

(define (rebind (near . far) slot binding)
  (if (near? slot) (cons (deposit (cdr slot) near binding) far) (cons near (store-put far slot binding))))

(define (set-binding slot binding m) (with m bindings (rebind m.bindings slot binding)))

; (slot value) for each variable that is bound.
(define (bound-slots (near . far))
  (filter cdr (append (map (lambda (pointer) (cons (cons t pointer) (fetch pointer near))) near-pointers)
                      (table-entries far))))

(define (bound-values bindings) (map cadr (bound-slots bindings)))

; m.usage has (special . slot) by id, for each atom that code has mentioned; see bindings.k. No other
; can be bound.
(define (slot-at id m) (let ((usage (store-get m.usage id))) (and usage (cdr usage))))
(define (binding-at id m) (let ((slot (slot-at id m))) (and slot (binding-in m.bindings slot))))

(define (value-at id m) (let ((binding (binding-at id m))) (if binding (car binding) (store-get m.globals id))))
(define (value-of variable m) (let ((id (atom-id variable m))) (and id (value-at id m))))

(define (set-value variable value m)
  (let (((id . m) (register variable m)))
    (if (binding-at id m) (set-binding (slot-at id m) (list value) m) (with m globals (store-put m.globals id value)))))

(define (top-value atom m) (if (variable? atom) (cell-of atom m.globals m) atom))

(define (set-top-value variable value m)
  (let (((id . m) (register variable m))) (with m globals (store-put m.globals id value))))
