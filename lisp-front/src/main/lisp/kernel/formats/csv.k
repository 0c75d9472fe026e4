; Reads and writes CSV (RFC 4180). A separator is one character. A record ends at CRLF, LF or CR. A
; quote is special only at the start of a field, and an empty line is a record of one empty field.

; Reads one record to (t fields . rest), where the rest follows its line end. If `ended`, no more text
; will come, and the outcome is nil only if the text is empty. It has a jet.
(define (read-csv separator text ended)
  (and text
       (placed-in text
         (let ((stops (cons separator "\r\n")))
           (loop next ((text text) (fields nil))
             (when-read ((field . rest) (csv-field stops text ended))
               (let ((fields (cons field fields)))
                 (match rest
                   (nil (and ended (have-read (reverse fields) nil)))
                   ((#\return) (and ended (have-read (reverse fields) nil)))
                   ((#\return #\newline . rest) (have-read (reverse fields) rest))
                   ((c . later)
                    (cond ((equal? c separator) (next later fields))
                          ((member? c "\r\n") (have-read (reverse fields) later))
                          (else (cannot-read "text follows a field's closing quote" rest))))))))))))

(define (csv-field stops text ended)
  (match text
    ((#\" . inside)
     (loop next ((rest inside) (pieces nil))
       (let ((size (span-until "\"" rest)))
         (match (drop size rest)
           (nil (and ended (cannot-read "a quote is never closed" text)))
           ((_ #\" . later) (next later (cons (take (+ size 1) rest) pieces)))
           ((_ . later) (have-read (string-concat (reverse (cons (take size rest) pieces))) later))))))
    (_ (let ((size (span-until stops text))) (have-read (take size text) (drop size text))))))

; The field, in quotes if it needs them.
(define (csv-quote separator field)
  (if (or (member? separator field) (drop (span-until "\"\r\n" field) field))
      (concat "\"" (join "\"\"" (split #\" field)) "\"")
      field))
