; `check --faults`: a run in which each thing that can fail is a request, so that the driver can refuse it. The driver
; knows only what these entries tell it; see docs/faults.md.
;
; Output is unbuffered, so each write is a request already. A built-in that can fail is not compiled in line, and there
; is never any fuel, so its call pauses. It then makes the request (call).

(include "aftermath.k" "l110.k")

; It is m.overseer.notes.
(record probe
  calls-left       ; until the next true pause
  (fallible        ; (kept machine): for a call that has paused, nil, or a function of the machine that makes it fail
   arm)            ; (machine): whatever else the dialect needs for a try
  aftermath)       ; nil until a fault has been injected

(macro (probe-of m) (.notes (.overseer m)))
(macro (with-probe m field value) (with m overseer.notes (with (probe-of m) field value)))

(define (probed fallible arm m)
  (with m unbuffered t fuel nil on-pause pause-at-each-call
          overseer (make overseer on-error note-dispatch
                                  notes (make probe calls-left calls-between-pauses fallible fallible arm arm))))

(define (pause-at-each-call kept then m)
  (let ((probe (probe-of m)))
    (if (= probe.calls-left 0)
        (pause kept (lambda (m) (pause-at-each-call kept then (with m fuel nil)))
               (with-probe m calls-left calls-between-pauses))
        (let ((failure (probe.fallible kept m)) (m (with-probe m calls-left (- probe.calls-left 1))))
          (if failure (ask (list 'call) (lambda ((ok . _) m) (if ok (then m) (failure m))) m) (then m))))))

(define injected-words "an injected fault")

(define (frame-place link m) (if link.site.pending (place-of-form (car link.site.pending) m) link.site.site-place))

; The innermost frame that was read from source, or else the top-level form.
(define (nearest-place link m)
  (let ((place (if link.parent (and (frame? link) (frame-place link m)) m.place)))
    (cond ((and place (car place)) (place-text place))
          (link.parent (nearest-place link.parent m))
          (else "the top level"))))

; The system's own words have no frame to fail in.
(define (can-fail? request m)
  (match request
    (('write id . _) (and (<= terminal id) (not (and m.protocol (= id (car m.protocol))))))
    (('flush id) (<= terminal id))
    ((operation . _) (member? operation '(call read open close replace remove temporary exec edit)))))

; (point state . request). The point is nil, or (place . operator) if the request may be refused.
(define (with-point step)
  (let ((((_ . m) . request) step))
    (cons (and (not (.aftermath (probe-of m))) (not (output-due? m)) (can-fail? request m)
               (cons (nearest-place m.stack m) (operator-text (.detail (.site (frame-at-or-below m.stack))) m)))
          (output-first step))))

; `faults-start` is like `start`, but gives a step with its point. `faults-inject` takes the state of a point, and gives
; the one in which to refuse the request. `faults-aftermath` takes a later state to two strings, each of which may be
; empty: where the fault was handled, and how a cleanup failed.
(define (fault-entries starting)
  (list (cons 'faults-start (code (sources options) (with-point (drive (start-on sources (starting options))))))
        (cons 'faults-resume (code (state reply) (with-point (resume state reply nil))))
        (cons 'faults-inject (code ((then . m)) (cons then (armed m))))
        (cons 'faults-aftermath (code ((_ . m)) (aftermath-texts m)))))
