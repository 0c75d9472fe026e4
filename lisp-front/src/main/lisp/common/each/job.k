; What a job of `each` knows: its settings, how far it has come, and what FORM can ask about.

(record job
  (input-format     ; 'text, 'csv, 'tsv or 'json
   output-format)   ; one of those, or 'excel
  ((given-separator
    (row-separator
     keeps-separator) ; true if the output takes the input's, when its first row is printed as it came
    comment-mark)
   ((prints-values
     converts)      ; true if `t` cannot print a record as it came
    ((uses-line uses-nr uses-fields)
     (takes-record  ; true if FORM has the record in its parameters; see uses.k
      uses-globals)); false if nothing else asks about it
    (has-header header-line encoding
     most-skipped   ; 0 to stop at the first bad record, or nil for no limit
     rejects-name
     in-parallel
     source-names   ; the spellings of the symbols in its source
     input-names)))) ; nil for port nil

; `settings` is a list of (name . text), in which "input" may come many times.
(define (job-of settings prints-values)
  (let ((setting (lambda (name) (let ((found (assoc name settings))) (and found (cdr found)))))
        (from (or (setting 'from) 'text))
        (to (or (setting 'to) from))
        (separator (setting 'separator))
        (converts (and (setting 'to) (or (tabular? to) (not (equal? from to)))))
        ; A spreadsheet could make no use of most that text is split at.
        (is-for-output (cond ((equal? from 'text) (or (equal? to 'text) (and (equal? to 'excel) (member? separator '(";" "\t")))))
                             (else (or (member? from (list to 'json)) (equal? to 'excel))))))
    (make job input-format from output-format to given-separator separator
              row-separator (or (and is-for-output separator) (match to ('text " ") ('tsv "\t") (_ ",")))
              keeps-separator (and (tabular? from) (not converts)) comment-mark (setting 'comments)
              prints-values prints-values converts converts
              has-header (and (tabular? from) (not (assoc 'no-header settings)))
              header-line (string->integer (setting 'header-line)) encoding (setting 'encoding)
              most-skipped (if (assoc 'skip settings) (string->integer (setting 'skip)) 0)
              rejects-name (setting 'rejects)
              in-parallel (assoc 'parallel settings)
              input-names (map cdr (filter (lambda ((name . _)) (equal? name 'input)) settings)))))

(define (tabular? format) (member? format '(csv tsv excel)))

(record course
  ((record-loop     ; see records.k
    (variable-ids   ; the keys of `line` and `nr` in m.specials
     form-function))
   (course-job
    (table-columns  ; see headers.k
     (all-arrived is-checked
      sound-until)))) ; see json-lines.k
  (when-used        ; takes (leftover nr course machine), once the text has no more whole records
   (input-name
    (mark-text      ; the latest text whose line is known, and the number of records before it
     mark-line mark-nr)
    (faults
     first-nr         ; the number of records before this file
     earlier-columns  ; those of each file before this that had other headings than the rest
     last-constant)))) ; the serial of the last thing that was made before the records

(record faults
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

; What FORM's functions need is kept among the special variables, under keys that no name has. So it is undone with them.
(define record-key -1)
(define job-key -2)
(define table-key -3)  ; see rows.k
(define parts-key -4)  ; see json-records.k

(define memo-kind '(#\j))
(macro (memo x) (cons (const (list memo-kind)) x))
(macro (memorize specials key x) (store-put specials key (list (memo x))))
(macro (recall key m) (let ((found (store-get (.specials m) key))) (and found (cdar found))))

(define (counted count noun) (concat (integer->string count) " " noun (and (not (= count 1)) "s")))

(define (quoted-briefly text)
  (string-concat (list "\"" (if (drop 60 text) (append (utf8-slice (take 240 text) 0 57) "...") text) "\"")))

(define (trimmed text)
  (let ((strip (lambda (text) (drop (span-while " \t" text) text))))
    (string-concat (list (reverse (strip (reverse (strip text))))))))

(define (text-before rest text) (take (- (length text) (length rest)) text))

; For what is no record's fault. The whole stack must be there.
(define (halt-job reason m) (die (list reason) m))

(define (ask-or-halt request then m)
  (ask request (lambda ((ok . result) m) (if ok (then result m) (halt-job (append "espalier: " result) m))) m))
