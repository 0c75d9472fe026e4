; An input is text that is being read, with the place that has been reached. Each port has one, and so
; does a source file. Messages that show a line with a caret under it are made here.

(record input
  text           ; what is left of the text that has arrived
  ((line
    (line-start  ; the text from the start of the line, or as far back as is kept
     indent))    ; the bytes of the line that are not kept
   (ended        ; true if no more text will arrive
    origin       ; a name for messages
    is-source    ; true for a program's text
    skipping)))  ; 'line, 'whole-line or 'blanks, if the text ran out while that was being skipped

(define (new-input origin) (make input origin origin line 1 indent 0))
(define (whole-input origin text) (skip-script-line (with (extend (new-input origin) text) ended t)))

(define (skip-script-line input)
  (match input.text
    ((#\# #\! . _) (with input text (line-end input.text)))
    (_ input)))

; The text from its first newline on.
(define (line-end text) (drop (span-until "\n" text) text))

(define (offset-in-line input) (- (length input.line-start) (length input.text)))

(define (extend input more)
  (let ((text (append input.text more))
        (extended (with input text text line-start text indent (+ input.indent (offset-in-line input)) skipping nil)))
    (match input.skipping
      ('line (skip-line extended))
      ('whole-line (skip-whole-line extended))
      ('blanks (skip-blank-line extended)) (_ extended))))

; These go on in the text that has yet to arrive.
(define (skip-line input)
  (let ((text (line-end input.text))) (with input text text skipping (and (not text) 'line))))

(define (skip-whole-line input)
  (let ((text (line-end input.text)))
    (if text (next-line (cdr text) input) (with input text nil skipping 'whole-line))))

(define (skip-blank-line input)
  (match input.text
    (nil (with input skipping 'blanks))
    ((#\space . _) (skip-blank-line (advance input)))
    ((#\newline . _) (advance input))
    (_ input)))

(define (next-line text input) (with input text text line (+ input.line 1) line-start text indent 0))

(define (advance input)
  (let (((c . text) input.text)) (if (equal? c #\newline) (next-line text input) (with input text text))))

(define (advance-by count input)
  (let ((size (span-until "\n" (take count input.text))))
    (if (< size count)
        (advance-lines (drop size input.text) (- count size) input)
        (with input text (drop count input.text)))))

; The text starts with a newline.
(define (advance-lines (_ . text) count input)
  (let ((input (next-line text input)) (size (+ (span-until "\n" text) 1)))
    (if (< size count)
        (advance-lines (drop (- size 1) text) (- count size) input)
        (with input text (drop (- count 1) text)))))

(define (place-of input) (cons input.origin input.line))
(define (place-text (origin . line)) (concat origin ":" (integer->string line)))
(define (line-place input) (place-text (place-of input)))

(define (continuation-byte? c) (let ((n (char->integer c))) (and (< 127 n) (< n 192))))

(define widest-excerpt 100)

; file:line:column: cause, and then the line with a caret under that column.
(define (located cause input)
  (let ((before (take (offset-in-line input) input.line-start))
        (columns (lambda (text) (filter (lambda (c) (not (continuation-byte? c))) text)))
        (near (drop (- (length before) widest-excerpt) before)))
    (list (concat (line-place input) ":"
                  (integer->string (+ (+ input.indent 1) (length (columns before)))) ": " cause)
          (append near (car (split #\newline (take widest-excerpt input.text))))
          (append (map (lambda (c) (if (equal? c #\tab) c #\space)) (columns near)) "^"))))

; The pieces, which come last first, as one list.
(define (joined pieces)
  (loop next ((pieces pieces) (later nil)) (if pieces (next (cdr pieces) (append (car pieces) later)) later)))
