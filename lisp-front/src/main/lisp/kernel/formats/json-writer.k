; Writes the trees of json.k as compact JSON.

; It has a jet.
(define (json-text value) (string-concat (reverse (json-onto value nil))))

; These gather pieces of text, the last first.
(define (json-onto (tag . contents) pieces)
  (match tag
    (#\" (json-string-onto contents pieces))
    (#\0 (cons contents pieces))
    (#\[ (loop next ((items contents) (mark "[") (pieces pieces))
           (if items
               (next (cdr items) "," (json-onto (car items) (cons mark pieces)))
               (cons (if contents "]" "[]") pieces))))
    (#\{ (loop next ((members contents) (mark "{") (pieces pieces))
           (if members
               (next (cdr members) ","
                     (json-onto (cdar members) (cons ":" (json-string-onto (caar members) (cons mark pieces)))))
               (cons (if contents "}" "{}") pieces))))
    (#\t (cons "true" pieces))
    (#\f (cons "false" pieces))
    (#\n (cons "null" pieces))))

(define (json-string-onto text pieces)
  (loop next ((text text) (pieces (cons "\"" pieces)))
    (let ((size (span-until json-specials text)) (rest (drop size text)))
      (if rest
          (next (cdr rest) (cons (cdr (assoc (car rest) json-spellings)) (take size text) pieces))
          (cons "\"" text pieces)))))

(define json-spellings
  (append (map (lambda ((letter . c)) (list c #\\ letter)) json-escapes)
          (map (lambda (c)
                 (let ((n (char->integer c)) (digit (lambda (n) (take 1 (drop n hexadecimal-digits)))))
                   (cons c (concat "\\u00" (digit (quotient n 16)) (digit (remainder n 16))))))
               (take 32 all-characters))))
