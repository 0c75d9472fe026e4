; What becomes of an injected fault: which handler takes it, and whether a cleanup fails on the way there.

(record aftermath
  fault-stamp      ; an error is the fault itself while this frame is on the stack
  fault-condition  ; in a dialect that has conditions, a list of the fault's, since a handler may signal it again
  handled-by       ; text
  cleaning         ; true while a cleanup runs
  cleanup-failure) ; text about an error in a cleanup that has not yet finished

(macro (aftermath-of m) (.aftermath (probe-of m)))
(macro (with-aftermath m field value) (with-probe m aftermath (with (aftermath-of m) field value)))

; The rest of a try runs at full speed.
(define (armed m)
  ((.arm (probe-of m))
   (with-probe (with m on-pause pause) aftermath (make aftermath fault-stamp (.stamp (frame-at-or-below m.stack))))))

(define (aftermath-texts m) (let ((after (aftermath-of m))) (list after.handled-by after.cleanup-failure)))

(define (at-fault? m) (on-stack? (.fault-stamp (aftermath-of m)) m))

(define (note-dispatch trouble lines listening m)
  (dispatch-plainly trouble lines listening
                    (cond ((not (aftermath-of m)) m)
                          ((at-fault? m) (with-aftermath m handled-by (errorset-text m)))
                          (else (note-later-error (and lines (car lines)) m)))))

(define (errorset-text m)
  (and (equal? m.context.catcher 'errorset)
       (loop down ((link m.stack))
         (if (and (role? link extent-role) (equal? (.purpose (extent-of link)) 'errorset))
             (append "at " (nearest-place link m))
             (down link.parent)))))

(define (note-later-error message m)
  (let ((after (aftermath-of m)))
    (if (and after.cleaning (not after.cleanup-failure))
        (with-aftermath m cleanup-failure (concat (nearest-place m.stack m) ": " message))
        m)))

; Calls (clean finished machine). A cleanup that comes to its end has not failed, whatever errors it has handled.
(define (watching-cleanup clean m)
  (let ((before (aftermath-of m)))
    (clean (lambda (m)
             (with-aftermath (with-aftermath m cleaning before.cleaning) cleanup-failure before.cleanup-failure))
           (with-aftermath m cleaning t))))

(define (links-from link) (loop down ((link link) (above nil)) (if link (down link.parent (cons link above)) above)))
