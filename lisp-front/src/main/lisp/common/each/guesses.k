; Guesses the separator and the header of a CSV or TSV file. The guess is made on the first line, then on the first
; two, and so on until it is sure. So it depends on the bytes alone, and waits for no more of them than it needs.

(define most-titles 6)
(define rows-examined (+ most-titles 2))

; A quote that is never closed must not keep the guess waiting.
(define lines-examined 256)

(record table-row
  row-cells      ; nil if the row is malformed
  (follows-gap
   row-start     ; these two count bytes from the start of the text
   row-end))

; How the first lines read with one separator.
(record guess
  guessed-separator
  (guessed-titles
   guessed-rows)  ; the header, or the first record, and those after it
  (agreeing       ; how many later rows have the width of the first
   rival))        ; another separator that fits as well

; Nil if more must come first.
(define (guess-table job separators text ended)
  (loop next ((rest text) (count 0))
    (let ((after (past-line rest ended))
          (guess-before (lambda (rest ended) (best-guess job separators (text-before rest text) ended))))
      (cond ((not after) nil)
            ((not rest) (guess-before nil t))
            ((or (blank-line? rest) (comment-line? rest job)) (next (car after) count))
            (else
             (let ((count (+ count 1))
                   (guess (and (or (< count 32) (= (bit-and count (- count 1)) 0))
                               (or (< 1 count) (not job.has-header))
                               (guess-before (car after) nil))))
               (if (and guess guess.guessed-rows (or (sure? guess job) (<= lines-examined count)))
                   guess
                   (next (car after) count))))))))

; The right separator gives the most rows the same number of fields, and then gives them the most fields.
(define (best-guess job separators lines ended)
  (let ((present (filter (lambda (separator) (member? separator lines)) separators))
        ((best . others) (sort (lambda (a b) (<= (merit b) (merit a)))
                               (map (lambda (separator) (guess-with separator job lines ended))
                                    (or present (take 1 separators)))))
        (second (and others (car others))))
    (if (and second (< 1 (guessed-width second)) (= second.agreeing best.agreeing))
        (with best rival second.guessed-separator)
        best)))

(define (guessed-width guess) (if guess.guessed-rows (row-width (car guess.guessed-rows)) 0))

(define (merit guess)
  (let ((width (guessed-width guess)))
    (if (< 1 width)
        (+ (+ (* 2000 guess.agreeing) (min width 999))
           (if (and (not (equal? guess.guessed-separator #\,)) (find decimal-comma? (cells-in guess.guessed-rows)))
               1000
               0))
        0)))

(define (guess-with separator job lines ended)
  (let ((all (first-rows separator job lines ended))
        (count (cond ((not job.has-header) (span-while (list nil) (map (lambda (row) row.row-cells) all)))
                     (job.header-line 0)
                     (else (or (count-titles set-off-by-gap? all ended) (count-titles set-off-by-shape? all ended) 0))))
        (rows (drop count all)))
    (make guess guessed-separator separator guessed-titles (and job.has-header (take count all)) guessed-rows rows
                agreeing (length (filter (lambda (row) (same-width? row (car rows))) (drop 1 rows))))))

(define (sure? guess job)
  (let (((first . later) guess.guessed-rows))
    (cond ((<= rows-examined (+ (length guess.guessed-titles) (length guess.guessed-rows))) t)
          (guess.rival nil)
          ((not job.has-header) t)
          (job.header-line (or (< 0 guess.agreeing) (< (row-width first) 2)))
          ((= guess.agreeing 0) nil)
          ((= (row-width first) 1) (has-quantity? (car later)))
          ((like-a-preamble? first (car later)) nil)
          (else (or (cdr later) (not (may-be-title? first (car later))))))))

(define (may-be-title? first second)
  (and (< (count-filled first) (count-filled second))
       (not (unnamed-first? first))
       (or second.follows-gap (not (has-quantity? second)))))

; Such rows as `Account,123` often stand above a table, with a gap to follow.
(define (like-a-preamble? first second)
  (let (((key value . others) first.row-cells))
    (or (and (ends-empty? first) (ends-empty? second) (not (has-quantity? second)))
        (equal? (take 1 (reverse key)) ":")
        (and (not others) (begins-with? "0123456789" value) (not (year? value)) (not (number-like? key))))))

; Rows

; The rows that are neither empty nor comments. After a malformed one it goes on at the next line.
(define (first-rows separator job lines ended)
  (let ((whole (if (open-line? lines) (string-concat (list lines "\n")) lines))
        (offset (lambda (text) (min (length lines) (- (length whole) (length text))))))
    (loop next ((text whole) (gap nil))
      (let ((next-line (car (past-line text t)))
            (row (lambda (cells rest)
                   (cons (make table-row row-cells cells follows-gap gap row-start (offset text) row-end (offset rest))
                         (next rest nil)))))
        (if (comment-line? text job)
            (next next-line gap)
            (match (read-row separator nil text ended)
              (nil nil)
              ((nil . _) (row nil next-line))
              ((_ cells . rest) (if (empty-row? cells text) (next rest t) (row cells rest)))))))))

; A lone "" is how a table of one column spells an empty value.
(define (empty-row? cells text)
  (and (not (find filled? cells)) (or (cdr cells) (not (equal? (car text) #\")))))

(define (filled? cell) (< (indentation cell) (length cell)))
(define (row-width row) (length row.row-cells))
(define (same-width? a b) (= (row-width a) (row-width b)))
(define (count-filled row) (length (filter filled? row.row-cells)))
(define (ends-empty? row) (not (filled? (car (reverse row.row-cells)))))
(define (cells-in rows) (flatten (map (lambda (row) row.row-cells) rows)))

(define (decimal-comma? text)
  (let ((text (trimmed text)))
    (and (member? #\, text) (find digit? text) (= (span-while "+-0123456789.," text) (length text)))))

(define (number-like? cell) (and cell (or (number-in cell) (decimal-comma? cell))))

; Years are the only numbers that are often headings.
(define (year? cell) (let ((n (and (= (length cell) 4) (string->integer cell)))) (and n (< 1799 n) (< n 2200))))
(define (has-number? row) (find number-like? row.row-cells))
(define (has-quantity? row) (find (lambda (cell) (and (number-like? cell) (not (year? cell)))) row.row-cells))

; Titles

; The number of rows above the first that has a header's shape and is (set-off? above row next); or nil.
(define (count-titles set-off? rows ended)
  (loop down ((above nil) (rows rows))
    (and rows
         (not (drop most-titles above))
         (let (((row . later) rows))
           (if (and above
                    (or (< 1 (count-filled row)) (unnamed-first? row))
                    (if later (same-width? row (car later)) (and ended row.follows-gap (titles-only? above)))
                    (not (find (lambda (title) (and (same-width? title row) (unnamed-first? title))) above))
                    (set-off? above row (if later (car later) (make table-row))))
               (length above)
               (down (cons row above) later))))))

; That is how a data frame heads its index.
(define (unnamed-first? row)
  (and (< 1 (row-width row)) (not (filled? (car row.row-cells))) (= (count-filled row) (- (row-width row) 1))))

(define (titles-only? rows) (not (find (lambda (row) (< 1 (count-filled row))) rows)))

(define (set-off-by-gap? above row next)
  (let ((as-wide (find (lambda (title) (same-width? title row)) above)))
    (and row.follows-gap
         (not (and as-wide next.follows-gap))
         (or (titles-only? above)
             (and (not (has-quantity? row))
                  (or (not (find (lambda (title) (<= (count-filled row) (count-filled title))) above))
                      (and (not as-wide) (has-quantity? next))))))))

; Numbers begin only under it, or the title was filled out with empty cells as a spreadsheet saves it.
(define (set-off-by-shape? above row next)
  (and (titles-only? above)
       (if (has-number? row)
           (and (not (has-quantity? row)) (has-quantity? next))
           (or (has-number? next)
               (and (< 2 (row-width row)) (same-width? row (car above)) (not (ends-empty? row)))))))
