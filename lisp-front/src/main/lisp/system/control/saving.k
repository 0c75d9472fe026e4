; A job that may be saved; see docs/saved-jobs.md, which gives the requests as stored format. The driver only keeps
; (state . request), so all that a job does when it is resumed is here, and is part of the state.

(define saving-overseer (make overseer on-error stop-or-dispatch))

(define (stop-or-dispatch trouble lines listening m)
  (let ((context m.context) (report (append (abridged (spoken lines m)) trouble.hints)))
    (cond ((and context.in-file (< m.stoponerror 0)) (dispatch-plainly trouble lines listening m))
          ((and (equal? context.catcher 'loop) (equal? context.prompting 'job)) (command-failed report m))
          ((or context.catcher m.debugging) (dispatch-plainly trouble lines listening m))
          (else
           (ask (cons 'stopped (append report (backtrace m)))
                (lambda ((resumed . _) m)
                  (if resumed
                      (enter-job-break trouble (stop-exhausted-counter m))
                      (dispatch-plainly trouble lines listening m)))
                m)))))

; Unlike other breaks it leaves port nil alone, since the job's input and output must go on as if it had never stopped.
(define (enter-job-break trouble m)
  (enter-commands
   (enter-extent 'loop
                (make context level (+ m.context.level 1) catcher 'loop prompting 'job trouble trouble focus m.stack
                              handling m.context.handling)
                nil nil enter-commands m)))

(define commands-mark (list (list closure-kind) 'commands))

; Its link tells the driver when control leaves the break.
(define (enter-commands m)
  (let ((m (expecting nil return m)))
    (take-command 'form nil (new-input "command")
                  (with m stack.site (with m.stack.site detail commands-mark unwind leave-commands)))))

(define (leave-commands _ then m) (ask (list 'continue) (lambda (_ m) (then m)) (with m stack.site.unwind nil)))

(define (answer-command text then m) (ask (cons 'write dialogue text) (lambda (_ m) (then m)) m))

; `wanted` is what to ask for if the input has no whole form.
(define (take-command wanted nests input m)
  (let (((outcome . m) (uncharged m ((command-parser m) nests input m))))
    (match outcome
      (('done input _ . form)
       (evaluate-command form (expecting nil (lambda (value m)
                                               (show-command value (lambda (m) (take-command 'form nil input m)) m))
                                         m)))
      (('more input _ . nests)
       (ask (list 'command (if (or nests input.text) 'rest wanted))
            (lambda ((_ . text) m) (take-command 'form nests (extend input (if m.upper-case (downcase text) text)) m))
            m))
      (('wrong _ . trouble) (command-failed (cons trouble.message trouble.hints) m)))))

(define (show-command value then m)
  (if m.dialect
      (m.dialect.on-show value (expecting nil (lambda (text m) (answer-command text then m)) m))
      (answer-command (in-case (append (printed value m) "\n") m) then m)))

; There is no deeper break, so `erret` and `retry` still mean the job's own error.
(define (command-failed report m)
  (answer-command (lines-text report)
                  (lambda (m)
                    (strip (distance (lambda (link) (equal? link.site.detail commands-mark)) m)
                           nil
                           (lambda (m) (take-command 'again nil (new-input "command") m))
                           m))
                  m))
