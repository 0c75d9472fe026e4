; Tokens that L110 reads without complaint, but not as a newcomer means them. The reader gathers them
; in m.doubts, last first, as (cause . token); warnings.k reports them.

(define (note-doubt token nests m)
  (let ((cause
         (and token.start.is-source (not m.no-warnings) (doubt-about token (and nests (quotation? (car nests)))))))
    (if cause (with m doubts (cons (cons cause token) m.doubts)) m)))

; The cause is t for a name in double quotes, which is doubtful only if it is evaluated.
(define (doubt-about token quoted)
  (let (((c . _) (or token.start.text " ")) (after token.end.text))
    (match token.category
      ((const number-token)
       (cond ((not after) nil)
             ((member? (car after) "+-")
              (and (member? (first-item (cdr after)) delimiters)
                   "this is a number and then an atom; L110 has add1 and sub1"))
             ((not (digit? (first-item (cdr after)))) nil)
             ((equal? (car after) #\.) no-decimals)
             ((member? (car after) "eE/") "L110 has only integers, so this is a number and then an atom")))
      ((const name-token)
       (cond ((equal? c #\") (not quoted))
             ((and (member? #\; token.content) (not (and quoted (equal? token.content ";"))))
              "this ; is part of an atom; a comment's ; starts a token, and has a space after it")
             ((invisible-in? token.content) "this atom has a no-break space or another invisible character in it")
             (else nil)))
      (#\. (and after (digit? (car after)) (follows-blank? token.start) no-decimals))
      (_ nil))))

(define no-decimals "L110 has no decimals, so this dot makes a pair")

(define (follows-blank? input)
  (let ((offset (offset-in-line input)))
    (and (< 0 offset) (member? (car (drop (- offset 1) input.line-start)) blanks))))

(define (bytes-between low high) (take (+ (- high low) 1) (drop low all-characters)))
(define visible-ascii (bytes-between 33 126))

; The UTF-8 of control, space and format characters, as (first bytes . choices for the last).
(define invisibles
  (list (cons nil (cons #\x7f (bytes-between 0 31)))
        (cons "\xc2" (cons #\xad (bytes-between 128 160)))
        (cons "\xe1\x9a" "\x80") (cons "\xe1\xa0" "\x8e")
        (cons "\xe2\x80" (append (bytes-between 128 143) (bytes-between 168 175)))
        (cons "\xe2\x81" (bytes-between 159 175))
        (cons "\xe3\x80" "\x80") (cons "\xe3\x85" "\xa4") (cons "\xef\xbb" "\xbf")))

; A no-break space that starts a sequence is Latin-1's.
(define (invisible-in? name)
  (loop next ((rest name) (within nil))
    (let ((text (drop (span-while visible-ascii rest) rest)))
      (and text
           (or (and (equal? (car text) #\xa0) (not (and within (equal? text rest))))
               (find (lambda ((start . choices))
                       (let ((size (length start)) (last (drop size text)))
                         (and last (equal? (take size text) start) (member? (car last) choices))))
                     invisibles)
               (next (cdr text) t))))))
