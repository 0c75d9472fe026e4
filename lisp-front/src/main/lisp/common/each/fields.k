; `field`, `fields` and `num`. A line is split only when they ask, and only what they give becomes a Lisp value.

(define (line-fields line job)
  (if job.given-separator (split-at-text job.given-separator line) (split-at-blanks line)))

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
         (refuse-job (concat "there is no heading " (brief key m) ": only --csv and --tsv read a header, and only --json has keys") m))
        (else (refuse-job (concat (if index "more than one column has the heading " "there is no heading ") (brief key m)
                                  "; the headings are " (join ", " (map quoted-briefly columns.headings)) columns.header-doubt)
                          m))))

; The body, with the tree at the end of the path, or nil.
(macro (with-branch (branch tree path m) body)
  (let ((branch (branch-at tree path m)))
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

(define (return-branch tree m)
  (let ((result (return-json tree m)))
    (if (returned? result) result (refuse-record (append (quoted-briefly (cdr result)) " is too large for a float") m))))

(macro (by-format (line parsed job columns path m) in-json in-columns)
  (let ((current (recall record-key m)))
    (if current
        (let (((line . parsed) current) ((job . columns) (recall view-key m)))
          (cond ((and parsed (not columns)) in-json)
                ((and path (not (cdr path))) in-columns)
                (else (refuse-job "only --json has paths; a column takes one number or one heading" m))))
        (refuse-without-record m))))

; A field of a row is copied, since it is a slice of a whole block and may be kept.
(define (field-at path m)
  (by-format (line parsed job columns path m)
    (with-branch (branch parsed path m) (if branch (return-branch branch m) (return nil m)))
    (with-column (found (car path) line parsed job columns m)
      (if found (return-string (if columns (string-concat (list (car found))) (car found)) m) (return nil m)))))

(define (number-in text)
  (or (string->integer text) (string->float text) (and text (decimal-number (trimmed text)))))

(define (field-number path m)
  (by-format (line parsed job columns path m)
    (with-branch (branch parsed path m)
      (cond ((not branch) (refuse-number path " is missing" m))
            ((member? (car branch) "0\"") (return-number (cdr branch) path m))
            (else (refuse-number path (concat " is " (match (car branch) (#\[ "an array") (#\{ "an object") (_ (json-text branch))) ", not a number") m))))
    (with-column (found (car path) line parsed job columns m)
      (if found (return-number (car found) path m) (refuse-number path " is missing" m)))))

(define (return-number text path m)
  (let ((number (number-in text)))
    (if number
        (return number m)
        (refuse-number path
                       (string-concat
                        (list " is " (quoted-briefly text)
                              (cond ((symbol? (numeral (trimmed text) 10)) (append "; " (numeral-fault text)))
                                    ((and (member? #\, text) (decimal-comma? text))
                                     ", not a number; it has a decimal comma, or a comma between thousands")
                                    (else ", not a number"))))
                       m))))

(define (refuse-number path cause m)
  (refuse-record (string-concat (list (if path "field " "the value") (join " " (map (lambda (step) (brief step m)) path)) cause)) m))

; The items of a JSON array, or the values of an object; anything else is its own only field.
(define (branches (tag . contents)) (match tag (#\[ contents) (#\{ (map cdr contents)) (_ (list (cons tag contents)))))

(define (all-fields m)
  (by-format (line parsed job columns '(all) m)
    (awaiting (vector m) (return-branch (cons #\[ (branches parsed)) m) nil (return-list (vector-items vector m) m))
    (return-strings (if columns (map (lambda (cell) (string-concat (list cell))) parsed) (line-fields line job)) m)))

(define field-primitives
  (list (waiting "FIELD" path m (field-at path m))
        (waiting "NUM" path m (field-number path m))
        (waiting "FIELDS" () m (all-fields m))
        (waiting "%FIELD" (path) m (field-at (items-of path m) m))
        (waiting "%NUM" (path) m (field-number (items-of path m) m))))
