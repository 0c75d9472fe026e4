; Reads and writes rows that have tabs between their fields. Most programs write those with no quoting at all, but a
; spreadsheet quotes as it does in CSV. So a quote is taken for text unless that would spoil the row.

; The outcome is that of `read-csv`. The width is the number of fields that a row should have, or nil.
(macro (read-row separator width text ended)
  (if (equal? separator #\tab) (read-tabbed width text ended) (read-csv separator text ended)))

(define (read-tabbed width text ended)
  (let ((stop (drop (span-until "\"\r\n" text) text)))
    (if (and stop (equal? (car stop) #\")) (read-with-quotes width text ended) (read-csv #\tab text ended))))

(define (read-with-quotes width text ended)
  (let ((after (past-line text ended)) (line (first-line text)) (quoted (and after (read-csv #\tab line t))))
    (cond ((not after) nil)
          ((not (car quoted)) (read-across-lines width text (car after) ended))
          ((and width (not (= (length (cadr quoted)) width)) (= (bare-width text) width))
           (have-read (bare-cells line) (car after)))
          (else (have-read (cadr quoted) (car after))))))

; The number of fields in the first line, if no quote counts.
(define (bare-width text) (+ (count-within #\tab (line-size text) text) 1))

(define (bare-cells line) (map (lambda (cell) (or-unquoted cell)) (split #\tab line)))

(define (or-unquoted cell)
  (match (and cell (equal? (car cell) #\") (csv-field nil cell t))
    (((const t) inside) inside)
    (_ cell)))

; A quote is open at the end of the first line. It spans lines unless those that it joins are whole rows.
(define (read-across-lines width text second ended)
  (let ((joined (read-csv #\tab text ended))
        (alone (have-read (bare-cells (first-line text)) second)))
    (cond ((not joined) (and width (member? width (line-widths second nil nil)) alone))
          ((not (car joined)) alone)
          (else
           (let (((_ cells . rest) joined)
                 (first (bare-width text))
                 ((last . between) (line-widths second rest t)))
             (cond (width
                    (if (and (= (length cells) width)
                             (not (member? width between))
                             (not (and (= first width) (= last width))))
                        joined
                        alone))
                   ((not (= first last)) joined)
                   ; Nothing says yet how wide a row is, but the next line will.
                   ((not (past-line rest ended)) nil)
                   (else (if (and rest (not (= (bare-width rest) first))) joined alone))))))))

; For each whole line from the text to a later part of it, last first.
(define (line-widths text rest ended)
  (loop next ((text text) (widths nil))
    (let ((after (and (< (length rest) (length text)) (past-line text ended))))
      (if after (next (car after) (cons (bare-width text) widths)) widths))))

; A quote within a field is text to every reader.
(define (tsv-quote field)
  (if (and field (or (equal? (car field) #\") (drop (span-until "\t\r\n" field) field))) (in-quotes field) field))

(define (in-quotes field) (string-concat (list "\"" (join "\"\"" (split #\" field)) "\"")))
