; Arrays other than strings, of any rank. The contents are (row . layout), as in layouts.k.

(include "layouts.k")

(define (return-elements items layout m)
  (return-with-layout vector-kind (list->row items) (with layout array-size (length items)) m))

(define (return-vector items m) (return-elements items (const (make array-layout)) m))

; The items are in row-major order, and the dimensions are a kernel list.
(define (return-array dimensions items m) (return-elements items (with-dimensions dimensions (make array-layout)) m))

(define (with-dimensions dimensions layout)
  (with layout array-dimensions (and (not (= (length dimensions) 1)) (list dimensions))))

; Only a fill pointer, or growth, changes an array's contents.
(define (vector-contents v m) (if (simple-layout? (cddr v)) (cdr v) (object-contents v m)))

; An array that has a row has nil for its blank.
(define (vector-element (row . layout) index m)
  (heap-ref m.objects (+ layout.array-start index) (if row (row-get row index) layout.array-blank)))

(define (vector-range contents start end m)
  (loop next ((index (- end 1)) (items nil))
    (if (< index start) items (next (- index 1) (cons (vector-element contents index m) items)))))

; Its elements, as far as the fill pointer.
(define (vector-items v m)
  (let ((contents (vector-contents v m))) (vector-range contents 0 (active-size (cdr contents)) m)))

; A restriction is (type low . high) for integers from low to high, or (type nil . kind) for the values
; of one kind. The type is a Lisp type specifier, which only the library reads.
(define (admits? restriction x)
  (or (not restriction)
      (let (((_ low . high) restriction))
        (if low (and (integer? x) (<= low x) (<= x high)) (kind? x high)))))

; What it was made with.
(define (vector-parts (row . layout))
  (cons layout.array-blank
        (and layout.array-restriction (car layout.array-restriction))
        (loop next ((index 0) (items nil))
          (if (and row (< index layout.array-size)) (next (+ index 1) (cons (row-get row index) items)) items))))
