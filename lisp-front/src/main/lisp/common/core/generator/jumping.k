; Generates the forms that control can leave early, and the ways out of them. A jump within a function is
; plain code. One out of a closure is a throw to a tag, which the closure has captured as if it were a variable.

(record target
  target-plan    ; where a jump arrives
  (arrival       ; for a block, the destination
   later-runs))  ; for a tagbody, (index . code) for the runs ahead

; Code for the stack (value slot . rest), which undoes a guard and goes on with (value . rest). The plan is that of the
; rest.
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
                                 (apply run (cons (cons (const (list bundle-kind)) (special-entry m.specials id)) stack)
                                        (with m specials (heap-set m.specials id (list value)))))
                               run)))))

; Code for the plan's stack with a value pushed, which goes on with that value on the stack of an outer plan.
(define (departure plan outer next)
  (let ((guard (and plan.guards (car plan.guards))) (depth (depth-of plan)))
    (if (and guard (< (depth-of outer) guard.guard-depth))
        (let ((below (with plan layout (drop (- depth (- guard.guard-depth 1)) plan.layout) guards (cdr plan.guards))))
          (sliding (- depth guard.guard-depth)
                   (releasing guard.guard-kind guard.guard-detail below (departure below outer next))))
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

; Code cannot contain itself, so a tagbody with a jump back is a loop of the virtual machine, which begins by choosing
; a run. It has two slots: its tag, if a closure has a jump, and below that its own code.
(define (generate-tagbody (level escapes . revisited) runs plan to)
  (let ((looping (or escapes revisited))
        (landing (code ((index . stack) m) (jump-back index stack m)))
        (inner (cond (escapes (guarded 'catch landing level (one-more plan)))
                     (looping (one-more (one-more plan)))
                     (else plan)))
        (leave (sliding (if looping 2 0) to.onward))
        (codes (fold (lambda (later (run . index))
                       (let ((next (if later (cdar later) (code (stack m) (apply leave (cons nil stack) m)))))
                         (cons (cons index (generate-statement run (aiming level (make target target-plan inner
                                                                                              later-runs later) inner)
                                                               next))
                               later)))
                     nil
                     (reverse (pair-up runs (levels-from 0 runs)))))
        ((first . others) (if (immediate? (car runs)) (cdr codes) codes)))
    (if looping
        (let ((choose (fold (lambda (rest (index . start))
                              (code (wanted s) (if (= wanted index) (apply start s) (apply rest wanted s))))
                            (code (_ s) (apply (cdr first) s))
                            (filter (lambda ((index . _)) (or escapes (member? index revisited))) others)))
              (whole (refer-code (code (again index (tag . stack) m)
                                   (apply choose index (cons tag (code-slot again) stack) m))))
              (enter (code (s) (apply whole (car first) s))))
          (if escapes (with-new-tag enter) (code (stack m) (apply enter (cons nil stack) m))))
        (cdr first))))

(macro (jump-back index slots m) (let (((tag (_ . again) . stack) slots)) (meta (cons again index (cons tag stack) m))))

(define (generate-go (level . index) plan)
  (match (assoc level plan.targets)
    (nil (generate-throw level (list 'constant index) plan))
    ((_ . target)
     (let ((ahead (assoc index target.later-runs))
           (jump (if ahead (cdr ahead) (backward target.target-plan (code (stack m) (jump-back index stack m)))))
           (leave (departure plan target.target-plan (cdr (discarding jump)))))
       (code (stack m) (apply leave (cons nil stack) m))))))
