; Each call and backward jump takes an item from m.fuel. When none is left the machine pauses, to do
; what would be too dear at each call: to measure the stack, to sweep, and to let the driver speak.

(define default-depth-limit 1000000)

; Calls beyond the limit for an error handler and for cleanups, until the overflow has been left.
(define emergency-calls 1000)

(define calls-between-pauses 16384)

; It is made when it is first needed, since a stored program would have to spell it out.
(define (with-full-tank m)
  (if m.full-tank
      m
      (with m full-tank (fold (lambda (tank _) (append tank tank)) (list nil) (const (take 14 all-characters))))))

; Goes on with (then machine). `kept` has the values that `then` holds.
(define (pause kept then m)
  (let ((m (with-full-tank (take-census m)))
        (room (- (if m.headroom (+ m.depth-limit emergency-calls) m.depth-limit) m.depth))
        (m (with m fuel (if (< room calls-between-pauses) (take room m.full-tank) m.full-tank))))
    (cond (m.alert (take-alert m.alert (expecting kept (lambda (_ m) (then m)) (with m alert nil))))
          ((and (< room 0) (stamped? m.stack)) (exhaust "control stack overflow" nil (with m headroom t)))
          (else (checkpoint (lambda (m) (if m.alert (pause kept then m) (then m)))
                            (if (sweep-due? m) (sweep kept m) m))))))

(define (exhaust message hints m) (fail-with (make trouble message message hints hints resetting t) m))

(define memory-hint "hint: ESPALIER_MAX_MEMORY sets how much memory there is, as in ESPALIER_MAX_MEMORY=4g")

; The census is how the depth of the stack is known. It has the stamps of the frames at the last pause, newest first,
; and m.depth their number. So only the frames made since need to be walked.
(define (take-census m)
  (loop down ((link m.stack) (newer nil))
    (cond ((not (stamped? link)) (down link.parent newer))
          ((< m.census-stamp link.stamp) (down link.parent (cons link.stamp newer)))
          (else
           (loop forget ((census m.census) (depth m.depth))
             (if (and census (< link.stamp (car census)))
                 (forget (cdr census) (- depth 1))
                 (with m census (append (reverse newer) census)
                         depth (+ depth (length newer))
                         census-stamp m.last-stamp)))))))

; Like `resume`, for a step that would reach no pause: the alert is taken before the reply.
(define (force (then . m) reply alert)
  (drive (take-alert alert (expecting nil (lambda (_ m) (then reply m)) (with m alert nil)))))

(define (take-alert alert m)
  (match alert
    ('interrupt (interrupt m))
    ('memory (exhaust "memory overflow" (list memory-hint) (push-frame call-role (sym eval) nil nil m)))
    ('abandon (say "t\n" (lambda (m) (restart-level m.context.level m)) m))
    (_ (panic m))))
