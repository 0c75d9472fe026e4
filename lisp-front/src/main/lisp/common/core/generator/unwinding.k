; Suspending generated code, and leaving it from afar.
;
; A special binding, an unwind-protect, a catch, and a block or tagbody that a closure can leave, each have a slot of
; the stack and a guard. A call's site lists the guards around it, innermost first. So they cost nothing until
; `strip` takes the call's link off the control stack, or `throw` looks for its tag.

(record guarding
  guard-depth     ; the size of the stack when its slot is on top
  (guard-kind     ; 'binding, whose slot has a bundle of the hidden value; 'cleanup, a function; or 'catch, a tag
   guard-detail)) ; the variable's id; or for a catch, code for the stack with the value pushed

(define (guarded kind detail name plan)
  (let ((plan (holding (list name) plan)))
    (with plan guards (cons (make guarding guard-depth (depth-of plan) guard-kind kind guard-detail detail)
                            plan.guards))))

(define resume-generated (code (link value m) (apply link.site.next (cons value link.saved) m)))

(define (site-for caller plan next)
  (make site resume resume-generated role (if caller call-role inner-call-role) detail (and caller (car caller))
             next next
             around plan.guards site-root plan.plan-root
             unwind (and plan.guards unwind-guard) site-place (and caller (cdr caller))))

; Passes on the suspension of a call.
(define (suspend-at site args stack suspension)
  (within (lambda (m) (push-call site args stack m)) suspension))

; The same, with the function itself as the frame's operator.
(define (suspend-invocation site f args stack suspension) (suspend-at (with site detail f) args stack suspension))

; For a call that is too rare to have code of its own.
(define (finish-at site args stack result)
  (if (returned? result) (apply site.next (cons (cdr result) stack) (car result)) (suspend-at site args stack result)))

(define (call-at site id args stack m) (finish-at site args stack (call-global id args m)))

(define (pause-there site stack m)
  (suspend-at site nil stack (with-stack (lambda (m) (m.on-pause nil (lambda (m) (return nil m)) m)) m)))

(define (stack-at guard link) (drop (- (length link.saved) guard.guard-depth) link.saved))
(define (rebind-special id (_ . hidden) m) (with m specials (heap-set m.specials id hidden)))

; Undoes the top link's first guard, and calls (then machine) with the link still there, less that guard.
(define (unwind-guard kept then m)
  (let ((link m.stack)
        ((guard . outer) link.site.around)
        (slot (car (stack-at guard link)))
        (m (with m stack.site (with link.site role plain-role around outer unwind (and outer link.site.unwind)))))
    (match guard.guard-kind
      ('binding (then (rebind-special guard.guard-detail slot m)))
      ('cleanup (let ((m (expecting kept (lambda (_ m) (then m)) m))) (invoke slot nil m)))
      (_ (then m)))))

(define (catches? tag guard link) (and (equal? guard.guard-kind 'catch) (eq? tag (car (stack-at guard link)))))

(define (throw-to tag value m)
  (with-stack
   (lambda (m)
     (let ((count (distance (lambda (link)
                              (and link.site.unwind (find (lambda (guard) (catches? tag guard link)) link.site.around)))
                            m))
           (kept (list tag value)))
       (if count
           (strip count kept
                  (lambda (m)
                    (loop land ((m m))
                      (let ((link m.stack) (guard (car link.site.around)))
                        (if (catches? tag guard link)
                            (apply guard.guard-detail (cons value (stack-at guard link)) (with m stack link.parent))
                            (unwind-guard kept (lambda (m) (land m)) m)))))
                  m)
           (call-library (private "NO-CATCHER") (if (kind? tag cell-kind) nil (list tag)) m))))
   m))
