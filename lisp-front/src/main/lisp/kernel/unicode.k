; Text as Unicode characters, which are integer codes. The text stays in UTF-8. A byte that is not
; part of a well-formed sequence is a character too, with the code 0xDC00 + byte, so any text can be
; taken apart and put together again. Most of these functions have jets.

(define stray-byte-base 56320)
(define (stray-code? code) (and (< 56447 code) (< code 56576)))

(define (character-text code)
  (cond ((< code 128) (list (integer->char code)))
        ((stray-code? code) (list (integer->char (- code stray-byte-base))))
        ((< code 2048) (utf8-bytes 192 1 code nil))
        ((< code 65536) (utf8-bytes 224 2 code nil))
        (else (utf8-bytes 240 3 code nil))))

(define (utf8-bytes lead followers code bytes)
  (if (= followers 0)
      (cons (integer->char (+ lead code)) bytes)
      (utf8-bytes lead (- followers 1) (quotient code 64) (cons (integer->char (+ 128 (remainder code 64))) bytes))))

; How many bytes should follow this one.
(define (utf8-followers lead) (cond ((< lead 194) 0) ((< lead 224) 1) ((< lead 240) 2) ((< lead 245) 3) (else 0)))
(define (utf8-follower? c) (= (quotient (char->integer c) 64) 2))

; (code . rest), for a text that is not empty.
(define (first-character (c . rest))
  (let ((lead (char->integer c)))
    (if (< lead 128)
        (cons lead rest)
        (or (match (utf8-followers lead)
              (0 nil)
              (1 (utf8-sequence 1 (- lead 192) 128 rest))
              (2 (utf8-sequence 2 (- lead 224) 2048 rest))
              (_ (utf8-sequence 3 (- lead 240) 65536 rest)))
            (cons (+ stray-byte-base lead) rest)))))

(define (utf8-sequence followers code least text)
  (if (= followers 0)
      (and (<= least code) (< code 1114112) (not (stray-code? code)) (cons code text))
      (and text
           (utf8-follower? (car text))
           (utf8-sequence (- followers 1) (+ (* code 64) (- (char->integer (car text)) 128)) least (cdr text)))))

; False if more bytes could change the first character.
(define (whole-character? text)
  (and text
       (loop next ((wanted (utf8-followers (char->integer (car text)))) (rest (cdr text)))
         (or (= wanted 0) (and rest (or (not (utf8-follower? (car rest))) (next (- wanted 1) (cdr rest))))))))

; From text to a list of codes, and back.
(define (utf8-decode text)
  (loop next ((rest text) (codes nil))
    (if rest (let (((code . rest) (first-character rest))) (next rest (cons code codes))) (reverse codes))))

(define (utf8-encode codes) (flatten (map character-text codes)))

; The jets of the next three index a text once, and then take constant time to find a place in it.
(define (utf8-length text) (length (utf8-decode text)))

; Nil if there is no such character.
(define (utf8-ref text index)
  (let ((rest (utf8-drop index text))) (and rest (<= 0 index) (car (first-character rest)))))

(define (utf8-slice text start end)
  (let ((rest (utf8-drop start text))) (take (- (length rest) (length (utf8-drop (- end start) rest))) rest)))

(define (utf8-drop count text) (if (and text (< 0 count)) (utf8-drop (- count 1) (cdr (first-character text))) text))

; The index of the first character in which two texts differ, or nil if they are equal.
(define (utf8-mismatch a b)
  (loop next ((a a) (b b) (index 0))
    (if (and a b)
        (let (((x . a) (first-character a)) ((y . b) (first-character b)))
          (if (= x y) (next a b (+ index 1)) index))
        (and (or a b) index))))

; The index of the character at which the pattern first occurs, or nil.
(define (utf8-search pattern text)
  (let ((wanted (utf8-decode pattern)))
    (loop next ((rest (utf8-decode text)) (index 0))
      (cond ((list-prefix? wanted rest) index)
            (rest (next (cdr rest) (+ index 1)))))))

(define (list-prefix? front items)
  (or (not front) (and items (equal? (car front) (car items)) (list-prefix? (cdr front) (cdr items)))))

; The pieces between separators, each of which is the given text; always at least one.
(define (split-at-text separator text)
  (loop next ((rest text) (piece nil) (pieces nil))
    (cond ((not rest) (reverse (cons (reverse piece) pieces)))
          ((and separator (list-prefix? separator rest))
           (next (drop (length separator) rest) nil (cons (reverse piece) pieces)))
          (else (next (cdr rest) (cons (car rest) piece) pieces)))))

; The pieces between runs of spaces, tabs, line ends and page ends; none is empty.
(define (split-at-blanks text)
  (loop next ((rest (reverse text)) (piece nil) (pieces nil))
    (if (and rest (not (member? (car rest) " \t\n\x0b\x0c\r")))
        (next (cdr rest) (cons (car rest) piece) pieces)
        (let ((pieces (if piece (cons piece pieces) pieces)))
          (if rest (next (cdr rest) nil pieces) pieces)))))

; A number that no other text has, for a text of at most seven bytes; or else nil.
(define (short-text-key text)
  (and (not (drop 7 text)) (fold (lambda (key c) (+ (* key 257) (+ (char->integer c) 1))) 0 text)))

; A range (first last step . shift) has every step-th code from first to last. In a list they are in
; order, and do not overlap. This gives the shift of the range that has the code, or nil.
(define (range-shift ranges code)
  (and ranges
       (let (((first last step . shift) (car ranges)))
         (cond ((< last code) (range-shift (cdr ranges) code))
               ((< code first) nil)
               ((= (remainder (- code first) step) 0) shift)))))

; Adds its shift to each character that is in one of the ranges. That is how to change case.
(define (shift-text ranges text)
  (utf8-encode (map (lambda (code) (+ code (or (range-shift ranges code) 0))) (utf8-decode text))))
