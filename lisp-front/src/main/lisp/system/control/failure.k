; How a built-in fails. Its frame is then the top link. What happens next is in errors.k.

(record trouble
  problem      ; the first argument of `error`; nil for the message with hyphens
  message      ; nil if the built-in is `error` itself
  hints        ; more lines for a person, which are not part of the message
  continuing   ; nil, or (continuing value machine) for `cont`, with the error's frame on top
  resetting)   ; true if there is no room for a break

; The action that takes a built-in's trouble, or else evaluates the form in a cell. An errorset can often do
; without the stack for these (see catching.k), so given no machine it tells which: (trouble . cell).
(define (open-action trouble cell)
  (lambda (m)
    (cond ((not m) (cons trouble cell)) (trouble (m.on-trouble trouble m)) (else (m.on-evaluate (head cell m) m)))))

; A closure's left side is its code.
(define (open-action? action) (equal? (car action) (const (car (open-action nil nil)))))

(define (fail-with trouble m) (with-stack (open-action trouble nil) m))
(define (fail message m) (fail-with (make trouble message message) m))
(define (fail-because message hint m) (fail-with (make trouble message message hints (list (concat "hint: " hint))) m))
(define (fail-type message m) (fail-with (make trouble problem (sym arg-wrong-type) message message) m))

(define (bad-argument m) (fail-type "bad arg to special subr" m))
(define (cannot-follow m) (fail-type "can't follow car or cdr" m))
(define (endless-list m) (fail-because "bad arg to special subr" "the list is circular" m))
(define (no-prog m) (fail "no prog to go to or return from" m))
(define (cons-trap m) (fail "cons counter trap" (spend-all m)))

; Returns a (value . machine) made from `before`, unless its pairs were more than is allowed.
(define (return-new before (value . m)) (if (overdrawn? m) (cons-trap before) (return value m)))

(define (return-atom name m)
  (if (too-long? name) (fail-because "atom too long" name-limit m) (return (atom-named name) m)))
