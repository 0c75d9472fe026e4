; A heap is a table that is used as memory: its keys are addresses, which lie close together, and each entry is a list
; of one value. Under the jets its newest version is read and written in place. A range is (from . count).

(define (heap-ref heap address otherwise) (let ((entry (table-get heap address))) (if entry (car entry) otherwise)))
(define (heap-set heap address value) (table-put heap address (list value)))

; The values in a range, last first, but for nil and integers.
(define (heap-values-onto heap (from . count) later)
  (if (< 0 count)
      (let ((x (heap-ref heap from nil)))
        (heap-values-onto heap (cons (+ from 1) (- count 1)) (if (and x (car x)) (cons x later) later)))
      later))

; The heap with only what is in these ranges.
(define (heap-within heap ranges)
  (fold (lambda (kept (from . count))
          (loop next ((kept kept) (address from) (count count))
            (if (< 0 count)
                (let ((entry (table-get heap address)))
                  (next (if entry (table-put kept address entry) kept) (+ address 1) (- count 1)))
                kept)))
        nil
        ranges))

; Marks are a heap of words, with a bit for each key.
(macro (marked? key marks) (not (= (bit-and (heap-ref marks (shift key -5) 0) (shift 1 (bit-and key 31))) 0)))

(define (marking key marks)
  (heap-set marks (shift key -5) (bit-or (heap-ref marks (shift key -5) 0) (shift 1 (bit-and key 31)))))

; Marks the boxes that a root reaches through boxes alone. It counts them, and gives the store `kept` their entries.
; What else it meets, but for nil and integers, goes onto `found`. Gives ((marks kept . count) . found).
(define (box-mark store (marks kept . count) (root . found))
  (loop next ((waiting (list root)) (marks marks) (kept kept) (count count) (found found))
    (if waiting
        (let (((x . later) waiting))
          (cond ((not (box? x)) (next later marks kept count (if (and x (car x)) (cons x found) found)))
                ((marked? (box-key x) marks) (next later marks kept count found))
                (else
                 (let ((sides (store-get store (box-key x))))
                   (next (cons (box-left store x) (box-right store x) later) (marking (box-key x) marks)
                         (if sides (box-change kept x sides) kept) (+ count 1) found)))))
        (cons (cons marks kept count) found))))
