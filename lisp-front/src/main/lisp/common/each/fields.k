; `field`, `fields` and `num`. A line is split only when they ask, and only what they give becomes a Lisp value.

(macro (line-fields line job)
  (if (.given-separator job) (split-at-text (.given-separator job) line) (split-at-blanks line)))

; The body, with a list that begins with the field's text, or nil; or else the refusal of the key.
(macro (with-column (found key line cells job columns m) body)
  (let ((index (cond ((integer? key) (- key 1))
                     ((and columns (string? key)) (heading-index columns (string-text key m))))))
    (if (and index (<= 0 index))
        (let ((found (cond (columns (drop index cells))
                           ((.given-separator job) (drop index (split-at-text (.given-separator job) line)))
                           (else (word-at index line)))))
          body)
        (refuse-key key index columns m))))

(define (refuse-key key index columns m)
  (cond ((not (string? key)) (refuse-record (append "a column is a number from 1 or a heading, not " (brief key m)) m))
        ((not (and columns columns.headings))
         (refuse-job (concat "there is no heading " (brief key m)
                             ": only --csv and --tsv read a header, and only --json has keys") m))
        (else
         (refuse-job (concat (if index "more than one column has the heading " "there is no heading ") (brief key m)
                             "; the headings are " (heading-list columns.headings) columns.header-doubt)
                     m))))

; The body, with the tree at the end of the path, or nil.
(macro (with-branch (branch tree path m) body)
  (let ((branch (if (and path (not (cdr path)) (string? (car path)))
                    (json-field tree (string-text (car path) m))
                    (branch-at tree path m))))
    (if (and branch (not (car branch)))
        (refuse-record (append "a step of a path is a string or an index, not " (brief (cdr branch) m)) m)
        body)))

; It gives (nil . step) at one that is of no use.
(define (branch-at tree path m)
  (if (and tree path)
      (let (((step . later) path))
        (cond ((string? step) (branch-at (json-field tree (string-text step m)) later m))
              ((integer? step) (branch-at (json-item tree step) later m))
              (else (cons nil step))))
      tree))

(macro (by-format (line parts columns) job current path m in-json in-columns)
  (let ((line (.current-text current)) (parts (.current-parts current)) (is-text (equal? (.input-format job) 'text)))
    (cond ((not (or is-text parts)) (refuse-record "a malformed record has no fields" m))
          ((equal? (.input-format job) 'json) in-json)
          ((and path (not (cdr path))) (let ((columns (and (not is-text) (cdr (.current-view current))))) in-columns))
          (else (refuse-job "only --json has paths; a column takes one number or one heading" m)))))

; These are macros so that a job's own code can have them with its settings as constants. A field of a row is copied,
; since it is a slice of a whole block and may be kept.
(macro (field-of job current path m)
  (by-format (line parts columns) job current path m
    (with-branch (branch parts path m)
      (cond ((or (held-parts current m) (and branch (collection? branch)))
             (return-part (steps-of path m) branch current m))
            ((not branch) (return nil m))
            ((equal? (car branch) #\") (return-json-string (cdr branch) m))
            (else (return-branch branch m))))
    (with-column (found (car path) line parts job columns m)
      (if found (return-string (if columns (detached-text (car found)) (car found)) m) (return nil m)))))

(macro (detached-text text) (string-concat (list text)))

(define (number-in text)
  (or (and (<= (length text) longest-numeral)
           (or (string->integer text) (and (begins-with? "+" text) (radix->integer text 10)) (string->float text)))
      (and (begins-like-number? text) (decimal-number (trimmed text)))))

(define (begins-like-number? text) (< 0 (span-while "0123456789+-." (drop (span-while " \t" text) text))))

(macro (number-of job current path m)
  (by-format (line parts columns) job current path m
    (with-branch (branch parts path m)
      (cond ((and (held-parts current m) (held-at (steps-of path m) (held-parts current m) m))
             (return-held-number path current m))
            ((not branch)
             (refuse-number path (if (equal? (car parts) #\[) " is missing; the record is an array" " is missing") m))
            ((member? (car branch) "0\"") (return-number (cdr branch) path m))
            (else (refuse-branch branch path m))))
    (with-column (found (car path) line parts job columns m)
      (if found (return-number (car found) path m) (refuse-number path " is missing" m)))))

(define (return-number text path m)
  (let ((number (number-in text))) (if number (return number m) (refuse-numeral text path m))))

(define (return-held-number path current m)
  (let (((x) (held-at (steps-of path m) (held-parts current m) m)))
    (cond ((real? x) (return (if (float? x) (list (car x)) x) m))
          ((string? x) (return-number (string-text x m) path m))
          (else (refuse-number path (if x (concat " is " (brief x m) ", not a number") " is missing, or false") m)))))

(define (refuse-branch branch path m)
  (refuse-number path (concat " is " (match (car branch) (#\[ "an array") (#\{ "an object") (_ (json-text branch)))
                              ", not a number") m))

(define (refuse-numeral text path m)
  (refuse-number path
                 (string-concat
                  (list " is " (quoted-briefly text)
                        (cond ((not (begins-like-number? text)) ", not a number")
                              ((symbol? (numeral (trimmed text) 10)) (append "; " (numeral-problem text)))
                              ((and (member? #\, text) (decimal-comma? text))
                               ", not a number; it has a decimal comma, or a comma between thousands")
                              (else ", not a number"))))
                 m))

(define (step-text step m)
  (cond ((string? step) (quoted-briefly (string-text step m)))
        ((integer? step) (integer->string step))
        (else (brief step m))))

(define (refuse-number path cause m)
  (refuse-record (string-concat (list (if path "field " "the value")
                                      (join " " (map (lambda (step) (step-text step m)) path)) cause)) m))

(macro (fields-of job current m)
  (by-format (line parts columns) job current '(all) m
    (return-json-fields current m)
    (return-strings (if columns (map (lambda (cell) (detached-text cell)) parts) (line-fields line job)) m)))

(define (field-code-for job) (code (current path m) (field-of job current path m)))
(define (number-code-for job) (code (current path m) (number-of job current path m)))
(define (fields-code-for job) (code (current _ m) (fields-of job current m)))

; The same, for a record that is in the machine.
(macro (of-current (job current) m body)
  (let ((current (recall record-key m)))
    (if current (let ((job (car (.current-view current)))) body) (refuse-without-record m))))

(define (current-field path m) (of-current (job current) m (field-of job current path m)))
(define (current-number path m) (of-current (job current) m (number-of job current path m)))

(define field-primitives
  (list (waiting "FIELD" path m (current-field path m))
        (waiting "NUM" path m (current-number path m))
        (waiting "FIELDS" () m (of-current (job current) m (fields-of job current m)))
        (waiting "%FIELD" (path) m (current-field (items-of path m) m))
        (waiting "%NUM" (path) m (current-number (items-of path m) m))))
