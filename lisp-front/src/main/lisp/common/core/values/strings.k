; Strings. The contents are (text . layout), as in layouts.k, with the text in UTF-8. Most strings are
; plain: they have no layout until they are written to, and their bytes go from input to output untouched.

(include "layouts.k" "letters.k")

(define (return-string text m) (return-object string-kind (list text) m))

; The result of a new list of new strings.
(define (return-strings texts m)
  (loop next ((texts (reverse texts)) (result nil) (serial m.serial))
    (if texts
        (let ((string (cons (cons string-kind (+ serial 1)) (list (car texts)))) (serial (+ serial 2)))
          (next (cdr texts) (box serial string result) serial))
        (return result (with m serial serial)))))

; Its bytes, as far as the fill pointer.
(define (string-text s m)
  (let (((text . layout) (object-contents s m)))
    (if layout (edited-text text layout 0 (active-size layout) m) text)))

(define (string-length (text . layout)) (if layout (active-size layout) (utf8-length text)))

; The bytes of the characters from start to end.
(define (string-part (text . layout) start end m)
  (if layout (edited-text text layout start end m) (utf8-slice text start end)))

; Nil if there is no such character.
(define (string-code (text . layout) index m)
  (if layout
      (and (index-below? index layout.array-size) (edited-code text layout index m))
      (utf8-ref text index)))

(define (string-layout (text . layout)) (or layout (make array-layout array-size (utf8-length text))))

(define (edited-code text layout index m)
  (or (heap-ref m.objects (+ layout.array-start index) nil) (utf8-ref text index) 0))

(define (edited-text text layout start end m)
  (loop next ((index (- end 1)) (codes nil))
    (if (< index start) (utf8-encode codes) (next (- index 1) (cons (edited-code text layout index m) codes)))))

(define (character-code c) (id-of c))
