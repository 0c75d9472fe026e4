; The loop that cuts a text into records and evaluates FORM for each. It is code that is made for the job, with FORM's
; code in it, so that the virtual machine compiles them as one. A record that just returns costs no more than that.
; Only one that is suspended, by an error or anything else, is made a transaction; see transactions.k.
;
; `nr` is the number of records before the text. The loop ends in the progress's `when-used`.

(define (take-records text nr progress m)
  (if (and m.output (equal? (car m.output) #\newline))
      (apply progress.record-loop text nr m.output progress (with m output nil printed-to 0))
      (apply progress.record-loop text nr nil progress m)))

; To change the machine is most of what a simple record would cost. So where it can, FORM has the record as its
; arguments, and the loop gathers the lines that it prints in `out`, for as long as the machine has no output.
(macro (with-record-entered (args inside) job ids current nr m body)
  (let ((serial (+ (.serial m) 1))
        (line (and (.uses-line job) (list (cons string-kind serial) (line-of current job))))
        (args (and (.takes-record job) (list line nr (memo current))))
        (counted (if (.uses-line job) (with m serial serial) m))
        (inside (if (.uses-globals job) (with-globals line nr current job ids counted) counted)))
    body))

(macro (with-globals line nr current job ids m)
  (let ((specials (if (.uses-fields job) (memorize (.specials m) record-key current) (.specials m)))
        (specials (if (.uses-line job) (heap-set specials (car ids) (list line)) specials)))
    (with m specials (if (.uses-nr job) (heap-set specials (cdr ids) (list nr)) specials))))

; What a record has made and changed would otherwise outlive the host's young collections.
(macro (swept-if-due m) (if (sweep-due? m) (sweep nil m) m))

(define (after-output out m) (if out (with m output (append m.output out)) m))

(macro (round-again again text nr out progress m) (meta (cons again text nr out progress m)))

; Evaluates FORM for the record between `text` and `rest`, prints its value, and goes on in the loop `again`.
(macro (transact again (job ids f entry) (text rest nr out progress m) record)
  (let ((current record) (number (+ nr 1)))
    (with-record-entered (args inside) job ids current number m
      (let ((result (apply entry f args inside)))
        (if (and (returned? result)
                 (not (and (.in-parallel job) (.is-checked progress)))
                 (or (not (and (.prints-values job) (cdr result)))
                     (is-one-line? (cdr result) current job (car result))))
            (round-again again rest number
                         (if (and (.prints-values job) (cdr result))
                             (line-onto (one-line (cdr result) current job (car result)) out)
                             out)
                         progress (car result))
            (let ((concluded (conclude-record (or-after-output out result) current progress m)))
              (if (returned? concluded)
                  (round-again again rest number nil progress (swept-if-due (car concluded)))
                  (within-transaction text rest nr current progress (after-output out m) concluded))))))))

; Whether a value can go to `out`.
(macro (is-one-line? value current job m)
  (and (if (string? value)
           (not (equal? (.output-format job) 'excel))
           (and (equal? value true) (prints-as-it-came? current job m)))
       (not (.output m))
       (= (.printed-to m) 0)
       (or (not (equal? (.output-format job) 'json)) (utf8? (one-line value current job m)))))

(macro (one-line value current job m) (if (string? value) (string-text value m) (line-of current job)))

(define (or-after-output out result)
  (cond ((not out) result)
        ((returned? result) (return (cdr result) (after-output out (car result))))
        (else (within (lambda (m) (after-output out m)) result))))

(macro (record-loop-code again (text nr out progress m) body) (refer-code (code (again text nr out progress m) body)))

; `ids` are those of `line` and `nr`, and `f` is FORM.
(define (loop-for job ids f)
  (let ((entry f.function-entry) (view (list job)))
    (match job.input-format
      ('text
       (record-loop-code again (text nr out progress m)
         (let ((cut (cut-line text)))
           (cond ((not cut) (take-no-more nil text nr out progress m))
                 ((comment-line? (car cut) job) (round-again again (cdr cut) nr out progress m))
                 (else (transact again (job ids f entry) (text (cdr cut) nr out progress m)
                                 (make current current-text (car cut) current-view view)))))))
      ('json
       (record-loop-code again (text nr out progress m)
         (let ((text (past-empty-lines text progress job))
               (start (past-json-blanks text))
               (outcome (and (not (comment-line? start job)) (read-json start (.all-arrived progress))))
               (after (and outcome (car outcome) (past-json-record (cddr outcome) progress))))
           (cond (after
                  (transact again (job ids f entry) (text (car after) nr out progress m)
                            (make current current-text start current-rest (cddr outcome) current-serial m.serial
                                          current-parts (cadr outcome) current-view view)))
                 (outcome (take-doubtful-json text nr progress (after-output out m)))
                 (else (take-no-more nil text nr out progress m))))))
      (_
       (record-loop-code again (text nr out progress m)
         (let ((columns (.table-columns progress))
               (ended (.all-arrived progress))
               (outcome (cond ((comment-line? text job) (read-comment text ended))
                              (columns.is-spaced (read-spaced columns.field-separator text ended))
                              (else (read-row columns.field-separator columns.column-count text ended)))))
           (if (and outcome (car outcome))
               (let (((_ cells . rest) outcome))
                 (cond ((and (may-be-empty? cells) (empty-row? cells text)) (round-again again rest nr out progress m))
                       ((or (not columns.column-count) (= (length cells) columns.column-count))
                        (transact again (job ids f entry) (text rest nr out progress m)
                                  (make current current-text text current-rest rest
                                                current-parts (in-column-order cells columns)
                                                current-view (cons job columns))))
                       (else (refuse-malformed (misfit cells (< (- nr progress.first-nr) rows-examined) columns)
                                               text rest nr progress (after-output out m)))))
               (take-no-more (and outcome (cadr outcome)) text nr out progress m))))))))

; It reads as an empty row.
(define (read-comment text ended) (let ((after (past-line text ended))) (and after (have-read '(() ()) (car after)))))

; The text has no whole record at its start: it has a malformed one, if there is a cause.
(define (take-no-more cause text nr out progress m)
  (if cause
      (take-malformed cause text nr progress (after-output out m))
      (progress.when-used text nr (with progress sound-until nil) (after-output out m))))

(macro (may-be-empty? cells) (or (not (car cells)) (equal? (caar cells) #\space) (equal? (caar cells) #\tab)))

(define (in-frame name args result) (in-frame-at nil name args result))

(define (in-frame-at place name args result)
  (if (returned? result)
      result
      (within (lambda (m) (push-call (with (frame-site call-role name nil) site-place place) args nil m)) result)))

(define (at-record current m) (with m specials (memorize m.specials record-key current)))

; FORM has a frame only if a break could call it again.
(define (conclude-record result current progress before)
  (awaiting (value m) (if progress.progress-job.takes-record result (in-frame (private "FORM") nil result)) nil
    (let ((value (and progress.progress-job.prints-values (first-value value)))
          (m (if (equal? value true) (at-record current m) m)))
      (if progress.is-checked (print-if-harmless value progress before m) (print-or-refuse value m)))))

; In a break, a value that is given for a malformed record stands for FORM's.
(define (refuse-malformed cause text rest nr progress m)
  (let ((job progress.progress-job)
        (current (make current current-text text current-rest rest current-view (cons job progress.table-columns))))
    (with-record-entered (_ inside) job progress.variable-ids current (+ nr 1) m
      (within-transaction text rest nr current progress m
                          (conclude-record (refuse-record cause inside) current progress m)))))

; Reading goes on at the next line.
(define (take-malformed cause text nr progress m)
  (let ((after (past-line text progress.all-arrived)))
    (if after (refuse-malformed cause text (car after) nr progress m) (progress.when-used text nr progress m))))
