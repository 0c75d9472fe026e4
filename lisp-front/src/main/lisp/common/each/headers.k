; Finds how a CSV or TSV file begins: its separator, its header, and anything that people put above that.

(record columns
  (field-separator column-count)
  (column-index       ; a lexicon from each heading, as it is and in its plain form, to its index; -1 if two have it
   (headings plain-headings
    header-text       ; as it came, with its line end
    row-ender         ; the character by which lines are counted
    header-doubt      ; nil, or a guess at why rows and headings might not fit
    header-fault)))   ; nil, or "LINE: cause"

(define rows-examined 12)

; (columns . the text after the header); or nil if more must come first.
(define (find-header job text ended)
  (let (((declared . text) (declared-separator text))
        (separators (cond (job.given-separator job.given-separator) (declared declared) ((equal? job.input-format 'tsv) "\t") (else ",;\t")))
        (guesses (map (lambda (separator) (guess-at separator job.has-header text ended)) separators))
        (best (fold (lambda (best guess) (if (< best.merit guess.merit) guess best)) (car guesses) (cdr guesses))))
    (and (or ended best.is-settled) (columns-from best job.has-header (if declared 2 1) text ended))))

; (separators . rest), for a first line such as sep=;
(define (declared-separator text)
  (let ((cut (cut-line text)) (line (and cut (filter (lambda (c) (not (equal? c #\"))) (take 9 (car cut))))))
    (if (and (equal? (downcase (take 4 line)) "sep=") (drop 4 line) (= (span-while (drop 4 (take 5 line)) (drop 4 line)) (- (length line) 4)))
        (cons (take 1 (drop 4 line)) (cdr cut))
        (cons nil text))))

(record guess guessed-separator guessed-rows merit is-settled)

; The first rows that are not empty, each as (cells after-gap . text from its start). It stops at a malformed one.
(define (first-rows separator text ended)
  (loop next ((text text) (room rows-examined) (after-gap nil))
    (match (and (< 0 room) (read-csv separator text ended))
      ((nil . _) (list (cons nil after-gap text)))
      ((_ cells . rest) (if (empty-row? cells text) (next rest room t) (cons (cons cells after-gap text) (next rest (- room 1) nil))))
      (_ nil))))

; A lone "" is how a table of one column spells an empty value.
(define (empty-row? cells text)
  (and (not (find (lambda (cell) (< (span-while " \t" cell) (length cell))) cells))
       (or (cdr cells) (not (equal? (car text) #\")))))

(define (row-width (cells . _)) (length cells))
(define (filled-cells (cells . _)) (filter (lambda (cell) cell) cells))
(define (has-number? (cells . _)) (find (lambda (cell) (or (number-in cell) (decimal-comma? cell))) cells))

; The right separator gives the first rows the same number of fields, and gives them the most.
(define (guess-at separator has-header text ended)
  (let ((all (first-rows separator text ended))
        (rows (or (and has-header (below-title all)) all))
        (width (if rows (row-width (car rows)) 0))
        (agrees (and rows (or (not (cdr rows)) (= width (row-width (cadr rows))))))
        (commas-are-decimal (and (not (equal? separator #\,)) rows (find decimal-comma? (caar rows)))))
    (make guess guessed-separator separator guessed-rows rows
                merit (if (< 1 width) (+ (min width 999) (+ (if agrees 2000 0) (if commas-are-decimal 1000 0))) 0)
                is-settled (and rows
                                (or (drop (- rows-examined 1) all)
                                    (not (car (car (reverse all))))
                                    (and agrees (or (cdr rows) (not has-header)) (or (= width 1) (cdr (filled-cells (car rows))))))))))

; The rows from the header on, if there is plainly a title above it: a few rows that are not the table's shape, and
; are set off by a gap, by having empty cells, or by the numbers that come only under the header.
(define (below-title rows)
  (loop next ((above nil) (rows rows))
    (and rows (caar rows) (not (drop 5 above))
         (let ((row (car rows))
               (width (row-width row))
               (single (lambda (row) (not (cdr (filled-cells row))))))
           (cond ((not (and above (cdr (filled-cells row)) (not (has-number? row)))) (next (cons row above) (cdr rows)))
                 ((and (cdr rows)
                       (= width (row-width (cadr rows)))
                       (if (find (lambda (row) (not (single row))) above)
                           (and (cadr row) (not (find (lambda (title) (<= width (length (filled-cells title)))) above))
                                (not (find (lambda (title) (= width (row-width title))) (take 1 (reverse above)))))
                           (or (cadr row)
                               (has-number? (cadr rows))
                               (and (< 2 width) (= width (row-width (car above))) (caar (car above))))))
                  rows)
                 (else (next (cons row above) (cdr rows))))))))

(define (plain-heading heading) (downcase-text (trimmed heading)))

(define (heading-lexicon headings)
  (let ((enter (lambda (name lexicon)
                 (car (fold (lambda ((lexicon . index) heading)
                              (let ((key (name heading))) (cons (lexicon-put lexicon key (if (lexicon-get lexicon key) -1 index)) (+ index 1))))
                            (cons lexicon 0)
                            headings)))))
    (enter (lambda (heading) (cons #\newline (plain-heading heading))) (enter (lambda (heading) heading) nil))))

; The index of a heading, -1 if it is not the only one, or nil.
(define (heading-index columns heading)
  (or (lexicon-get columns.column-index heading) (lexicon-get columns.column-index (cons #\newline (plain-heading heading)))))

(define (columns-from guess has-header first-line text ended)
  (let ((rows guess.guessed-rows)
        (separator guess.guessed-separator)
        (start (and rows (cddr (car rows))))
        (outcome (read-csv separator start ended))
        (rest (and outcome (car outcome) (cddr outcome)))
        (header (text-before rest start))
        (ender (if (and (open-line? header) (member? #\return header)) #\return #\newline))
        (line (integer->string (+ first-line (count-within ender (- (length text) (length start)) text))))
        (columns (make columns field-separator separator row-ender ender column-count (and rows (caar rows) (row-width (car rows))))))
    (cond ((not (and rows has-header)) (cons columns start))
          ((not (caar rows)) (list (with columns header-fault (concat line ": " (cadr outcome) ", in the header"))))
          (else (cons (with columns headings (caar rows) plain-headings (map plain-heading (caar rows))
                                    column-index (heading-lexicon (caar rows)) header-text header
                                    header-doubt (header-doubt-in rows line))
                      rest)))))

(define (header-doubt-in (header . rows) line)
  (cond ((and rows
              (< (length (filled-cells header)) (row-width (car rows)))
              (or (not (cdr rows)) (= (row-width (car rows)) (row-width (cadr rows)))))
         (concat "; if line " line " is a title above the header, remove it"))
        ((and (= (row-width header) 1) (find (lambda (c) (member? c ",;|\t")) (caar header)))
         "; if the file has another separator, give it with -F")))

(define (decimal-comma? text)
  (let ((text (trimmed text)))
    (and (member? #\, text) (find digit? text) (= (span-while "+-0123456789.," text) (length text)))))

; Why a row that has the wrong number of fields is bad.
(define (misfit cells columns)
  (let ((count (length cells))
        (digits? (lambda (cell) (and cell (string->integer cell))))
        (split-number (loop next ((cells cells)) (and (cdr cells) (or (and (digits? (car cells)) (digits? (cadr cells))) (next (cdr cells)))))))
    (concat "the row has " (counted count "field") (if columns.headings ", but the header has " ", but the first has ")
            (integer->string columns.column-count)
            (and split-number (< columns.column-count count) (equal? columns.field-separator #\,)
                 "; a number with a decimal comma needs quotes")
            columns.header-doubt)))
