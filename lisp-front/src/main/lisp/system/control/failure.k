; How a built-in fails. Its frame is then the top link. What happens next is in errors.k.

(record trouble
  problem      ; the first argument of `error`; nil for the message with hyphens
  message
  hints        ; more lines for a person, which are not part of the message
  continuing   ; nil, or (continuing value machine) for `cont`, with the error's frame on top
  resetting)   ; true if there is no room for a break

(define (fail-with trouble m) (with-stack (lambda (m) (m.on-trouble trouble m)) m))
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
