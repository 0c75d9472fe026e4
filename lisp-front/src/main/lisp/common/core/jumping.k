; Generates the forms that control can leave early, and the ways out of them. A jump within a function is
; plain code. One out of a closure is a throw to a tag, which the closure has captured as if it were a variable.

(record target
  target-plan    ; where a jump arrives
  (arrival       ; for a block, the destination; for a tagbody, true if its tag is above its table
   (later-runs   ; for a tagbody, (index . code) for the runs ahead
    own-run)))   ; and the index of this run, if it has a slot with its own code

; Code for the stack (value slot . rest), which undoes a guard and goes on with (value . rest). The plan is that of the rest.
(define (releasing kind detail plan next)
  (match kind
    ('binding (code ((value hidden . stack) m) (apply next (cons value stack) (rebind-special detail hidden m))))
    ('catch (sliding 1 next))
    (_ (let ((site (site-for nil plan (cdr (discarding next)))))
         (code ((value cleanup . stack) m) (finish-at site nil (cons value stack) (invoke cleanup nil m)))))))

; The children are the form that gives the slot its value, and the body.
(define (generate-guarded kind id (opening body) plan to)
  (let ((leave (releasing kind id plan to.onward))
        (inner (guarded kind (or id (sliding 1 (taking-bundle to))) nil plan))
        (run (generate-tree body inner (cons (if (equal? to.wants 'one) 'one 'all) leave))))
    (generate-tree opening plan
                   (to-one (if id
                               (code ((value . stack) m)
                                 (apply run (cons (cons (const (list bundle-kind)) (store-get m.specials id)) stack)
                                        (with m specials (store-put m.specials id (list value)))))
                               run)))))

; Code for the plan's stack with a value pushed, which goes on with that value on the stack of an outer plan.
(define (departure plan outer next)
  (let ((guard (and plan.guards (car plan.guards))) (depth (depth-of plan)))
    (if (and guard (< (depth-of outer) guard.guard-depth))
        (let ((below (with plan layout (drop (- depth (- guard.guard-depth 1)) plan.layout) guards (cdr plan.guards))))
          (sliding (- depth guard.guard-depth) (releasing guard.guard-kind guard.guard-detail below (departure below outer next))))
        (sliding (- depth (depth-of outer)) next))))

(define (aiming level target plan) (with plan targets (cons (cons level target) plan.targets)))

(define (with-new-tag next)
  (code (stack m) (let (((m . tag) (return-object cell-kind (list nil) m))) (apply next (cons tag stack) m))))

(define (generate-block (level . escapes) body plan to)
  (if escapes
      (let ((inner (guarded 'catch (sliding 1 (taking-bundle to)) level plan))
            (to (cons (if (equal? to.wants 'one) 'one 'all) (sliding 1 to.onward))))
        (with-new-tag (generate-block (list level) body inner to)))
      (generate-tree body (aiming level (make target target-plan plan arrival to) plan) to)))

(define (generate-exit level value plan)
  (match (assoc level plan.targets)
    (nil (generate-throw level (list 'values nil value) plan))
    ((_ . target)
     (let ((to target.arrival) (returning (equal? to.wants 'return)))
       (generate-tree value plan
                      (if (and returning (not plan.guards))
                          to
                          (cons (if returning 'all to.wants) (departure plan target.target-plan to.onward))))))))

(define (generate-throw level value plan)
  (generate-operation (list (const (waiting "%THROW" (tag value) m (throw-to tag value m))) nil)
                      (list (list 'variable level) value)
                      plan
                      to-caller))

; Code cannot contain itself, so a tagbody has a slot with the code of every run. A run that goes back to its own start is
; also a loop of the virtual machine, which has itself in one more slot.
(define (generate-tagbody (level escapes . loops) runs plan to)
  (let ((dispatch (code ((index . stack) m) (let (((_ . codes) (cadr stack))) (apply (car (drop index codes)) stack m))))
        (inner (if escapes (guarded 'catch dispatch level (one-more plan)) (one-more plan)))
        (leave (sliding (if escapes 2 1) to.onward))
        (codes
         (loop back ((runs (reverse runs)) (loops (reverse loops)) (codes nil) (ahead nil))
           (if runs
               (let ((index (- (length runs) 1))
                     (next (if codes (car codes) (code (stack m) (apply leave (cons nil stack) m))))
                     (aimed (aiming level (make target target-plan inner arrival escapes later-runs ahead own-run (and (car loops) index)) inner))
                     (start (if (car loops)
                                (let ((run (generate-statement (car runs) (one-more aimed) (cdr (discarding next)))))
                                  (refer-code (code (again stack m) (apply run (cons (code-slot again) stack) m))))
                                (generate-statement (car runs) aimed next))))
                 (back (cdr runs) (cdr loops) (cons start codes) (cons (cons index start) ahead)))
               codes)))
        (enter (if escapes (with-new-tag (car codes)) (car codes)))
        (table (code-slot codes)))
    (code (stack m) (apply enter (cons table stack) m))))

(define (generate-go (level . index) plan)
  (match (assoc level plan.targets)
    (nil (generate-throw level (list 'constant index) plan))
    ((_ . target)
     (let ((outer target.target-plan)
           (ahead (assoc index target.later-runs))
           (looping (equal? index target.own-run))
           (table (cons (tail-pointer (if target.arrival 1 0)) nil))
           (jump (cond (ahead (cdr ahead))
                       (looping (backward outer (code (((_ . again) . stack) m) (meta (cons again stack m)))))
                       (else (backward outer (code (s) (apply (car (drop index (cdar (part-at table s)))) s))))))
           (leave (departure plan (if looping (one-more outer) outer) (cdr (discarding jump)))))
       (code (stack m) (apply leave (cons nil stack) m))))))
