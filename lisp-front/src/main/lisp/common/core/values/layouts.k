; What strings and other arrays share. The contents of each are (base . layout). The base has the elements with which
; it was made, and never changes: a string's is text, and any other's is a row. What is written later goes to the
; array's own range of m.objects. So each of making, reading and writing takes constant time.

(record array-layout
  array-start             ; the address of the element whose row-major index is 0
  ((array-size
    array-fill)           ; the fill pointer, or nil
   (array-restriction     ; nil if it takes any element; see vectors.k
    (array-blank          ; the element wherever neither the base nor the heap has one
     (array-dimensions    ; (list), unless it has one dimension
      array-adjustable)))))

(define largest-array 268435456)

(define (index-below? index limit) (and (integer? index) (< -1 index) (< index limit)))

(define (active-size layout) (or layout.array-fill layout.array-size))
(define (simple-layout? layout) (not (or layout.array-fill layout.array-adjustable)))

(define (array-range layout) (cons layout.array-start layout.array-size))
(define (write-element-at layout index x m) (write-cell (+ layout.array-start index) x m))

(define (return-with-layout kind base layout m)
  (return-with-room kind (cons base (with layout array-start (+ m.serial 2))) layout.array-size m))

; (layout . machine), with a new range of this size that has what was written to the old one.
(define (relocated layout size m)
  (let ((start (+ m.serial 1)) (unwritten (const (list (list '(#\0))))))
    (loop next ((index 0) (m (with m serial (+ m.serial size))))
      (if (and layout.array-start (< index layout.array-size))
          (let ((x (heap-ref m.objects (+ layout.array-start index) unwritten)))
            (next (+ index 1) (if (kind? x '(#\0)) m (write-cell (+ start index) x m))))
          (cons (with layout array-start start array-size size) m)))))
