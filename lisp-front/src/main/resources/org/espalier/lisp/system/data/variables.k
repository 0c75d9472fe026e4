; The values of variables. Binding is shallow: m.bindings has each variable's newest binding, as a
; list of its value, and m.globals has the top-level values. What a binding hides is on the stack.
;
; Compiled code keeps most of its own variables to itself, and puts them here only when it is
; suspended; see activations.k. So use the functions by name only inside `with-stack`.

(define (value-at id m)
  (let ((binding (store-get m.bindings id))) (if binding (car binding) (store-get m.globals id))))

(define (set-binding id binding m) (with m bindings (store-put m.bindings id binding)))

(define (set-value-at id value m)
  (let ((bound (store-get m.bindings id)))
    (with m bindings (if bound (store-put m.bindings id (list value)) m.bindings)
            globals (if bound m.globals (store-put m.globals id value)))))

(define (value-of variable m) (let ((id (atom-id variable m))) (and id (value-at id m))))
(define (set-value variable value m) (let (((id . m) (register variable m))) (set-value-at id value m)))

(define (top-value atom m) (if (variable? atom) (cell-of atom m.globals m) atom))

(define (set-top-value variable value m)
  (let (((id . m) (register variable m))) (with m globals (store-put m.globals id value))))
