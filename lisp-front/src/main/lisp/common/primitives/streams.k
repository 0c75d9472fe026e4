; Quick cases for what a filter does to each line or character. They take only standard output, and input that
; has arrived, and know the layout of a stream in library/streams/streams.lisp.

(define (bound-stream name m) (car (special-binding name m)))

; (kind target ...), or nil if x is no stream.
(define (stream-slots x m) (and (kind? x record-kind) (is? (cadr x) (standard "STREAM")) (cdr (object-contents x m))))

(define (show-quickly text ending result m)
  (let ((slots (stream-slots (bound-stream (standard "*STANDARD-OUTPUT*") m) m)))
    (if (and slots (is? (car slots) (private "TERMINAL")) (not m.unbuffered))
        (return result (with m output (reverse-onto ending (reverse-onto text m.output))))
        declined)))

; The result of (take port machine), unless that is nil.
(macro (take-quickly take designator m)
  (let ((slots (stream-slots (or designator (bound-stream (standard "*STANDARD-INPUT*") m)) m))
        (result (and slots (is? (car slots) (private "SOURCE")) (take (cadr slots) m))))
    (if (and result (cdr result)) result declined)))

(define (read-line-quickly designator m) (take-quickly return-line designator m))
(define (read-character-quickly designator m) (take-quickly return-character designator m))

(define stream-primitives
  (list
   (effect-case "WRITE-LINE" (s) m (if (string? s) (show-quickly (string-text s m) "\n" s m) declined))
   (effect-case "WRITE-STRING" (s) m (if (string? s) (show-quickly (string-text s m) nil s m) declined))
   (effect-case "WRITE-CHAR" (c) m (if (character? c) (show-quickly (character-text (id-of c)) nil c m) declined))
   (effect-case "TERPRI" () m (show-quickly "\n" nil nil m))

   (for-first-value (effect-case "READ-LINE" (stream _) m (read-line-quickly stream m)))
   (for-first-value (effect-case "READ-LINE" (stream _ _) m (read-line-quickly stream m)))
   (effect-case "READ-CHAR" (stream _) m (read-character-quickly stream m))
   (effect-case "READ-CHAR" (stream _ _) m (read-character-quickly stream m))))
