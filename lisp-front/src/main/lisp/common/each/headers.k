; What is known of a CSV or TSV file once its start has been read, and what is said of any guess about it.

(record columns
  ((field-separator
    is-spaced)        ; true if blanks after a separator are no part of a field
   (column-count
    (column-order     ; nil; or where this file has each column, if an earlier file had them in another order
     own-table)))     ; the `printed-table` of its rows as they came; see rows.k
  (column-index       ; a lexicon from each heading, as it is and in its plain form, to its index; -1 if two have it
   (headings plain-headings
    json-keys         ; one for each column, and no two the same
    header-text       ; as it came, with its line end
    row-ender         ; the character by which lines are counted
    header-doubt      ; nil, or a guess at why rows and headings might not fit
    header-warnings   ; each is "LINE: warning: words"
    header-error)))   ; nil, or "LINE: cause"

; (columns . the text after the header); or nil if more must come first.
(define (find-header job text ended)
  (let ((declared (declared-separator text))
        (passed (if job.header-line (- job.header-line 1) (if declared 1 0)))
        (start (and (past-line text ended) (past-lines passed text ended)))
        (separators (or job.given-separator declared (if (equal? job.input-format 'tsv) "\t" ",;\t")))
        (guess (and start (guess-table job separators (car start) ended))))
    (and guess (columns-from guess job (+ passed 1) (car start) (and text t)))))

; For a first line such as sep=;
(define (declared-separator text)
  (let ((line (filter (lambda (c) (not (equal? c #\"))) (first-line (take 9 text)))) (named (drop 4 line)))
    (and (equal? (downcase (take 4 line)) "sep=")
         named
         (= (span-while (take 1 named) named) (length named))
         (take 1 named))))

(define (columns-from guess job first-line text has-text)
  (let ((rows guess.guessed-rows)
        (first (and rows (car rows)))
        (start (if rows (drop first.row-start text) nil))
        (header (and rows (string-concat (list (take (- first.row-end first.row-start) start)))))
        (ender (if (equal? (take 1 (reverse header)) "\r") #\return #\newline))
        (line-at (lambda (row) (integer->string (+ first-line (count-within ender row.row-start text)))))
        (spaced (and rows job.has-header (not job.given-separator) (spaced-cells guess.guessed-separator header first)))
        (cells (or spaced (and rows first.row-cells)))
        (columns (make columns field-separator guess.guessed-separator is-spaced (and spaced t) row-ender ender
                               column-count (and cells (length cells))
                               header-warnings (and rows (guess-warnings guess spaced job line-at))))
        (refuse (lambda (line cause) (list (with columns header-error (concat line ": " cause))))))
    (cond ((and job.header-line has-text (not (and rows (= first.row-start 0))))
           (refuse (integer->string job.header-line)
                   (if text
                       "--header-line names a line that is empty, or a comment"
                       "the file ends before its header")))
          ((not job.has-header) (cons (with-own-table columns) text))
          ((not rows) (list columns))
          ((not first.row-cells)
           (refuse (line-at first)
                   (append (cadr (read-csv guess.guessed-separator start t))
                           ", in the header; if the header is a later line, give --header-line")))
          (else (cons (with (with-headings (map (lambda (cell) (detached-text cell)) cells) job columns)
                            header-text header header-doubt (header-doubt-in rows line-at))
                      (drop first.row-end text))))))

; The headings, if each separator has a space after it, as people type.
(define (spaced-cells separator text row)
  (let ((later (drop 1 row.row-cells))
        (outcome (and later (not (filter (lambda (cell) (not (begins-with? " " cell))) later))
                      (read-spaced separator text t))))
    (and outcome (car outcome) (cadr outcome))))

; As `read-csv`.
(define (read-spaced separator text ended)
  (and text
       (loop next ((text text) (fields nil))
         (when-read ((field . rest) (csv-field (cons separator "\r\n") text ended))
           (let ((fields (cons field fields)))
             (cond ((at-line-end? rest)
                    (let ((after (past-line-end rest ended))) (and after (have-read (reverse fields) (car after)))))
                   ((equal? (car rest) separator) (next (drop (+ (span-while " " (drop 1 rest)) 1) rest) fields))
                   (else (cannot-read "text follows a field's closing quote" rest))))))))

(define (with-headings headings job columns)
  (with-own-table (with columns headings headings plain-headings (map plain-heading headings)
                                column-index (heading-lexicon headings)
                                json-keys (and (equal? job.output-format 'json) (distinct-keys headings)))))

(define (with-own-table columns)
  (with columns own-table (make printed-table table-separator columns.field-separator table-shape (shape-of columns))))

(define (shape-of columns) (or columns.plain-headings columns.column-count))

; Headings

(define (plain-heading heading) (downcase-text (trimmed heading)))

(define (heading-lexicon headings)
  (let ((enter (lambda (keys lexicon)
                 (fold (lambda (lexicon (key . index))
                         (lexicon-put lexicon key (if (lexicon-get lexicon key) -1 index)))
                       lexicon
                       (numbered keys)))))
    (enter (map (lambda (heading) (cons #\newline (plain-heading heading))) headings) (enter headings nil))))

(define (numbered items) (pair-up items (levels-from 0 items)))

; The index of a heading, -1 if it is not the only one, or nil.
(define (heading-index columns heading)
  (or (lexicon-get columns.column-index heading)
      (lexicon-get columns.column-index (cons #\newline (plain-heading heading)))))

; An empty heading becomes the column's number, and a second `a` becomes `a_2`.
(define (distinct-keys headings)
  (let ((given (fold (lambda (given heading) (lexicon-put given heading t)) nil headings)))
    (loop next ((headings (numbered headings)) (counts nil))
      (and headings
           (let (((heading . index) (car headings)) (stem (or heading (integer->string (+ index 1)))))
             (loop again ((count (+ (or (lexicon-get counts stem) 0) 1)))
               (let ((key (if (= count 1) stem (concat stem "_" (integer->string count)))))
                 (if (and (lexicon-get given key) (not (equal? key heading)))
                     (again (+ count 1))
                     (cons key (next (cdr headings) (lexicon-put counts stem count)))))))))))

; Several files

; The columns, in the order and the spelling of the earlier file that has the same headings, if there is one.
(define (matched-to earlier columns)
  (let ((in-order
         (lambda (columns) (sort (lambda ((a . _) (b . _)) (string<=? a b)) (numbered columns.plain-headings))))
        (own (and earlier (in-order columns)))
        (model (and own (find (lambda (other) (equal? (map car (in-order other)) (map car own))) earlier))))
    (if model
        (let ((places (pair-up (map cdr (in-order model)) (map cdr own)))
              (order (map cdr (sort (lambda ((a . _) (b . _)) (< a b)) places))))
          (with-own-table (with columns headings model.headings plain-headings model.plain-headings
                                        column-index model.column-index json-keys model.json-keys
                                        column-order (and (not (equal? order (levels-from 0 order))) order))))
        columns)))

(macro (in-column-order cells columns) (if (.column-order columns) (reordered cells (.column-order columns)) cells))

(define (reordered cells order) (let ((row (list->row cells))) (map (lambda (index) (row-get row index)) order)))

; Messages

(define (guess-warnings guess spaced job line-at)
  (let (((first . later) guess.guessed-rows)
        (warn (lambda (row words) (list (concat (line-at row) ": warning: " words)))))
    (concat (and spaced
                 (warn first
                       "a space after a separator is taken to be no part of a field; -F with the separator keeps it"))
            (and (= (row-width first) 1) later (not job.given-separator)
                 (find (lambda (c)
                         (and (member? c (car first.row-cells))
                              (find (lambda (cell) (member? c cell)) (.row-cells (car later)))))
                       ",;|\t")
                 (warn first "the file is taken to have one column; if it has another separator, give it with -F"))
            (and guess.rival
                 (warn first (concat "fields are taken to be separated by " (separator-name guess.guessed-separator)
                                     ", but " (separator-name guess.rival) " fit as well; -F says which")))
            (cond (guess.guessed-titles (warn (car guess.guessed-titles) (title-words guess line-at)))
                  ((and job.has-header (not job.header-line) later (same-width? first (car later)) first.row-cells)
                   (let ((words (header-words first (car later) line-at))) (and words (warn first words))))))))

(define (separator-name c) (match c (#\, "commas") (#\; "semicolons") (_ "tabs")))

(define (title-words guess line-at)
  (let ((titles guess.guessed-titles))
    (concat (if (cdr titles) (concat "the lines from this to " (line-at (car (reverse titles))) " are") "this line is")
            " passed over as a title, and line " (line-at (car guess.guessed-rows)) " is taken for the header;"
            " --header-line N says which line that is" (comment-hint (.row-cells (car titles))))))

(define (comment-hint cells)
  (let ((mark (and cells (find (lambda (mark) (list-prefix? mark (car cells))) '("#" "//" "```")))))
    (and mark (concat "; --comments '" mark "' passes over such lines"))))

; A spreadsheet's last row is often the sum of the others, and would be counted with them.
(define (total-warnings line columns job)
  (let ((cell (trimmed (take (span-until (list columns.field-separator) line) line))))
    (and (member? (downcase (filter (lambda (c) (not (member? c "\":"))) cell)) '("total" "totals" "grand total" "sum"))
         (not (comment-line? line job))
         (list (concat " warning: the last row looks like a total, but is taken for a record; --comments '" cell
                       "' passes over it")))))

; Nil unless there is reason to doubt that the first row is the header.
(define (header-words first second line-at)
  (let ((taken "this line is taken for the header; --header-line N says which line that is"))
    (cond ((find (lambda ((heading . cell)) (and (number-like? heading) (not (year? heading)) (number-like? cell)))
                 (pair-up first.row-cells second.row-cells))
           (append taken ", and --no-header that there is none"))
          ((has-quantity? second) nil)
          ((or second.follows-gap
               (and (ends-empty? first) (< (count-filled first) (count-filled second)))
               (equal? (take 2 (car first.row-cells)) "# "))
           (append taken (comment-hint first.row-cells))))))

(define (header-doubt-in (header . rows) line-at)
  (cond ((and (= (row-width header) 1) (find (lambda (c) (member? c ",;|\t")) (car header.row-cells)))
         "; if the file has another separator, give it with -F")
        ((and rows
              (or (< (count-filled header) (row-width (car rows))) (not (same-width? header (car rows))))
              (or (not (cdr rows)) (same-width? (car rows) (cadr rows))))
         (concat "; if line " (line-at header) " is a title above the header, give --header-line "
                 (line-at (car rows)) (comment-hint header.row-cells)))))

(define headings-shown 20)

(define (heading-list headings)
  (append (join ", " (map quoted-briefly (take headings-shown headings)))
          (and (drop headings-shown headings)
               (concat " and " (integer->string (- (length headings) headings-shown)) " more"))))

; Why a row that has the wrong number of fields is bad. One near the top may be the real header.
(define (misfit cells is-early columns)
  (let ((count (length cells))
        (digits? (lambda (cell) (and cell (string->integer cell))))
        (split-number (loop next ((cells cells))
                        (and (cdr cells) (or (and (digits? (car cells)) (digits? (cadr cells))) (next (cdr cells)))))))
    (concat "the row has " (counted count "field")
            (if columns.headings ", but the header has " ", but the first has ") (integer->string columns.column-count)
            (and split-number (< columns.column-count count) (equal? columns.field-separator #\,)
                 "; a number with a decimal comma needs quotes")
            (or (comment-hint cells)
                columns.header-doubt
                (and is-early columns.headings (< 1 count) (not (find number-like? cells))
                     "; if this is the header, give --header-line")))))
