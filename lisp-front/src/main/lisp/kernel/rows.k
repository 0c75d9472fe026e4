; A row is a table whose keys are 0, 1, 2 and so on, made all at once from a list. Under the jets it
; is an array.

(define (list->row items)
  (loop next ((rest items) (index 0) (row nil))
    (if rest (next (cdr rest) (+ index 1) (table-put row index (car rest))) row)))

(define (row-get row index) (table-get row index))
