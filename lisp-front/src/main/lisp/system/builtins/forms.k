; The built-ins that evaluate, apply and define, and the names of the special forms, whose rules are
; in compiler/.

(define (define-function atom definition m)
  (if (named? atom)
      (return atom (set-definition atom definition m))
      (fail "only atoms have function definitions" m)))

(define (with-items x then m)
  (with-reversed-items x (lambda (items) (then (reverse items))) m))

(define (with-reversed-items x then m)
  (let ((walked (gather-items x m)))
    (cond ((not walked) (endless-list m))
          ((and x (not (cdr walked))) (cannot-follow m))
          (else (then (cdr walked))))))

; The list's tail is read after each call, since the function may have changed it. The pairs of the
; result are made one by one, so the cons counter traps where it would with `cons`. They point
; backward until the end, and no program sees them before that.
(define (map-list operator items m)
  (loop next ((items items) (results nil) (m m))
    (cond ((pair? items)
           (awaiting (value m) (call-directly operator (list (head items m)) m) (list items results)
             (if (exhausted? m)
                 (cons-trap m)
                 (let (((results . m) (new-pair value results m))) (next (tail items m) results m)))))
          (items (cannot-follow m))
          (else (return (turned results) m)))))

(define (turned results)
  (loop next ((results results) (later nil))
    (if results (next (box-right nil results) (box (serial-of results) (box-left nil results) later)) later)))

(define (for-each operator items m)
  (loop next ((items items) (last nil) (m m))
    (cond ((pair? items)
           (awaiting (value m) (call-directly operator (list (head items m)) m) (list items)
             (next (tail items m) value m)))
          (items (cannot-follow m))
          (else (return last m)))))

(define form-builtins
  (list
   (special-form (cond) cond-rule)
   (special-form (and) and-rule)
   (special-form (or) or-rule)
   (special-form (progn) progn-rule)
   (special-form (setq) setq-rule)
   (special-form (let) let-rule)
   (special-form (prog) prog-rule)
   (special-form (go) go-rule)
   (special-form (unwind) unwind-rule)

   (with-shortcut quote-shortcut (quoting-builtin (quote) (x) m (return x m)))
   (with-rule return-rule (deep-builtin (return) (value) m (return-from-prog value m)))

   (with-shortcut function-shortcut
     (quoting-builtin (function) (f) m (return (if (named? f) (definition-of f m) f) m)))
   (quoting-builtin (def) (atom definition) m (define-function atom definition m))
   (deep-builtin (putd) (atom definition) m (define-function atom definition m))
   (builtin (getd) (atom) m
     (if (named? atom) (return (definition-of atom m) m) (fail "only atoms have function definitions" m)))

   (deep-builtin (set) (variable value) m
     (if (variable? variable) (return value (set-value variable value m)) (fail "improper use of setq" m)))

   (deep-builtin (eval) (form) m (evaluate form m))
   (builtin (apply*) (operator . args) m (call-directly operator args m))
   (builtin (apply) (operator args) m (with-items args (lambda (args) (call-directly operator args m)) m))
   (builtin (mapcar) (operator items) m (map-list operator items m))
   (builtin (mapc) (operator items) m (for-each operator items m))))
