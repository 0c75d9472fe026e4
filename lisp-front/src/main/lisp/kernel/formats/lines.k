; Cuts lines and words out of a large text. Each of these has a jet, and a line that it gives is a copy.

; (line . rest), where the line is without its LF or CRLF; or nil if the text has no LF.
(define (cut-line text)
  (let ((size (span-until "\n" text)) (end (drop size text)))
    (and end (cons (chomp (+ size 1) text) (cdr end)))))

; The first so many items, less any LF, CRLF or CR at their end.
(define (chomp count text)
  (let ((without (lambda (c backwards) (if (and backwards (equal? (car backwards) c)) (cdr backwards) backwards))))
    (reverse (without #\return (without #\newline (reverse (take count text)))))))

; A list of one of the pieces that split-at-blanks gives, counting from 0; or nil if there are too few.
(define (word-at index text) (take 1 (drop index (split-at-blanks text))))

; How many of the first so many items are this character.
(define (count-within character count text) (length (filter (lambda (c) (equal? c character)) (take count text))))

; As `reverse-onto`, for the text and then an LF.
(define (line-onto text earlier) (cons #\newline (reverse-onto text earlier)))

; Whether a text is well-formed UTF-8.
(define (utf8? text) (not (find surrogate-code? (utf8-decode text))))
