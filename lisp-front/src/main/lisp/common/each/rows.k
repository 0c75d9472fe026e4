; Prints FORM's values, and what `emit` is given, in the job's output format. Each `print-` function gives
; (machine . nil), or (nil cause . the value at fault).

; In a break, a value that is given for one that cannot be printed takes its place.
(define (print-or-refuse value m)
  (let ((result (print-value value m)))
    (if (returned? result)
        result
        (awaiting (value m) (in-frame (private "EMIT") (list value) (refuse-value (cdr result) m)) nil (print-or-refuse (first-value value) m)))))

(define (refuse-value (cause . culprit) m) (refuse-record (concat (brief culprit m) " " cause) m))

(define (print-line text m) (return nil (with m output (line-onto text m.output))))

(define (print-value value m)
  (let ((job (recall job-key m)))
    (cond ((and (string? value) (not (equal? job.output-format 'excel))) (print-line (string-text value m) m))
          ((not value) (return nil m))
          ((eq? value true)
           (let ((current (recall record-key m)))
             (cond ((not current) (print-structure-of value job m))
                   ((or job.passes-lines (not (or current.current-parts (equal? job.input-format 'text)))) (print-line (line-of current job) m))
                   (else (print-converted (line-of current job) current.current-parts job (cdr current.current-view) m)))))
          (else (print-structure-of value job m)))))

(define (print-structure-of value job m)
  (let ((format job.output-format) (is-row (or (pair? value) (and (vector? value m) (not (string? value))))))
    (cond ((and (equal? format 'json) (not (kind? value ratio-kind)))
           (match (json-of value m)
             ((nil . fault) (cons nil fault))
             ((_ . tree) (print-line (json-text tree) m))))
          ((hash-table? value)
           (loop next ((entries (table-items value m)) (result (return nil m)))
             (if (and entries (returned? result))
                 (let ((((key . value) . others) entries) (spread (lambda (x) (if (and (pair? x) (proper? x m)) (items-of x m) (list x)))))
                   (next others (print-values (append (spread key) (spread value)) job (car result))))
                 result)))
          ((and (pair? value) (not (proper? value m))) (cons nil "is not a proper list, and so is no row" value))
          (else (print-values (cond ((not is-row) (list value)) ((pair? value) (items-of value m)) (else (vector-items value m))) job m)))))

(define (print-values values job m)
  (loop next ((values values) (cells nil))
    (if values
        (when-read (cell (cell-text (car values) job m)) (next (cdr values) (cons cell cells)))
        (print-row (reverse cells) job m))))

; (t . text), or a fault. What is nested in a row is written as JSON.
(define (cell-text x job m)
  (cond ((string? x) (cons t (string-text x m)))
        ((or (not x) (eq? x json-null)) (list t))
        ((and (eq? x true) (equal? job.input-format 'json)) (cons t "true"))
        ((and (json-key? x) (not (and (kind? x ratio-kind) (equal? job.output-format 'excel)))) (cons t (json-key x m)))
        ((or (pair? x) (hash-table? x) (vector? x m) (kind? x ratio-kind)) (when-read (tree (json-of x m)) (cons t (json-text tree))))
        (else (cons nil "cannot be printed in a row; make a string of it with format" x))))

(define (print-row cells job m)
  (let ((format job.output-format)
        (separator job.row-separator)
        (spelt (lambda (cell)
                 (cond ((not (tabular? format)) cell)
                       ((not (or cell (cdr cells))) "\"\"")
                       (else (csv-quote (car separator) (if (equal? format 'excel) (no-formula cell) cell)))))))
    (loop next ((cells cells) (before nil) (output m.output))
      (if cells
          (next (cdr cells) separator (reverse-onto (spelt (car cells)) (reverse-onto before output)))
          (return nil (with m output (reverse-onto (if (equal? format 'excel) "\r\n" "\n") output)))))))

; A spreadsheet takes what follows an apostrophe for text.
(define (no-formula cell)
  (let ((start (drop (span-while " \n" cell) cell)))
    (if (and start (member? (car start) "=+-@\t\r") (not (string->float cell))) (cons #\' cell) cell)))

; Prints a record that has a header to go before it, or that is wanted in another format.
(define (print-converted line parsed job columns m)
  (let ((cells (if columns parsed (line-fields line job))) (strings (lambda (_) (map (lambda (cell) (cons #\" cell)) cells))))
    (cond ((not job.converts)
           (print-line line (with-header columns.plain-headings
                                         (lambda (m) (print-line (chomp (length columns.header-text) columns.header-text) m))
                                         m)))
          ((and parsed (not columns)) (print-tree-as-row parsed job m))
          ((not (equal? job.output-format 'json))
           (print-row cells job (with-header (and columns columns.plain-headings) (lambda (m) (print-row columns.headings job m)) m)))
          ((and columns columns.headings) (print-line (json-text (cons #\{ (pair-up columns.headings (strings nil)))) m))
          (else (print-line (json-text (cons #\[ (strings nil))) m)))))

; The machine, once (print machine) has put out these headings, unless they are the last that were.
(define (with-header headings print m)
  (if (or (not headings) (equal? headings (recall heading-key m)))
      m
      (car (print (with m specials (memorize m.specials heading-key headings))))))

; In a table, the first object's keys are the header, and every later object is laid out under them.
(define (print-tree-as-row tree job m)
  (let ((text (lambda (tree) (match tree (nil nil) ((#\" . text) text) ((#\n) nil) (_ (json-text tree))))))
    (if (and (equal? (car tree) #\{) (tabular? job.output-format))
        (let ((own (map (lambda ((key . _)) (string-concat (list key))) (cdr tree)))
              (keys (or (recall heading-key m) own))
              (extra (filter (lambda (key) (not (member? key keys))) own)))
          (if extra
              (cons nil "is a key that the first object, which gave the header, did not have" (cdr (return-string (car extra) m)))
              (print-row (map (lambda (key) (text (json-field tree key))) keys) job (with-header keys (lambda (m) (print-row keys job m)) m))))
        (print-row (map text (branches tree)) job m))))

(define (emit-value value m) (let ((result (print-value value m))) (if (returned? result) result (refuse-value (cdr result) m))))

(define emit-code (code (current (value) m) (emit-value value (if (equal? value true) (at-record current m) m))))

(define row-primitives (list (waiting "EMIT" (value) m (emit-value value m))))
