; Frames as values. One is good for as long as its link is on the stack.
;
; Each carries a witness: the stamp of a frame at or above it. While that one is on the stack so
; is this, which lets a walk down a deep stack skip the search at each step.

(record frame frame-identity (frame-link witness))

(define (frame-value link witness)
  (make frame frame-identity (cons frame-kind link.stamp) frame-link link witness witness))

(define (frame-at-or-below link) (if (frame? link) link (frame-at-or-below link.parent)))

(define (on-stack? stamp m)
  (loop down ((link (frame-at-or-below m.stack)))
    (if (< stamp link.stamp) (down (frame-at-or-below link.parent)) (= stamp link.stamp))))

(define (frame-arguments link m) (if (role? link quoted-call-role) (items-of (car link.args) m) link.args))

(define (last-error-frame m) (frame-value m.context.focus m.context.focus.stamp))

; Calls (then frame) if x is a good frame, or nil for that of the last error.
(define (with-frame x then m)
  (cond ((not x) (then (last-error-frame m)))
        ((not (kind? x frame-kind)) (bad-argument m))
        ((on-stack? x.witness m) (then x))
        ((on-stack? (id-of x) m) (then (with x witness (id-of x))))
        (else (fail "illegal frame" m))))

; Calls (then machine) with that link on top. Nothing can return from the oldest.
(define (strip-to-frame target kept then m)
  (if target.parent
      (strip (distance (lambda (link) (and (frame? link) (= link.stamp target.stamp))) m) kept then m)
      (restart 'top m)))
