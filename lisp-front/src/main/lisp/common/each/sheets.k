; --to excel: CSV in which a spreadsheet finds no formula, and spoils no code. It takes what follows an apostrophe for
; text. A cell here is text, or (nil . text) for a number.

; These would be rounded; and a spreadsheet shows, and saves, a run of twelve digits with an exponent.
(define most-exact-digits 15)
(define longest-plain-digits 11)

(define (sheet-row cells separator)
  (loop next ((backward (reverse cells)) (done nil) (later-quotes nil))
    (if backward
        (let ((text (sheet-cell (car backward)))
              (has-mark (drop (span-until "\",;\t\r\n" text) text))
              (cell (cond ((not (or has-mark (member? separator text))) text)
                          ((cdr backward) (in-quotes (guarded-within text separator later-quotes)))
                          (else (in-quotes text)))))
          (next (cdr backward) (cons cell done) (or later-quotes has-mark)))
        (string-concat (list (or (join (list separator) done) "\"\"") "\r\n")))))

(define (sheet-cell cell)
  (let ((is-number (and cell (not (car cell)))) (text (if is-number (cdr cell) cell)))
    (if (if is-number (< most-exact-digits (whole-digits text)) (or (formula? text) (code? (trimmed text))))
        (cons #\' text)
        text)))

(define (unsigned text) (drop (min 1 (span-while "-" text)) text))
(define (whole-digits text) (span-while "0123456789" (unsigned text)))

; A number that would not be shown as it was written, such as 007 or 12E5.
(define (code? text)
  (let ((size (whole-digits text)) (rest (drop size (unsigned text))))
    (and (< 0 size)
         (if rest (string->float text) t)
         (or (and (< 1 size) (begins-with? "0" (unsigned text)))
             (< (if rest most-exact-digits longest-plain-digits) size)
             (begins-with? "eE" rest)))))

(define full-width-signs '("＝" "＋" "－" "＠"))

; A no-break space, an ideographic one, a zero-width one, and a byte-order mark.
(define wide-blanks '("\xc2\xa0" "\xe3\x80\x80" "\xe2\x80\x8b" "\xef\xbb\xbf"))
(define narrow-blanks (cons #\x7f (filter (lambda (c) (not (member? c "\t\r"))) (take 33 all-characters))))

(define (formula? text)
  (let ((start (drop (span-while narrow-blanks text) text))
        (blank (and (begins-with? "\xc2\xe2\xe3\xef" start)
                    (find (lambda (blank) (list-prefix? blank start)) wide-blanks))))
    (cond (blank (formula? (drop (length blank) start)))
          ((begins-with? "-" start) (not (string->float text)))
          (else (or (begins-with? "=+@\t\r" start) (member? (take 3 start) full-width-signs))))))

; A spreadsheet that expects another separator honours only the first cell's quotes, and cuts a later cell into
; pieces. The last piece ends in the cell's closing quote, which makes it no formula unless another quote follows.
(define (guarded-within text separator later-quotes)
  (let ((marks (filter (lambda (c) (not (equal? c separator))) ",;\t")))
    (loop next ((rest text) (done nil))
      (let ((size (span-until marks rest))
            (piece (take size rest))
            (after (drop size rest))
            (is-open (not (or after later-quotes (drop (span-until "\"\r\n" piece) piece))))
            (done (cons (take 1 after) piece (and done (not is-open) (formula? piece) "'") done)))
        (if after (next (drop 1 after) done) (string-concat (reverse done)))))))

; What FORM itself writes on standard output waits for the end of its line, and is then taken for a row.
(define (write-to-sheet text m)
  (cond ((not text) (return nil (close-open-line m)))
        ((not (utf8? text)) (refuse-record (not-utf8 "a spreadsheet") m))
        (else
         (let (((first . later) (split #\newline text))
               (with-open
                (lambda (text m) (with-environment m open-line (reverse-onto text (.open-line (environment-of m)))))))
           (return nil (fold (lambda (m text) (with-open text (end-open-line m))) (with-open first m) later))))))

(define (close-open-line m) (if (.open-line (environment-of m)) (end-open-line m) m))

(define (end-open-line m)
  (let ((backward (.open-line (environment-of m)))
        (line (chomp (length backward) (string-concat (list (reverse backward)))))
        (separator (car (.row-separator (recall job-key m))))
        (row (match (read-csv separator line t)
               (nil "\r\n")
               (((const t) cells) (sheet-row cells separator))
               (_ (sheet-row (list line) separator)))))
    (with (with-environment m open-line nil) output (reverse-onto row m.output))))
