; What strings and other arrays share. The contents of each are (base . layout). The base has the elements
; with which it was made, and never changes: a string's is text, and any other's is a row. What is
; written later goes to the layout's store. So each of making, reading and writing takes constant time.

(record array-layout
  array-edits             ; a store, by row-major index
  ((array-size
    array-fill)           ; the fill pointer, or nil
   (array-restriction     ; nil if it takes any element; see vectors.k
    (array-blank          ; the element wherever neither the base nor the store has one
     (array-dimensions    ; (list), unless it has one dimension
      array-adjustable)))))

(define largest-array 268435456)

(define (index-below? index limit) (and (integer? index) (< -1 index) (< index limit)))

(define (active-size layout) (or layout.array-fill layout.array-size))
(define (simple-layout? layout) (not (or layout.array-fill layout.array-adjustable)))

(define (edited layout index stored) (with layout array-edits (store-put layout.array-edits index stored)))
