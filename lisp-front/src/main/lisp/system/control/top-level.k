; The top level works through its agenda, and then is the console or ends. `reset` comes back here,
; so in a file it goes on with the next form.
;
; An item of the agenda is (place . form), or (nil . trouble) where a source could not be read.

(define (start m)
  (let ((bottom (cons (frame-site call-role (sym toplevel) nil) nil nil nil 0))
        (m (with m stack bottom context (make context level 0 focus bottom))))
    (top-level (enter-extent 'top m.context nil nil top-level m))))

; Starts on a list of (name . text), after any warnings about them.
(define (start-on sources m)
  (let (((forms . m) (read-sources (command-parser m) sources m)))
    (tell (and (not m.dialect) (source-warnings forms nil m)) start (with m agenda (agenda-of forms) doubts nil))))

(define (top-level m)
  (cond (m.agenda
         (next-item (enter-extent 'file (with m.context in-file t catcher (and m.console 'loop)) nil nil next-item m)))
        (m.console (m.on-repeat (with m place nil context (with m.context catcher 'loop prompting t))))
        (else (finish 0 nil m))))

(define (next-item m)
  (match m.agenda
    (nil (top-level (leave-extent m)))
    (((nil . trouble) . later)
     (fail-with trouble
                (push-frame call-role (sym read) nil nil
                            (expecting nil (lambda (_ m) (next-item m)) (with m agenda later place nil)))))
    (((place . form) . later)
     (checkpoint (lambda (m)
                   (evaluate-command form (expecting nil (lambda (value m) (next-item (with m last-value value))) m)))
                 (with m agenda later place place last-words nil last-value nil)))))

(define (configured options m)
  (with m upper-case (member? 'upper-case options)
          debugging (member? 'debug options)
          overseer (and (member? 'saving options) saving-overseer)
          console (member? 'console options)
          attended (member? 'attended options)
          unbuffered (or (member? 'unbuffered options) (member? 'upper-case options))
          no-warnings (member? 'no-warnings options)))
