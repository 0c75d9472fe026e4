; What an error does. The handler sees it first; then the nearest errorset, file or loop takes it;
; and if there is none, the run ends.

(define (operator-text operator m) (if (named? operator) (name-of operator) (brief operator m)))

(define (trouble-lines message operator m)
  (list message (string-concat (list "breaking\t" (operator-text operator m)))))

(define (hyphenated message) (map (lambda (c) (if (equal? c #\space) #\- c)) message))

; A built-in has failed, so it calls `error`, and returns whatever that returns.
(define (take-trouble trouble m)
  (if trouble.message
      (let ((operator m.stack.site.detail)
            (problem (or trouble.problem (atom-named (hyphenated trouble.message)))))
        (signal trouble
                (trouble-lines trouble.message operator m)
                m.context.listening
                (push-frame error-call-role (sym error) (list problem operator) nil m)))
      (signal trouble (mdl-lines m) t m)))

(define (argument-lines m) (map (lambda (x) (printed x m)) m.stack.args))
(define (mdl-lines m) (cons "*ERROR*" (argument-lines m)))

; The frame of `error` is on top. `lines` is the message, and `listening` chooses the voice.
(define (signal trouble lines listening m)
  (if m.dialect
      (m.dialect.on-signal lines (expecting nil (lambda (_ m) (signal-onward trouble lines listening m)) m))
      (signal-onward trouble lines listening m)))

(define (signal-onward trouble lines listening m)
  (let ((m (with m last-message lines))
        (go-on (lambda (m)
                 ((if m.transaction m.transaction.on-failure dispatch) trouble lines listening
                  (with m last-message lines)))))
    (if (and m.handler (not m.context.handling))
        (let ((frame m.stack) ((args . m) (uncharged m (new-list frame.args m))))
          (m.on-apply m.handler (list (frame-value frame frame.stamp) args)
                (expecting nil (lambda (_ m) (go-on (leave-extent m)))
                           (enter-extent 'handler (with m.context handling t focus frame) nil nil nil m))))
        (go-on m))))

(define (dispatch trouble lines listening m)
  ((if m.overseer m.overseer.on-error dispatch-plainly) trouble lines listening m))

(define (dispatch-plainly trouble lines listening m)
  (let ((context m.context) (shown (lambda () (append (spoken (if listening (mdl-lines m) lines) m) trouble.hints))))
    (cond ((and context.in-file (< m.stoponerror 0)) (tell (shown) (lambda (m) (restart 'file m)) m))
          ((equal? context.catcher 'errorset)
           (if context.quiet (restart 'errorset m) (tell (shown) (lambda (m) (restart 'errorset m)) m)))
          ((not (or context.catcher m.debugging))
           (die (concat (abridged (spoken lines m)) trouble.hints (backtrace m)) m))
          (trouble.resetting
           (converse (spoken (list (concat (car lines) "; reset generated")) m) (lambda (m) (restart 'top m)) m))
          (else (m.on-loop (shown) trouble listening (not listening) (stop-exhausted-counter m))))))

(define most-report-lines 12)
(define most-report-bytes 1600)

; A report may quote data of any size, and must still fit a screen.
(define (abridged lines)
  (loop next ((lines lines) (count 0) (room most-report-bytes))
    (cond ((not lines) nil)
          ((= count most-report-lines) (list "..."))
          ((drop room (car lines))
           (list (append (take (- room (span-while continuation-bytes (reverse (take (+ room 1) (car lines)))))
                               (car lines))
                         "...")))
          (else (cons (car lines) (next (cdr lines) (+ count 1) (- room (length (car lines)))))))))

; Or nothing could be done in the break.
(define (stop-exhausted-counter m)
  (if (exhausted? m) (stop-counter m) m))

; Cleanups run first. If one fails in its turn, both reports are given.
(define (die report m)
  (let ((m (with m last-words (append m.last-words report))))
    (strip (distance (lambda (link) (not link.parent)) m)
           nil
           (lambda (m) (finish 1 m.last-words m))
           m)))

(define (finish status lines m) (ask (cons 'exit status lines) nil m))

; A key has stopped the program. No errorset or handler may hide that.
(define (interrupt m)
  (let ((running (frame-at-or-below m.stack))
        (m (push-frame call-role (sym error) (list (sym interrupt) running.site.detail) nil m))
        (lines (trouble-lines "interrupt" running.site.detail m)))
    (m.on-loop (spoken (if m.context.listening (mdl-lines m) lines) m)
                (make trouble continuing return)
                m.context.listening
                (not m.context.listening)
                m)))

(define frames-shown 20)

; Each frame, and then its place if the call was read from source. The top-level form's comes last.
(define (backtrace m)
  (let ((at (lambda (place) (and place (car place) (list (append (in-case "  at " m) (place-text place)))))))
    (loop down ((link m.stack) (lines nil) (count 0) (last nil))
      (cond ((not link.parent)
             (concat (reverse lines)
                     (and (< frames-shown count)
                          (spoken (list (concat "  and " (integer->string (- count frames-shown)) " more")) m))
                     (and (or (< frames-shown count) (not (equal? last m.place))) (at m.place))))
            ((or (not (frame? link)) (role? link error-call-role)) (down link.parent lines count last))
            ((< count frames-shown)
             (let ((application (car (new-list (cons link.site.detail (frame-arguments link m)) m)))
                   (place (if link.site.pending (place-of-form (car link.site.pending) m) link.site.site-place)))
               (down link.parent
                     (append (at place) (cons (in-case (append "  in " (brief application m)) m) lines))
                     (+ count 1)
                     place)))
            (else (down link.parent lines (+ count 1) last))))))
