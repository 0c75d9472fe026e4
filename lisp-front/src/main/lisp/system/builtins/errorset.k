; `errorset` evaluates a form, and gives nil if an error arises in it. It is a scope on the stack, to
; which control/errors.k comes back. The built-ins of the cons counter, which it can limit, are here too.

(define (errorset form limit printing keep-bindings m)
  (let ((hidden m.bindings)
        (entered (conses m))
        (counter (with m.counter used (conses-counted m)))
        (context (with m.context catcher 'errorset quiet (not printing) in-file nil charging t
                                 ceiling (tighter m.context.ceiling (and limit (+ entered limit)))))
        (undo (lambda (m)
                (with m bindings (if keep-bindings m.bindings hidden)
                        counter (with counter used (+ counter.used (- (conses m) entered)) since (conses m)))))
        (m (enter-scope 'errorset context (and (not keep-bindings) (list (cons (list bindings-kind) hidden))) undo
                        (lambda (m) (return nil (leave-scope m)))
                        m)))
    (evaluate form
              (expecting nil
                         (lambda (value m) (let ((m (leave-scope m))) (return-new m (uncharged m (new-pair value nil m)))))
                         (if keep-bindings m (with m bindings no-bindings))))))

(define (set-counter counter m) (return nil (recount (lambda (m) (with m counter (counter m.counter))) m)))

(define errorset-builtins
  (list
   (deep-builtin (errorset) (form limit printing keep-bindings) m
     (if (or (not limit) (integer? limit)) (errorset form limit printing keep-bindings m) (bad-argument m)))

   ; It is not charged for, or it could not tell of a counter that has run out.
   (builtin (errmsg) () m
     (return-new m (uncharged m (new-list (map (lambda (line) (atom-named (take longest-name line))) m.last-message) m))))

   (builtin (count) (n) m
     (cond ((integer? n) (set-counter (lambda (counter) (with counter size n used 0 running t)) m))
           (n (bad-argument m))
           (else (set-counter (lambda (counter) (with counter running t)) m))))

   (builtin (uncount) () m (set-counter (lambda (counter) (with counter running nil)) m))
   (builtin (speak) () m (return (min largest (conses-counted m)) m))))
