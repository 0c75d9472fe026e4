; Prints FORM's values, and what `emit` is given, in the job's output format. Each `print-` function gives
; (machine . nil), or (nil cause . culprits), where the cause is about the culprit if there is one.

; What the rows printed so far bind the later ones to.
(record printed-table
  table-separator
  table-shape)    ; nil, the headings, or for a table that has none the number of its columns

(define (cannot-print cause culprit) (list nil cause culprit))

; In a break, a value that is given for one that cannot be printed takes its place.
(define (print-or-refuse value m)
  (let ((result (print-value value m)))
    (if (returned? result)
        result
        (awaiting (value m) (in-frame (private "EMIT") (list value) (refuse-value (cdr result) m)) nil
          (print-or-refuse (first-value value) m)))))

(define (refuse-value (cause . culprits) m)
  (cond (culprits (refuse-record (concat (brief (car culprits) m) " " cause) m))
        ((car cause) (refuse-record cause m))
        (else (refuse-job (cdr cause) m))))

(define (not-utf8 where)
  (concat "bytes that are not UTF-8 cannot go into " where
          "; give the input's encoding with --encoding, such as --encoding windows-1252"))

(define (print-line text job m)
  (if (and (equal? job.output-format 'json) (not (utf8? text)))
      (list nil (not-utf8 "JSON"))
      (return nil (with m output (line-onto text m.output)))))

(define (print-value value m)
  (let ((job (recall job-key m)) (current (and (eq? value true) (recall record-key m))))
    (cond ((and (string? value) (not (equal? job.output-format 'excel))) (print-line (string-text value m) job m))
          ((not value) (return nil m))
          (current (print-record current job m))
          (else (print-structure-of value job m)))))

(define (print-structure-of value job m)
  (let ((spread (lambda (x) (if (and (pair? x) (proper? x m)) (items-of x m) (list x)))))
    (cond ((equal? job.output-format 'json)
           (with-json-of (tree value m) (print-line (json-text tree) job m)))
          ((hash-table? value)
           (loop next ((entries (table-items value m)) (result (return nil m)))
             (if (and entries (returned? result))
                 (let ((((key . value) . others) entries))
                   (next others (print-values (append (spread key) (spread value)) job (car result))))
                 result)))
          ((and (pair? value) (not (proper? value m))) (cannot-print "is not a proper list, and so is no row" value))
          ((and (vector? value m) (not (string? value))) (print-values (vector-items value m) job m))
          (else (print-values (spread value) job m)))))

(macro (with-json-of (tree value m) body)
  (let ((outcome (json-of value data-numeral m)))
    (if (car outcome) (let ((tree (cdr outcome))) body) (cannot-print (cadr outcome) (cddr outcome)))))

(define (print-values values job m)
  (loop next ((values values) (cells nil))
    (if values
        (when-read (cell (cell-for (car values) job m)) (next (cdr values) (cons cell cells)))
        (print-row (reverse cells) job m))))

; (t . cell), or an error. What is nested in a row is written as JSON.
(define (cell-for x job m)
  (cond ((string? x) (cons t (string-text x m)))
        ((or (not x) (eq? x json-null)) (list t))
        ((and (eq? x true) (equal? job.input-format 'json)) (cons t "true"))
        ((real? x) (cons t (number-cell (data-numeral x) job)))
        ((json-key? x) (cons t (json-key x nil m)))
        ((or (pair? x) (hash-table? x) (vector? x m)) (with-json-of (tree x m) (cons t (json-text tree))))
        (else (cannot-print "cannot be printed in a row; make a string of it with format" x))))

(macro (number-cell text job) (if (equal? (.output-format job) 'excel) (cons nil text) text))

(define (print-row cells job m)
  (let ((table (and job.keeps-separator (recall table-key m)))
        (separator (if table (list table.table-separator) job.row-separator))
        (m (if (and job.keeps-separator (not table))
               (printing-table (make printed-table table-separator (car separator)) m)
               m)))
    (if (equal? job.output-format 'excel)
        (let ((row (sheet-row cells (car separator))) (m (close-open-line m)))
          (if (utf8? row)
              (return nil (with m output (reverse-onto row m.output)))
              (list nil (not-utf8 "a spreadsheet"))))
        (loop next ((rest cells) (before nil) (output m.output))
          (if rest
              (next (cdr rest) separator
                    (reverse-onto (cond ((not (tabular? job.output-format)) (car rest))
                                        ((not (or (car rest) (cdr cells))) "\"\"")
                                        ((equal? (car separator) #\tab) (tsv-quote (car rest)))
                                        (else (csv-quote (car separator) (car rest))))
                                  (reverse-onto before output)))
              (return nil (with m output (reverse-onto "\n" output))))))))

(define (printing-table table m) (with m specials (memorize m.specials table-key table)))

; Goes on with the machine of a result, unless that is an error.
(macro (once-printed (m result) body)
  (let ((outcome result)) (if (returned? outcome) (let ((m (car outcome))) body) outcome)))

; The record itself

; Whether the record's text, as it came, is what `t` prints now.
(macro (prints-as-it-came? current job m)
  (and (not (.converts job))
       (cond ((tabular? (.input-format job))
              (let ((columns (cdr (.current-view current))))
                (and (not (.column-order columns)) (equal? (.own-table columns) (recall table-key m)))))
             ((equal? (.input-format job) 'json) (not (held-parts current m)))
             (else t))))

(define (print-record current job m)
  (let ((line (line-of current job)) (parts current.current-parts))
    (cond ((equal? job.input-format 'text)
           (if job.converts (print-cells (line-fields line job) job m) (print-line line job m)))
          ((or (not parts) (prints-as-it-came? current job m)) (print-line line job m))
          ((tabular? job.input-format) (print-under-header line parts (cdr current.current-view) job m))
          ((edited? current m)
           (once-printed (m (return-whole current m))
             (with-json-of (tree (cdar (held-parts current m)) m)
               (if job.converts (print-tree-as-row tree job m) (print-line (json-text tree) job m)))))
          (else (if job.converts (print-tree-as-row parts job m) (print-line line job m))))))

(define (json-strings cells) (map (lambda (cell) (cons #\" cell)) cells))

(define (print-cells cells job m)
  (if (equal? job.output-format 'json)
      (print-line (json-text (cons #\[ (json-strings cells))) job m)
      (print-row cells job m)))

(define (print-under-header line cells columns job m)
  (let ((table (recall table-key m))
        (separator (cond (table table.table-separator) (job.keeps-separator columns.field-separator)))
        (print (lambda (line cells m)
                 (if (and (equal? separator columns.field-separator) (not columns.column-order))
                     (print-line line job m)
                     (print-row cells job m)))))
    (cond ((and (equal? job.output-format 'json) columns.headings)
           (print-line (json-text (cons #\{ (pair-up columns.json-keys (json-strings cells)))) job m))
          ((equal? job.output-format 'json) (print-cells cells job m))
          ((not (and table table.table-shape))
           (let ((m (printing-table (make printed-table table-separator separator table-shape (shape-of columns)) m))
                 (header columns.header-text))
             (once-printed (m (if header (print (chomp (length header) header) columns.headings m) (return nil m)))
               (print line cells m))))
          ((equal? table.table-shape (shape-of columns)) (print line cells m))
          (else (list nil (cons nil (other-columns columns)))))))

(define (other-columns columns)
  (concat "this file has other columns than the rows printed before it: "
          (if columns.headings (heading-list columns.headings) (counted columns.column-count "field"))
          "; print the fields that you want as a list, or give --to json"))

; In a table, the first object's keys are the header, and every later object is laid out under them.
(define (print-tree-as-row tree job m)
  (let ((cell (lambda (tree)
                (match tree
                  (nil nil)
                  ((#\" . text) text)
                  ((#\0 . text) (number-cell text job))
                  ((#\n) nil)
                  (_ (json-text tree))))))
    (if (and (equal? (car tree) #\{) (tabular? job.output-format))
        (let ((own (map (lambda ((key . _)) (detached-text key)) (cdr tree)))
              (table (recall table-key m))
              (keys (if table table.table-shape own))
              (extra (filter (lambda (key) (not (member? key keys))) own)))
          (if extra
              (cannot-print "is a key that the first object, which gave the header, did not have" (key-for (car extra)))
              (once-printed (m (if (or table (not keys))
                                   (return nil m)
                                   (print-row keys job (printing-table (make printed-table table-shape keys) m))))
                (print-row (map (lambda (key) (cell (json-field tree key))) keys) job m))))
        (print-row (map cell (branches tree)) job m))))

(define (emit-value value m)
  (let ((result (print-value value m))) (if (returned? result) result (refuse-value (cdr result) m))))

(define emit-code (code (current (value) m) (emit-value value (if (equal? value true) (at-record current m) m))))

(define row-primitives (list (waiting "EMIT" (value) m (emit-value value m))))
