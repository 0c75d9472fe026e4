; What a job of `each` knows: how far it has come, and what FORM can ask about.

(record progress
  ((record-loop     ; see records.k
    (variable-ids   ; the keys of `line` and `nr` in m.specials
     form-function))
   (progress-job
    (table-columns  ; see headers.k
     (all-arrived is-checked
      sound-until)))) ; see json-lines.k
  (when-used        ; takes (leftover nr progress machine), once the text has no more whole records
   (input-name
    (mark-text      ; the latest text whose line is known, and the number of records before it
     mark-line mark-nr)
    (skips
     first-nr         ; the number of records before this file
     earlier-columns  ; those of each file before this that had other headings than the rest
     last-constant)))) ; the serial of the last thing that was made before the records

(record skips
  skipped-count
  unsent-reports    ; these two are last byte first
  unsent-rejects
  (rejects-port rejects-headings))

; The record that FORM is at.
(record current
  (current-parts   ; a row's fields, or a JSON tree
   current-view)   ; (job . columns)
  (current-text    ; a line; or for the other formats, the text from its start on, and from its end on
   (current-rest
    current-serial))) ; for JSON, the machine's when it was read

(macro (line-of current job)
  (if (equal? (.input-format job) 'text)
      (.current-text current)
      (chomp (- (length (.current-text current)) (length (.current-rest current))) (.current-text current))))

; What FORM's functions need is kept among the special variables, under keys that no name has. So it is undone with
; them.
(define record-key -1)
(define job-key -2)
(define table-key -3)  ; see rows.k
(define parts-key -4)  ; see json-records.k

(define memo-kind '(#\j))
(macro (memo x) (cons (const (list memo-kind)) x))
(macro (memorize specials key x) (heap-set specials key (list (memo x))))
(macro (recall key m) (let ((found (special-entry (.specials m) key))) (and found (cdar found))))

(define (counted count noun) (concat (integer->string count) " " noun (and (not (= count 1)) "s")))

(define (quoted-briefly text)
  (string-concat (list "\"" (if (drop 60 text) (append (utf8-slice (take 240 text) 0 57) "...") text) "\"")))

(define (trimmed text)
  (let ((strip (lambda (text) (drop (span-while " \t" text) text))))
    (string-concat (list (reverse (strip (reverse (strip text))))))))

(define (text-before rest text) (take (- (length text) (length rest)) text))

; For what no record is to blame for. The whole stack must be there.
(define (halt-job reason m) (die (list reason) m))

(define (ask-or-halt request then m)
  (ask request (lambda ((ok . result) m) (if ok (then result m) (halt-job (append "espalier: " result) m))) m))
