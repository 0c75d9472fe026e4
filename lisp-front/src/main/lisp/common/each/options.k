; The settings of a job, from the options of its command line.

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

; `settings` is a list of (name . text): each option that was given, under its name in EachOption.java, and an
; "input" for each file. A flag's text is empty.
(define (job-of settings prints-values)
  (let ((given (lambda (name) (assoc name settings)))
        (setting (lambda (name) (let ((found (given name))) (and found (cdr found)))))
        (from (cond ((given 'csv) 'csv) ((given 'tsv) 'tsv) ((given 'json) 'json) (else 'text)))
        (to (or (setting 'to) from))
        (separator (setting 'separator))
        (converts (and (setting 'to) (or (tabular? to) (not (equal? from to)))))
        ; A spreadsheet could make no use of most that text is split at.
        (is-for-output (if (equal? from 'text)
                           (or (equal? to 'text) (and (equal? to 'excel) (member? separator '(";" "\t"))))
                           (or (member? from (list to 'json)) (equal? to 'excel))))
        (on-error (or (setting 'on-error) (if (given 'rejects) 'skip 'stop))))
    (make job input-format from output-format to given-separator separator
              row-separator (or (and is-for-output separator) (match to ('text " ") ('tsv "\t") (_ ",")))
              keeps-separator (and (tabular? from) (not converts)) comment-mark (setting 'comments)
              prints-values prints-values converts converts
              has-header (and (tabular? from) (not (given 'no-header)))
              header-line (string->integer (setting 'header-line)) encoding (setting 'encoding)
              most-skipped (cond ((given 'max-errors) (string->integer (setting 'max-errors)))
                                 ((equal? on-error 'skip) nil)
                                 (else 0))
              rejects-name (setting 'rejects)
              in-parallel (given 'parallel)
              input-names (map cdr (filter (lambda ((name . _)) (equal? name 'input)) settings)))))

(define (tabular? format) (member? format '(csv tsv excel)))
