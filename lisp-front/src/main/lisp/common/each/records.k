; The loops that cut a text into records and evaluate FORM for each. A record that just returns costs no more than
; the call. Only one that is suspended, by an error or anything else, is made a transaction; see transactions.k.
;
; `nr` is the number of records before the text. Each loop ends in the course's `when-used`.

(define (take-records text nr course m)
  (match course.course-job.input-format
    ('text (take-lines text nr course m))
    ('json (take-values text nr course m))
    (_ (take-rows text nr course m))))

; Goes on in the loop `again`. The record is what lies between `text` and `rest`.
(macro (transact again (text rest nr course m) outcome)
  (let ((result outcome))
    (if (returned? result)
        (again rest (+ nr 1) course (car result))
        (within-transaction text rest nr course m result))))

(macro (entered line parsed nr course m)
  (let ((serial (+ (.serial m) 1))
        (specials (store-put (memorize (.specials m) record-key (cons line parsed))
                             (.line-id course)
                             (list (list (cons string-kind serial) line)))))
    (with m serial serial specials (if (.nr-id course) (store-put specials (.nr-id course) (list (+ nr 1))) specials))))

(macro (evaluated line parsed nr course m)
  (let ((inside (entered line parsed nr course m)) (f (.form-function course)) (result (invoke f nil inside)))
    (if (and (returned? result) (not (.is-checked course)))
        (if (and (cdr result) (.prints-values (.course-job course))) (print-or-refuse (first-value (cdr result)) (car result)) result)
        (conclude-record result course m))))

(define (in-frame name result) (if (returned? result) result (within (lambda (m) (push-frame call-role name nil nil m)) result)))

(define (conclude-record result course before)
  (awaiting (value m) (in-frame (private "FORM") result) nil
    (let ((value (and course.course-job.prints-values (first-value value))))
      (if course.is-checked (print-if-harmless value course before m) (print-or-refuse value m)))))

; In a break, a value that is given for a malformed record stands for FORM's.
(define (malformed line cause nr course m) (conclude-record (refuse-record cause (entered line nil nr course m)) course m))

(define (take-lines text nr course m)
  (let ((cut (cut-line text)))
    (if cut
        (transact take-lines (text (cdr cut) nr course m) (evaluated (car cut) nil nr course m))
        (course.when-used text nr course m))))

(define (take-rows text nr course m)
  (let ((columns course.table-columns) (outcome (read-csv columns.field-separator text course.all-arrived)))
    (cond ((not outcome) (course.when-used text nr course m))
          ((not (car outcome)) (take-malformed (cadr outcome) text nr course m))
          (else
           (let (((_ cells . rest) outcome) (line (chomp (- (length text) (length rest)) text)))
             (cond ((and (or (not (cdr cells)) (not (car cells))) (empty-row? cells text)) (take-rows rest nr course m))
                   ((or (not columns.column-count) (= (length cells) columns.column-count))
                    (transact take-rows (text rest nr course m) (evaluated line cells nr course m)))
                   (else (within-transaction text rest nr course m (malformed line (misfit cells columns) nr course m)))))))))

(define (take-values text nr course m)
  (let ((text (past-json-blanks text)) (outcome (read-json text course.all-arrived)))
    (cond ((not outcome) (course.when-used text nr course m))
          ((not (car outcome)) (take-malformed (json-cause outcome text) text nr course m))
          (else (let (((_ tree . rest) outcome))
                  (transact take-values (text rest nr course m) (evaluated (text-before rest text) tree nr course m)))))))

(define (json-cause (_ cause . offset) text)
  (let ((lines (count-within #\newline offset text)))
    (concat "malformed JSON: " cause
            (if (= lines 0)
                (append ", at character " (integer->string (+ (utf8-length (take offset text)) 1)))
                (concat ", " (counted lines "line") " further on")))))

; Reading goes on at the next line.
(define (take-malformed cause text nr course m)
  (let ((size (span-until (list (line-ender course) #\newline) text)))
    (if (or (drop size text) course.all-arrived)
        (within-transaction text (drop (+ size 1) text) nr course m (malformed (chomp (+ size 1) text) cause nr course m))
        (course.when-used text nr course m))))
