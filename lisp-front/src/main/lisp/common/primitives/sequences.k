; Quick cases of the functions that take any sequence, for calls without keywords.

(define (quick-length x m)
  (cond ((string? x) (accepted (string-length (object-contents x m))))
        ((general-array? x)
         (let (((_ . layout) (vector-contents x m)))
           (if layout.array-dimensions declined (accepted (active-size layout)))))
        (else (proper-length x m))))

(define (active-index? v i m) (and (array? v) (index-below? i (or (cdr (quick-length v m)) 0))))

(define (cell-at i x m) (and (brief-count? i) (cdr (quick-nthcdr i x m))))

(define (quick-elt x i m)
  (if (pair? x)
      (let ((cell (cell-at i x m))) (if (pair? cell) (accepted (head cell m)) declined))
      (if (active-index? x i m) (quick-aref x i m) declined)))

(define (write-elt new x i m)
  (cond ((pair? x) (write-head (cell-at i x m) new m))
        ((active-index? x i m) (write-aref new x i m))
        (else declined)))

(define (quick-subseq v start end m)
  (let ((size (and (array? v) (cdr (quick-length v m)))) (end (or end size)))
    (if (and size (index-below? end (+ size 1)) (index-below? start (+ end 1)))
        (return-subvector v start end m)
        declined)))

(define (quick-reverse x m)
  (if (string? x)
      (return-string (utf8-encode (reverse (utf8-decode (string-text x m)))) m)
      (quick-revappend x nil m)))

; It is quicker to make new pairs than to change them. Only the first is used again, as the last, so
; that whoever holds it sees what they would if all had been.
(define (quick-nreverse x m)
  (cond ((not (pair? x)) (if x declined (return nil m)))
        ((not (tail x m)) (return x m))
        (else (let ((reversed (quick-revappend (tail x m) x m)))
                (if (returned? reversed)
                    (change x (list (head x m)) (cdr reversed) (car reversed))
                    declined)))))

(define (quick-position x sequence m)
  (if (plain-string? sequence m)
      (accepted (and (character? x) (utf8-search (character-text (character-code x)) (string-text sequence m))))
      (let ((walked (walk (cell item . others) sequence m (index 0 (+ index 1)) (eq? x item) others)))
        (if (accepted? (if-stopped walked)) (accepted (and (car walked) (cdr walked))) declined))))

(define (quick-find x sequence m)
  (let ((outcome (if (string? sequence) (quick-position x sequence m) (quick-member x sequence m))))
    (if (cdr outcome) (accepted x) outcome)))

(define (quick-remove x items m)
  (with-gathered (kept (walk (cell item . others) items m (kept nil (if (eq? x item) kept (cons item kept))) nil
                             others))
    (return-reversed kept nil m)))

(define sequence-primitives
  (list
   (pure "%LENGTH" (x) m (cdr (quick-length x m)))
   (pure-case "LENGTH" (x) m (quick-length x m))
   (pure-case "ELT" (x i) m (quick-elt x i m))
   (effect-case "(SETF ELT)" (new x i) m (write-elt new x i m))
   (effect-case "SUBSEQ" (v start) m (quick-subseq v start nil m))
   (effect-case "SUBSEQ" (v start end) m (quick-subseq v start end m))
   (effect-case "REVERSE" (x) m (quick-reverse x m))
   (effect-case "NREVERSE" (x) m (quick-nreverse x m))
   (pure-case "POSITION" (x sequence) m (quick-position x sequence m))
   (pure-case "FIND" (x sequence) m (quick-find x sequence m))
   (effect-case "REMOVE" (x items) m (quick-remove x items m))
   (pure-case "SEARCH" (pattern s) m
     (if (and (string? pattern) (string? s))
         (accepted (utf8-search (string-text pattern m) (string-text s m)))
         declined))))
