; Arrays other than strings, of any rank. The contents are (row . layout), as in layouts.k.

(include "layouts.k")

(define (vector-of items) (cons (list->row items) (make array-layout array-size (length items))))

(define (return-vector items m) (return-object vector-kind (vector-of items) m))

; The items are in row-major order, and the dimensions are a kernel list.
(define (return-array dimensions items m)
  (let (((row . layout) (vector-of items)))
    (return-object vector-kind (cons row (with-dimensions dimensions layout)) m)))

(define (with-dimensions dimensions layout)
  (with layout array-dimensions (and (not (= (length dimensions) 1)) (list dimensions))))

; A store cannot tell nil from no entry, so this stands for it.
(define stored-nil-kind '(#\0))
(define (stored-element x) (or x (const (list (list stored-nil-kind)))))
(define (element-stored x) (and (not (kind? x stored-nil-kind)) x))

; An array that has a row has nil for its blank.
(define (vector-element (row . layout) index)
  (let ((stored (store-get layout.array-edits index)))
    (cond (stored (element-stored stored)) (row (row-get row index)) (else layout.array-blank))))

(define (vector-range contents start end)
  (loop next ((index (- end 1)) (items nil))
    (if (< index start) items (next (- index 1) (cons (vector-element contents index) items)))))

; Its elements, as far as the fill pointer.
(define (vector-items v m)
  (let ((contents (object-contents v m))) (vector-range contents 0 (active-size (cdr contents)))))

; A restriction is (type low . high) for integers from low to high, or (type nil . kind) for the values
; of one kind. The type is a Lisp type specifier, which only the library reads.
(define (admits? restriction x)
  (or (not restriction)
      (let (((_ low . high) restriction))
        (if low (and (integer? x) (<= low x) (<= x high)) (kind? x high)))))

(define (vector-parts (row . layout))
  (cons layout.array-blank
        (and layout.array-restriction (car layout.array-restriction))
        (append (map cdr (table-entries layout.array-edits))
                (loop next ((index 0) (items nil))
                  (if (and row (< index layout.array-size))
                      (next (+ index 1) (cons (row-get row index) items))
                      items)))))
