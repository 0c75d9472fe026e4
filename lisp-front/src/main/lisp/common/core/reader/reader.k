; The dialect's reader. Like L110's, it keeps its own stack, and can stop where the text runs out.
; (read-datum nests input machine) has the outcomes that system/text/reader.k lists.

(record opening
  (opened-by     ; the text that began it, such as "(" or ",@"; or 'keep or 'skip after a feature
   opened-at)
  (parts         ; last first; for #nA, the rank
   last-part))   ; nil; or (nil) after a dot; or (t . the form after the dot)

(define features '("ESPALIER" "COMMON-LISP" "ANSI-CL"))

(define (want-more stops nests input m) (cons (cons 'more input stops nests) m))

(define (unreadable message cause culprit input m)
  (cons (cons 'wrong (skip-line input) (make trouble message message hints (located cause culprit))) m))

(define (misspelt cause input m) (unreadable "read error" cause input input m))

; For something that the text ends inside.
(define (cut-short cause stops nests input m)
  (if input.ended (unreadable "end of file" cause input (with input text nil) m) (want-more stops nests input m)))

(define (moved-to text input) (advance-by (- (length input.text) (length text)) input))
(define (skipping? nests) (find (lambda (nest) (equal? nest.opened-by 'skip)) nests))
(define (bracket? nest) (member? nest.opened-by '("(" "#(")))

(define (read-datum nests input m)
  (let ((blank (span-while blank-characters input.text))
        (input (if (= blank 0) input (advance-by blank input)))
        (open (lambda (mark) (open-nest mark nil (length mark) nests input m))))
    (match input.text
      (nil (cond ((not input.ended) (want-more nil nests input m))
                 (nests (never-finished nests input m))
                 (else (cons (cons 'end input) m))))
      ((#\( . _) (open "("))
      ((#\) . _) (close-nest nests input m))
      ((#\' . _) (open "'"))
      ((#\" . _)
       (let ((scanned (scan-quoted "\"\\" (drop 1 input.text))))
         (if scanned
             (hand-over (return-string (cdr scanned) (if input.is-source (noting-escape input m) m))
                        nests input (moved-to (car scanned) input))
             (cut-short "this string is never closed" "\"" nests input m))))
      ((#\; . _)
       (let ((rest (line-end input.text)))
         (if (or rest input.ended) (read-datum nests (with input text rest) m) (want-more "\n" nests input m))))
      ((#\` . _) (open "`"))
      ((#\, . rest)
       (cond ((not rest) (cut-short "nothing follows this comma" nil nests input m))
             ((not (or (in-backquote? nests) (skipping? nests))) (misspelt "this comma is in no backquote" input m))
             (else (open (if (member? (car rest) "@.") ",@" ",")))))
      ((#\# . _) (read-sharp nests input m))
      (_ (with-token input.text nests input m (lambda (pieces after) (read-word pieces nests input after m)))))))

; m.doubts has the input at a backslash that does nothing, which was perhaps meant for a pattern.
(define (noting-escape input m)
  (loop next ((text (drop 1 input.text)))
    (let ((rest (drop (span-until "\"\\" text) text)))
      (match rest
        ((#\\ c . _) (if (member? c "\"\\") (next (drop 2 rest)) (with m doubts (cons (moved-to rest input) m.doubts))))
        (_ m)))))

(define (open-nest mark parts size nests input m)
  (read-datum (cons (make opening opened-by mark opened-at input parts parts) nests)
              (with input text (drop size input.text)) m))

(define (in-backquote? nests)
  (< 0 (fold (lambda (depth nest) (match nest.opened-by ("`" (+ depth 1)) ((#\, . _) (- depth 1)) (_ depth))) 0 nests)))

(define (never-finished nests input m)
  (let ((nest (or (find bracket? (reverse nests)) (car nests))))
    (unreadable "end of file" (if (bracket? nest) "this ( is never closed" "nothing follows this") nest.opened-at input
                m)))

(define (with-token text nests input m then)
  (let ((scanned (scan-token text input.ended)))
    (cond ((not scanned) (cut-short "this name is never finished" token-ends nests input m))
          ((cddr scanned) (then (cdr scanned) (moved-to (car scanned) input)))
          (else (then (cdr scanned) (with input text (car scanned)))))))

; Refuses what is left out, unless a feature has it passed over.
(define (read-refusal cause nests input after m)
  (if (skipping? nests) (hand-over (return nil m) nests input after) (misspelt cause input m)))

(define (read-word pieces nests input after m)
  (let ((name (token-name pieces))
        (plain (not (cdr pieces)))
        (number (and plain (numeral name 10)))
        (keyword (match (reverse pieces) (((nil #\: . first) . later) (cons (cons nil first) later)) (_ nil))))
    (cond ((symbol? number) (read-refusal (numeral-problem name) nests input after m))
          (number (hand-over (return number m) nests input after))
          ((and plain (only-dots? name))
           (if (and (not (cdr name))
                    nests
                    (equal? (.opened-by (car nests)) "(")
                    (.parts (car nests))
                    (not (.last-part (car nests))))
               (read-datum (cons (with (car nests) last-part (list nil)) (cdr nests)) after m)
               (read-refusal "a dot must come between the items of a list" nests input after m)))
          ((bare-colon? (or keyword pieces)) (read-refusal "packages are not in this dialect" nests input after m))
          (else
           (hand-over (shared-symbol (if keyword (keyword-symbol (cdr name)) (interned name m)) input m) nests input
                      after)))))

(define (shared-symbol symbol input m)
  (let ((spellings (.spellings (environment-of m)))
        (known (and symbol input.is-source (lexicon-get spellings symbol.spelling))))
    (cond (known (return known m))
          ((and symbol input.is-source)
           (return symbol (with-environment m spellings (lexicon-put spellings symbol.spelling symbol))))
          (else (return symbol m)))))

(define (read-sharp nests input m)
  (let ((text (drop 1 input.text))
        (size (span-while "0123456789" text))
        (count (string->integer (take size text)))
        (rest (drop size text))
        (open (lambda (mark) (open-nest mark count (+ size 2) nests input m)))
        (token (lambda (text then) (with-token text nests input m then)))
        (give (lambda (result after) (hand-over result nests input after)))
        (in-radix
         (lambda (radix)
           (token (cdr rest)
                  (lambda (pieces after)
                    (let ((number (and (< 1 radix) (< radix 37) (numeral (token-name pieces) radix))))
                      (if (or (integer? number) (kind? number ratio-kind))
                          (give (return number m) after)
                          (read-refusal (append "this is no number in base " (integer->string radix)) nests input after
                                        m))))))))
    (match (and rest (cons (upcase (take 1 rest)) (and count (list t))))
      (nil (cut-short "nothing follows this #" nil nests input m))
      (("'") (open "#'"))
      (("(") (open "#("))
      (("+") (open "#+"))
      (("-") (open "#-"))
      (("A" _) (open "#A"))
      (("X") (in-radix 16))
      (("O") (in-radix 8))
      (("B") (in-radix 2))
      (("R" _) (in-radix count))
      ((":") (token (cdr rest) (lambda (pieces after) (give (return-uninterned (token-name pieces) m) after))))
      (("|")
       (let ((scanned (scan-comment (drop 1 rest))))
         (if scanned
             (read-datum nests (moved-to (car scanned) input) m)
             (cut-short "this comment is never closed" "#" nests input m))))
      (("\\")
       (token rest
              (lambda (pieces after)
                (let (((code . others) (first-character (token-name pieces)))
                      (code (if others (code-of-name (upcase (token-name pieces))) code)))
                  (if code
                      (give (return (character code) m) after)
                      (read-refusal "no character has this name" nests input after m))))))
      (_ (if (skipping? nests)
             (read-datum nests (moved-to (drop 1 rest) input) m)
             (misspelt (append (take (+ size 2) input.text) " is not in this dialect") input m))))))

(define (close-nest nests input m)
  (match nests
    (nil (misspelt "this ) closes nothing" input m))
    ((nest . outer)
     (let ((after (with input text (drop 1 input.text))))
       (cond ((not (bracket? nest)) (unreadable "read error" "nothing follows this" nest.opened-at input m))
             ((and nest.last-part (not (car nest.last-part))) (misspelt "nothing follows the dot" input m))
             ((equal? nest.opened-by "#(")
              (hand-over (return-vector (reverse nest.parts) m) outer nest.opened-at after))
             (else
              (let (((form . m) (list-from-reversed nest.parts (and nest.last-part (cdr nest.last-part)) m)))
                (hand-over (return form (note-place form nest.opened-at m)) outer nest.opened-at after))))))))

; Gives a finished form, which began at `start`, to the innermost nest.
(define (hand-over (m . form) nests start after)
  (match nests
    (nil (cons (cons 'done after start form) m))
    ((nest . outer)
     (let ((pass (lambda ((form . m)) (hand-over (return form m) outer nest.opened-at after)))
           (become (lambda (nest) (read-datum (cons nest outer) after m)))
           (refuse
            (lambda (cause) (if (skipping? outer) (pass (cons nil m)) (unreadable "read error" cause start after m)))))
       (match nest.opened-by
         ("'" (pass (new-list (list (standard "QUOTE") form) m)))
         ("#'" (pass (new-list (list (standard "FUNCTION") form) m)))
         ("`" (if (splicing? form) (refuse "there is no list to splice this into") (pass (template-form form m))))
         ("," (pass (cons (comma nil form) m)))
         (",@" (pass (cons (comma t form) m)))
         ("#+" (become (with nest opened-by (if (feature? form m) 'keep 'skip))))
         ("#-" (become (with nest opened-by (if (feature? form m) 'skip 'keep))))
         ('keep (pass (cons form m)))
         ('skip (read-datum outer after m))
         ("#A" (let ((array (array-literal nest.parts form m)))
                 (if array
                     (pass (cons (cdr array) (car array)))
                     (refuse "an array's rows must be lists of one length"))))
         (_ (cond ((not nest.last-part) (become (with nest parts (cons form nest.parts))))
                  ((car nest.last-part) (refuse "only one item may follow a dot"))
                  ((splicing? form) (refuse "nothing can be spliced after a dot"))
                  (else (become (with nest last-part (cons t form)))))))))))

; A result; or nil if the rows are ragged.
(define (array-literal rank rows m)
  (loop next ((rank rank) (items (list rows)) (dimensions nil))
    (if (= rank 0)
        (return-array (reverse dimensions) items m)
        (let ((rows (map (lambda (x)
                           (if (kind? x vector-kind)
                               (list (vector-items x m))
                               (and (proper? x m) (list (items-of x m))))) items))
              (size (if (and rows (car rows)) (length (caar rows)) 0)))
          (and (< rank 130)
               (not (filter (lambda (row) (not (and row (= (length (car row)) size)))) rows))
               (next (- rank 1) (flatten (map car rows)) (cons size dimensions)))))))

(define (feature? x m)
  (let ((operands (items-of (rest x m) m)) (present (filter (lambda (x) (feature? x m)) operands)))
    (match (and (pair? x) (symbol? (head x m)) (symbol-name (head x m)))
      ("OR" present)
      ("AND" (= (length present) (length operands)))
      ("NOT" (not present))
      (_ (and (symbol? x) (member? (symbol-name x) features))))))
