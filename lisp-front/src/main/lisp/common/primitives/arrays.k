; Operations on arrays, strings among them; see core/values/layouts.k.

(define (general-array? x) (kind? x vector-kind))
(define (array? x) (or (general-array? x) (string? x)))

(define (layout-of a m)
  (let ((contents (object-contents a m))) (if (string? a) (string-layout contents) (cdr contents))))

(define (vector? x m) (if (general-array? x) (not (.array-dimensions (cdr (object-contents x m)))) (string? x)))
(define (simple-array? a m) (let (((_ . layout) (object-contents a m))) (or (not layout) (simple-layout? layout))))

(define (simple-vector? x m)
  (and (general-array? x)
       (let (((_ . layout) (object-contents x m)))
         (and (simple-layout? layout) (not layout.array-dimensions) (not layout.array-restriction)))))

(define (dimensions-of layout) (if layout.array-dimensions (car layout.array-dimensions) (list layout.array-size)))

; These three give the row-major index for the subscripts, or nil.
(define (vector-index layout i) (and (not layout.array-dimensions) (index-below? i layout.array-size) i))
(define (simple-index layout i) (and (simple-layout? layout) (not layout.array-restriction) (vector-index layout i)))

(define (matrix-index layout i j)
  (match layout.array-dimensions
    (((rows columns)) (and (index-below? i rows) (index-below? j columns) (+ (* i columns) j)))
    (_ nil)))

(macro (read-element a m (layout index))
  (let ((contents (vector-contents a m)) (layout (cdr contents)) (place index))
    (if place (accepted (vector-element contents place m)) declined)))

(macro (write-element new a m (layout index))
  (let ((layout (cdr (vector-contents a m))) (place index))
    (if (and place (admits? (.array-restriction layout) new))
        (return new (write-element-at layout place new m))
        declined)))

(define (quick-aref a i m)
  (cond ((general-array? a) (read-element a m (layout (vector-index layout i))))
        ((string? a) (quick-char a i m))
        (else declined)))

(define (write-aref new a i m)
  (cond ((general-array? a) (write-element new a m (layout (vector-index layout i))))
        ((string? a) (write-char new a i m))
        (else declined)))

(define (write-row-major new a i m) (if (string? a) (write-char new a i m) (write-element new a m (layout i))))

(define (with-layout a layout m) (change-object a (cons (car (object-contents a m)) layout) m))

(define (with-size a size m) (let (((layout . m) (relocated (layout-of a m) size m))) (with-layout a layout m)))

; Declines unless there is room.
(define (quick-push new v m)
  (let ((fill (and (array? v) (.array-fill (layout-of v m))))
        (result (if fill (write-aref new v fill m) declined)))
    (if (returned? result)
        (let ((m (car result))) (return fill (with-layout v (with (layout-of v m) array-fill (+ fill 1)) m)))
        declined)))

; A new array with the elements of one that has never been written to.
(define (return-variant a layout m) (return-with-layout (caar a) (cadr a) layout m))

(define (return-vector-like v items m)
  (if (string? v)
      (return-string (characters-text items) m)
      (return-elements items (make array-layout array-restriction (.array-restriction (layout-of v m))) m)))

(define (return-blank-vector size blank m)
  (return-with-layout vector-kind nil (make array-layout array-size size array-blank blank) m))

(define (quick-vector size blank m) (if (index-below? size largest-array) (return-blank-vector size blank m) declined))

(define (active-items v m) (if (string? v) (string-characters v m) (vector-items v m)))

(define (return-subvector v start end m)
  (let ((contents (object-contents v m)))
    (if (string? v)
        (return-string (string-part contents start end m) m)
        (return-vector-like v (vector-range contents start end m) m))))

(define array-primitives
  (list
   (pure "%ARRAYP" (x) m (truth (array? x)))
   (pure "%VECTORP" (x) m (truth (vector? x m)))
   (pure "%SIMPLE-VECTOR-P" (x) m (truth (simple-vector? x m)))
   (pure "%SIMPLE-ARRAY-P" (a) m (truth (simple-array? a m)))
   (pure "%LARGEST-ARRAY" () m largest-array)
   (pure "%ARRAY-SIZE" (a) m (.array-size (layout-of a m)))
   (pure "%FILL-POINTER" (a) m (.array-fill (layout-of a m)))
   (effect "%ARRAY-DIMENSIONS" (a) m (return-list (dimensions-of (layout-of a m)) m))
   (pure "%ELEMENT-TYPE" (a) m
     (let ((restriction (.array-restriction (layout-of a m)))) (and restriction (car restriction))))
   (pure "%ADMITS" (a x) m (truth (if (string? a) (character? x) (admits? (.array-restriction (layout-of a m)) x))))
   (pure "%ARRAY-REF" (a i) m (if (string? a) (cdr (quick-char a i m)) (vector-element (vector-contents a m) i m)))
   (effect "%ARRAY-SET" (new a i) m (write-row-major new a i m))
   (effect "%SET-FILL-POINTER" (v fill) m (return fill (with-layout v (with (layout-of v m) array-fill fill) m)))
   (effect "%ENLARGE" (v size) m (return v (with-size v size m)))
   ; Gives a simple string all of a new one's characters at once.
   (effect "%TAKE-OVER" (s other) m (return s (change-object s (cdr other) m)))

   (effect "%MAKE-VECTOR" (size blank) m (return-blank-vector size blank m))
   (effect "%LIST-TO-VECTOR" (items) m (return-vector (items-of items m) m))
   (effect "%VECTOR-LIKE" (v items) m (return-vector-like v (items-of items m) m))
   (effect "%VECTOR-TO-LIST" (v) m (return-list (active-items v m) m))
   (effect "%SUBVECTOR" (v start end) m (return-subvector v start end m))
   ; The elements are to be integers from low to high or, if low is nil, of the same kind as high.
   (effect "%RESTRICTED" (v type low high) m
     (return-variant v (with (layout-of v m) array-restriction (cons type low (if low high (caar high)))) m))
   (effect "%SHAPED" (a dimensions fill adjustable) m
     (return-variant a (with (with-dimensions (items-of dimensions m) (layout-of a m)) array-fill fill
                                                                                       array-adjustable adjustable) m))

   (effect-case "MAKE-ARRAY" (size) m (quick-vector size 0 m))
   (effect-case "MAKE-ARRAY" (size keyword blank) m
     (if (eq? keyword (const (keyword-symbol "INITIAL-ELEMENT"))) (quick-vector size blank m) declined))
   (pure "ARRAYP" (x) m (truth (array? x)))
   (pure "VECTORP" (x) m (truth (vector? x m)))
   (pure-case "AREF" (a i) m (quick-aref a i m))
   (effect-case "(SETF AREF)" (new a i) m (write-aref new a i m))
   (pure-case "AREF" (a i j) m (if (general-array? a) (read-element a m (layout (matrix-index layout i j))) declined))
   (effect-case "(SETF AREF)" (new a i j) m
     (if (general-array? a) (write-element new a m (layout (matrix-index layout i j))) declined))
   (pure-case "SVREF" (v i) m (if (general-array? v) (read-element v m (layout (simple-index layout i))) declined))
   (effect-case "(SETF SVREF)" (new v i) m
     (if (general-array? v) (write-element new v m (layout (simple-index layout i))) declined))
   (effect-case "VECTOR-PUSH" (new v) m (quick-push new v m))
   (effect-case "VECTOR-PUSH-EXTEND" (new v) m (quick-push new v m))))
