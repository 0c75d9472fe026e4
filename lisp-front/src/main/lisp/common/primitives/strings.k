; Operations on strings; see core/values/strings.k. Each primitive takes any string, as far as its fill pointer.

(define (string? x) (kind? x string-kind))
(define (plain-string? x m) (and (string? x) (not (cdr (object-contents x m)))))

(define (quick-char s index m)
  (let ((code (and (integer? index) (string-code (object-contents s m) index m))))
    (if code (accepted (character code)) declined)))

(define (write-char new s index m)
  (let ((contents (object-contents s m)) (layout (string-layout contents)))
    (cond ((not (and (character? new) (index-below? index layout.array-size))) declined)
          (layout.array-start (return new (write-element-at layout index (character-code new) m)))
          (else (write-char new s index (with-size s layout.array-size m))))))

(define (string-characters s m) (map character (utf8-decode (string-text s m))))
(define (characters-text characters) (utf8-encode (map character-code characters)))
(define (string-texts strings m) (map (lambda (s) (string-text s m)) (items-of strings m)))

(define (repeated-text count text)
  (if (< count 2)
      (and (= count 1) text)
      (let ((half (repeated-text (quotient count 2) text)))
        (string-concat (list half half (and (= (remainder count 2) 1) text))))))

; Where the texts first differ, if it is because the first comes before the second.
(define (text-precedes a b)
  (let ((index (utf8-mismatch a b)))
    (and index (< (or (utf8-ref a index) -1) (or (utf8-ref b index) -1)) index)))

(define (string-search pattern s start end m)
  (let ((index (utf8-search pattern (string-part (object-contents s m) start end m))))
    (and index (+ start index))))

; Nil if the result would be too long.
(define (return-concatenation texts m)
  (if (< largest-array (fold (lambda (bytes text) (+ bytes (length text))) 0 texts))
      (return nil m)
      (return-string (string-concat texts) m)))

(define (with-separator separator texts)
  (and texts (cdr (flatten (map (lambda (text) (list separator text)) texts)))))

(define (quick-split s separator m)
  (let ((text (cond ((character? separator) (character-text (character-code separator)))
                    ((string? separator) (string-text separator m)))))
    (if (and text (string? s)) (return-strings (split-at-text text (string-text s m)) m) declined)))

(macro (strings-case name (a b) value)
  (pure-case name (x y) m
    (if (and (string? x) (string? y)) (let ((a (string-text x m)) (b (string-text y m))) (accepted value)) declined)))

(macro (text-case name (text m) result)
  (effect-case name (s) m (if (string? s) (let ((text (string-text s m))) result) declined)))

(define string-primitives
  (list
   (pure "%STRINGP" (x) m (truth (string? x)))
   (pure "%SIMPLE-STRING-P" (x) m (truth (and (string? x) (simple-array? x m))))
   (pure "%PLAIN-STRING-P" (x) m (truth (plain-string? x m)))
   (effect "%MAKE-STRING" (count c) m (return-string (repeated-text count (character-text (character-code c))) m))
   (effect "%SUBSTRING" (s start end) m (return-string (string-part (object-contents s m) start end m) m))
   (effect "%LIST-TO-STRING" (characters) m (return-string (characters-text (items-of characters m)) m))
   (effect "%STRING-TO-LIST" (s) m (return-list (string-characters s m) m))
   (effect "%CONCATENATE" (strings) m (return-string (string-concat (string-texts strings m)) m))
   (effect "%JOIN" (strings separator) m
     (return-concatenation (with-separator (string-text separator m) (string-texts strings m)) m))
   (effect "%SPLIT-AT-BLANKS" (s) m (return-strings (split-at-blanks (string-text s m)) m))
   (effect "%SPLIT" (s separator) m (quick-split s separator m))
   (effect "%STRING-UPCASE" (s) m (return-string (upcase-text (string-text s m)) m))
   (effect "%STRING-DOWNCASE" (s) m (return-string (downcase-text (string-text s m)) m))
   (pure "%STRING-MISMATCH" (a b) m (utf8-mismatch (string-text a m) (string-text b m)))
   (pure "%STRING-PRECEDES" (a b) m (text-precedes (string-text a m) (string-text b m)))
   (pure "%STRING-SEARCH" (pattern s start end) m (string-search (string-text pattern m) s start end m))

   (pure "STRINGP" (x) m (truth (string? x)))
   (pure-case "STRING" (x) m (if (string? x) (accepted x) declined))
   (pure-case "CHAR" (s index) m (if (string? s) (quick-char s index m) declined))
   (effect-case "(SETF CHAR)" (new s index) m (if (string? s) (write-char new s index m) declined))
   (strings-case "STRING=" (a b) (truth (equal? a b)))
   (strings-case "STRING/=" (a b) (utf8-mismatch a b))
   (strings-case "STRING<" (a b) (text-precedes a b))
   (strings-case "STRING>" (a b) (text-precedes b a))
   (text-case "STRING-UPCASE" (text m) (return-string (upcase-text text) m))
   (text-case "STRING-DOWNCASE" (text m) (return-string (downcase-text text) m))
   (text-case "SPLIT" (text m) (return-strings (split-at-blanks text) m))
   (effect-case "SPLIT" (s separator) m (quick-split s separator m))))
