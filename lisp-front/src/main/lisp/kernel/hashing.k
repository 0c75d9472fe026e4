; Hash tables that lie in a heap, and keep the order of their entries. A table's area is (start . size), where the size
; is a prime. From the start it has
;
;   the number of entries that have been added, and then of those that have been removed
;   three cells for each slot: a hash, which is an integer; the value; and the holder, unless that is nil
;   for each entry in order, the address of its slot
;
; A key is sought by its tag. That is its hash, if no other key has the same. Otherwise it is (hash . form), and the
; form is the second item of its holder.

(define (hash-extent size) (+ (* 4 size) 2))
(macro (hash-slot start index) (+ (+ start 2) (* 3 index)))
(macro (hash-entry start size number) (+ (hash-slot start size) number))

; It is double hashing.
(macro (slot-after index hash size) (modulo (+ index (+ (modulo hash (- size 2)) 1)) size))

(define (hash-used heap (start . _)) (heap-ref heap start 0))
(define (hash-count heap (start . _)) (- (heap-ref heap start 0) (heap-ref heap (+ start 1) 0)))

; The address of the key's slot, or else that of a free one, negated. There must be one. It has a jet.
(define (hash-find heap (start . size) tag)
  (let ((hash (or (car tag) tag)))
    (loop next ((index (modulo hash size)))
      (let ((address (hash-slot start index)) (held (heap-ref heap address nil)))
        (cond ((not held) (negate address))
              ((and (equal? held hash) (or (not (car tag)) (equal? (cadr (heap-ref heap (+ address 2) nil)) (cdr tag))))
               address)
              (else (next (slot-after index hash size))))))))

; The key must be new. It has a jet.
(define (hash-add heap (start . size) (hash holder . value))
  (loop next ((index (modulo hash size)))
    (let ((address (hash-slot start index)))
      (if (heap-ref heap address nil)
          (next (slot-after index hash size))
          (let ((used (heap-ref heap start 0))
                (filled (heap-set (heap-set heap address hash) (+ address 1) value))
                (held (if holder (heap-set filled (+ address 2) holder) filled)))
            (heap-set (heap-set held (hash-entry start size used) address) start (+ used 1)))))))

(define removed-mark (list (list t)))

; The slot stays taken, so that the search for another key goes on past it.
(define (hash-remove heap (start . _) address)
  (let ((count (+ (heap-ref heap (+ start 1) 0) 1)))
    (heap-set (heap-set (heap-set (heap-set heap address removed-mark) (+ address 1) nil) (+ address 2) nil)
              (+ start 1) count)))

; Folds over the entries that have not been removed, oldest first.
(macro (fold-hash (result initial) (hash holder value) heap area step)
  (let (((start . size) area) (used (heap-ref heap start 0)))
    (loop next ((result initial) (number 0))
      (if (< number used)
          (let ((address (heap-ref heap (hash-entry start size number) nil)) (hash (heap-ref heap address nil)))
            (next (if (car hash)
                      result
                      (let ((value (heap-ref heap (+ address 1) nil)) (holder (heap-ref heap (+ address 2) nil))) step))
                  (+ number 1)))
          result))))

; Adds the entries of one area to another, which lies apart from it. It has a jet.
(define (hash-move heap from to)
  (fold-hash (moved heap) (hash holder value) heap from (hash-add moved to (cons hash holder value))))
