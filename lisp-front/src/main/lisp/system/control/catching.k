; Settles an error in a quiet errorset without the whole stack. If no handler or cleanup is to run,
; nobody can see the frames, and all that the error does is to leave its message and undo bindings.

; The machine after that, or nil if the suspension needs more. Only the errorset's own calls are pushed.
(define (caught (_ pushers action . m))
  (and (open-action? action)
       (not (or m.handler m.headroom m.dialect m.transaction m.overseer))
       (let (((trouble . cell) (action nil))
             (inner (loop next ((pushers pushers) (m (with m stack nil)))
                      (if pushers (next (cdr pushers) ((car pushers) m)) m)))
             (outcome
              (if trouble (cons nil inner.stack.site.detail trouble) (foresee (head cell m) deepest-nesting inner))))
         (and outcome
              (not (accepted? outcome))
              (loop down ((link inner.stack) (bindings inner.bindings))
                (cond ((not link)
                       (let (((_ operator . trouble) outcome))
                         (with m bindings bindings
                                 last-message (if trouble.message
                                                  (trouble-lines trouble.message operator m)
                                                  (mdl-lines inner)))))
                      ((role? link cleanup-role) nil)
                      ((binding-link? link) (down link.parent (rebind bindings link.site.detail link.saved)))
                      (else (down link.parent bindings))))))))

(define (binding-link? link) (or (role? link lexical-role) (role? link special-role)))

; What the evaluator would make of a simple expression: (t . value), or (nil operator . trouble). Nil for
; any other form, for a variable that a caller might have in its locals, or if an error value may be counted.
(define (foresee form room m)
  (cond ((variable? form)
         (let ((id (atom-id form m)) (usage (and id (store-get m.usage id))))
           (and usage
                (or (car usage)
                    (distance (lambda (link) (and (binding-link? link) (equal? link.site.detail (cdr usage)))) m))
                (accepted (value-at id m)))))
        ((not (pair? form)) (accepted form))
        (else
         (let (((operator . operands) (contents form m)) (builtin (and (named? operator) (definition-of operator m))))
           (and (kind? builtin code-kind) builtin.shortcut (not m.making-values)
                (loop next ((operands (and (not builtin.quoting) operands))
                            (values (and builtin.quoting (list operands)))
                            (room room))
                  (cond ((= room 0) nil)
                        ((pair? operands)
                         (let ((outcome (foresee (head operands m) (- room 1) m)))
                           (if (and outcome (accepted? outcome))
                               (next (tail operands m) (cons (cdr outcome) values) (- room 1))
                               outcome)))
                        (else
                         (match (apply builtin.entry (reverse values) m)
                           ((nil _ failing . _) (cons nil operator (car (failing nil))))
                           ((_ . value) (accepted value)))))))))))
