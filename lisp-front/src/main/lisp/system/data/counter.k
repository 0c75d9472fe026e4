; The cons counter limits the pairs that a program, or an errorset, may make. The serial number counts
; every pair, so it is enough to know how many of them the program was not charged for, and the serial
; at which the next must trap: m.allowance.

(record counter
  size      ; what (count n) set, or nil for no limit
  used
  running
  since)    ; the conses that had been made when `used` was brought up to date

(define (conses m) (- m.serial m.uncounted))
(define (counting? m) (or m.counter.running m.context.charging))
(define (exhausted? m) (and m.allowance (not (< m.serial m.allowance))))
(define (overdrawn? m) (and m.allowance (< m.allowance m.serial)))

(define (conses-counted m)
  (if (counting? m) (+ m.counter.used (- (conses m) m.counter.since)) m.counter.used))

(define (tighter a b) (if (and a b) (min a b) (or a b)))

; The books are closed before a change to the counter or the context, and opened after it.
(define (close-books m) (with m counter.used (conses-counted m) counter.since (conses m)))

(define (open-books m)
  (let ((own (and m.counter.size (counting? m) (+ (conses m) (- m.counter.size m.counter.used))))
        (ceiling (tighter own m.context.ceiling)))
    (with m allowance (and ceiling (+ (max ceiling (conses m)) m.uncounted)))))

(define (stop-counter m) (open-books (with (close-books m) counter.running nil)))

(define (forgive amount m)
  (with m uncounted (+ m.uncounted amount) allowance (and m.allowance (+ m.allowance amount))))

; Takes a (value . machine) made from `before`, and does not charge for its pairs.
(define (uncharged before (value . m)) (cons value (forgive (- m.serial before.serial) m)))

; The machine as if it had consed up to its allowance.
(define (spend-all m) (forgive (- m.serial m.allowance) m))
