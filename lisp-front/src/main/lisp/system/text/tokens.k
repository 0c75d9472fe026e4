; Cuts an input (see input.k) into the tokens of L110, for the reader and for `ratom`. Text may arrive
; in pieces, so a token can be partial. The printer asks here whether a name would read back.

(record token
  category    ; a punctuation character, or one of the constants below
  content
  start       ; the input at the token
  end)        ; and after it

(define name-token 1)
(define number-token 2)
(define end-token 3)
(define partial-token 4)   ; more text must come first; the content has the characters that would end it
(define wrong-token 5)     ; the content is (message . cause)

(define blanks " \n\t\r\x08\x0b\x0c\x1b")
(define punctuation "()'.[]")
(define delimiters (concat " )\n" "('.[]" (cddr blanks)))

(define (control? c) (member? c (const (cons #\x7f (take 32 all-characters)))))

(define (token category content start end) (make token category category content content start start end end))
(define (partial stops input) (token partial-token stops input input))

(define (next-token input)
  (match input.text
    (nil (if input.ended (token end-token nil input input) (partial nil input)))
    ((c . after)
     (cond ((equal? c #\space) (next-token (with input text (drop (span-while " " after) after))))
           ((member? c blanks) (next-token (advance input)))
           ((member? c punctuation) (token c nil input (advance input)))
           ((digit? c) (number-at input))
           ((equal? c #\") (quoted-name-at input))
           ((and (member? c "-;") (not after) (not input.ended)) (partial nil input))
           ((and (equal? c #\-) after (digit? (car after))) (number-at input))
           ((comment? input.text) (next-token (skip-line input)))
           ((control? c)
            (token wrong-token
                   (cons "illegal character in atom"
                         (concat "an atom cannot start with character " (integer->string (char->integer c))))
                   input (advance input)))
           (else (name-at input))))))

(define (comment? (c . after))
  (and (equal? c #\;) (or (not after) (member? (car after) (const (cons #\; blanks))))))

(define (too-long-at start end) (token wrong-token (cons "atom too long" name-limit) start end))

(define (name-at input)
  (let ((size (span-until delimiters input.text)) (end (with input text (drop size input.text))))
    (cond ((< longest-name size) (too-long-at input end))
          ((or end.text input.ended) (token name-token (take size input.text) input end))
          (else (partial delimiters input)))))

(define (quoted-name-at start)
  (let ((text (cdr start.text)) (size (span-until "\"" text)))
    (cond ((< longest-name size) (too-long-at start (advance-by (+ size 1) start)))
          ((drop size text) (token name-token (take size text) start (advance-by (+ size 2) start)))
          (start.ended
           (token wrong-token (cons "read list error" "this quoted name is never closed") start
                  (advance-by (+ size 1) start)))
          (else (partial "\"" start)))))

; A name that holds a double quote is written .."with each "" doubled". Two dots mean nothing else.
(define (escaped-name-at start)
  (loop next ((input (advance-by 2 start)) (pieces nil))
    (let ((piece (quoted-name-at input)) (pieces (cons piece.content pieces)))
      (cond ((equal? piece.category partial-token) (partial piece.content start))
            ((equal? piece.category wrong-token) piece)
            ((not (or piece.end.text start.ended)) (partial nil start))
            ((and piece.end.text (equal? (car piece.end.text) #\")) (next piece.end pieces))
            (else
             (let ((name (join "\"" (reverse pieces))))
               (if (too-long? name) (too-long-at start piece.end) (token name-token name start piece.end))))))))

; The next token of a form, which may be such a name.
(define (next-form-token input)
  (let ((token (next-token input)))
    (if (equal? token.category #\.)
        (match (take 2 token.end.text)
          (".\"" (escaped-name-at token.start))
          ("." (if input.ended token (partial nil token.start)))
          (nil (if input.ended token (partial nil token.start)))
          (_ token))
        token)))

(define digits "0123456789")

; More than ten digits, after any zeros, are never converted.
(define (number-at input)
  (let ((negative (equal? (car input.text) #\-))
        (text (if negative (cdr input.text) input.text))
        (text (drop (span-while "0" text) text))
        (size (span-while digits text))
        (end (with input text (drop size text))))
    (if (or end.text input.ended (and (< 10 size) (too-long? input.text)))
        (let ((magnitude (and (<= size 10) (or (string->integer (take size text)) 0)))
              (number (and magnitude (if negative (negate magnitude) magnitude))))
          (if (and number (small? number))
              (token number-token number input end)
              (token wrong-token (cons "arithmetic overflow" "integers run from -1073741824 to 1073741823") input end)))
        (partial (const (filter (lambda (c) (not (digit? c))) all-characters)) input))))

; Whether a name, printed bare, would be read as itself.
(define (reads-back? name)
  (match name
    (nil nil)
    ((#\# #\! . _) nil)
    ((c . after)
     (not (or (digit? c) (control? c) (equal? c #\") (comment? name)
              (and (equal? c #\-) after (digit? (car after)))
              (drop (span-until delimiters name) name))))))
