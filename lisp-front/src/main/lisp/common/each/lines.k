; The lines of CSV and JSON, which end at LF, CRLF or CR. `ended` says that no more text will come.

(define (line-size text) (span-until "\r\n" text))
(define (first-line text) (take (line-size text) text))
(define (at-line-end? text) (or (not text) (member? (car text) "\r\n")))
(define (indentation text) (span-while " \t" text))

; A list of what follows the line end with which the text begins; or nil if more must come first.
(define (past-line-end text ended)
  (let ((rest (drop 1 text)))
    (cond ((and text (equal? (car text) #\newline)) (list rest))
          ((not rest) (and ended (list nil)))
          (else (list (if (equal? (car rest) #\newline) (drop 1 rest) rest))))))

(define (past-line text ended) (past-line-end (drop (line-size text) text) ended))

(macro (comment-line? text job)
  (and (.comment-mark job) (equal? (take (length (.comment-mark job)) text) (.comment-mark job))))

(define (blank-line? text) (= (indentation text) (line-size text)))

; A list of the text from a later line on, or nil if more must come first.
(define (past-lines count text ended)
  (if (and (< 0 count) (or text (not ended)))
      (let ((after (past-line text ended))) (and after (past-lines (- count 1) (car after) ended)))
      (list text)))

; The last line that is not empty, if it is short.
(define (last-line text)
  (let ((backward (reverse (drop (- (length text) 1024) text))))
    (string-concat (list (reverse (first-line (drop (span-while " ,;\t\r\n" backward) backward)))))))
