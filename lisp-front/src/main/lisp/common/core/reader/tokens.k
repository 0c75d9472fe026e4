; The smallest parts of the dialect's text: tokens, strings, comments and the names of characters.
; Each scanner takes text, and gives nil if the text runs out before it can tell.

(define blank-characters " \n\t\r\x0c")
(define token-ends (append blank-characters "()\";'`,"))

; (rest . pieces), where each piece is (escaped . text), last first. `ended` says that no more text will come.
(define (scan-token text ended)
  (loop next ((text text) (pieces nil))
    (let ((size (span-until (const (append token-ends "|\\")) text))
          (pieces (cons (cons nil (take size text)) pieces))
          (rest (drop size text)))
      (match rest
        (nil (and ended (cons nil pieces)))
        ((#\| . _)
         (let ((scanned (scan-quoted "|\\" (drop 1 rest))))
           (and scanned (next (car scanned) (cons (cons t (cdr scanned)) pieces)))))
        ((#\\ . escaped)
         (and escaped (or ended (whole-character? escaped))
              (let (((code . rest) (first-character escaped)))
                (next rest (cons (cons t (character-text code)) pieces)))))
        (_ (cons rest pieces))))))

; (rest . text), as far as the first of `stops`. The second is the escape.
(define (scan-quoted stops text)
  (loop next ((text text) (pieces nil))
    (let ((size (span-until stops text)) (pieces (cons (take size text) pieces)) (rest (drop size text)))
      (match rest
        (nil nil)
        ((#\\) nil)
        ((#\\ c . _) (next (drop 2 rest) (cons (list c) pieces)))
        (_ (cons (drop 1 rest) (string-concat (reverse pieces))))))))

; (rest), after the |# that closes a comment.
(define (scan-comment text)
  (loop next ((text text) (open (list t)))
    (let ((rest (drop (span-until "|#" text) text)))
      (match rest
        (nil nil)
        ((#\| #\# . _) (if (cdr open) (next (drop 2 rest) (cdr open)) (list (drop 2 rest))))
        ((#\# #\| . _) (next (drop 2 rest) (cons t open)))
        (_ (next (drop 1 rest) open))))))

(define (token-name pieces)
  (string-concat (reverse (map (lambda ((escaped . text)) (if escaped text (upcase-text text))) pieces))))

(define (bare-colon? pieces) (find (lambda ((escaped . text)) (and (not escaped) (member? #\: text))) pieces))
(define (only-dots? text) (= (span-while "." text) (length text)))

; The first name of a code is the one that is printed.
(define character-names
  '((0 . "Nul") (7 . "Bel") (8 . "Backspace") (9 . "Tab") (10 . "Newline") (12 . "Page") (13 . "Return") (27 . "Esc")
    (32 . "Space")
    (127 . "Rubout") (160 . "NO-BREAK_SPACE") (0 . "Null") (10 . "Linefeed") (27 . "Escape") (127 . "Delete")
    (1 . "Soh") (2 . "Stx") (3 . "Etx") (4 . "Eot") (5 . "Enq") (6 . "Ack") (11 . "Vt") (14 . "So") (15 . "Si")
    (16 . "Dle")
    (17 . "Dc1") (18 . "Dc2") (19 . "Dc3") (20 . "Dc4") (21 . "Nak") (22 . "Syn") (23 . "Etb") (24 . "Can") (25 . "Em")
    (26 . "Sub")
    (28 . "Fs") (29 . "Gs") (30 . "Rs") (31 . "Us")))

(define (character-name code) (let ((found (assoc code character-names))) (and found (cdr found))))

(define (code-of-name name)
  (let ((found (find (lambda ((_ . known)) (equal? (upcase known) name)) character-names))
        (code (match name ((#\U #\+ . digits) (numeral digits 16)) ((#\U . digits) (numeral digits 16)) (_ nil))))
    (if found (car found) (and (integer? code) (<= 0 code) (< code 1114112) code))))

; The standard reserves these names, such as 2D and 1-2, for numbers of kinds to come.
(define (potential-number? name)
  (and (member? (car name) "0123456789+-.^_")
       (< (span-until "0123456789" name) (length name))
       (loop next ((text name))
         (let ((rest (drop (span-while "0123456789+-./^_" text) text)))
           (or (not rest) (and (= (span-while capital-letters rest) 1) (next (cdr rest))))))
       (not (member? (car (reverse name)) "+-"))))

; Whether a symbol with this name is printed between bars.
(define (needs-bars? name)
  (or (only-dots? name)
      (< (span-until (const (append token-ends "|\\:#")) name) (length name))
      (not (equal? (upcase-text name) name))
      (potential-number? name)))
