; A record whose evaluation has been suspended. While m.transaction is set, output stays in the machine, and an error
; that no handler takes comes here first. To undo the record is to take the stores of the machine before it.

(record pending
  pending-text pending-rest pending-nr pending-course
  earlier-machine
  held-output)   ; what the record had printed when it stopped, last byte first

(define (within-transaction text rest nr course before suspension)
  (within (lambda (m)
            (let ((m (expecting nil (lambda (_ m) (commit-record m)) m)))
              (with m stack.site (with m.stack.site detail record-mark unwind abandon-record)
                      transaction (make transaction on-failure record-failed
                                        particulars (make pending pending-text text pending-rest rest pending-nr nr
                                                                  pending-course course earlier-machine before)))))
          suspension))

(define record-mark (memo nil))

; A long record has kept back the output of those before it, so the driver gets its turn.
(define (commit-record m)
  (let ((p m.transaction.particulars)
        (m (with m transaction nil output (if p.held-output (append m.output p.held-output) m.output)))
        (go-on (lambda (m) (take-records p.pending-rest (+ p.pending-nr 1) p.pending-course m))))
    (if m.output (checkpoint go-on m) (go-on m))))

; Control is leaving the job: by `exit`, which keeps the record's output, or because the record has stopped it.
(define (abandon-record _ then m)
  (send-faults m.transaction.particulars.pending-course
               (lambda (_ m) (then m))
               (with m stack.site.unwind nil transaction nil output (and (not m.transaction.has-stopped) m.output))))

; What has been compiled, and the ports that the driver has opened, stay as they are.
(define (undone before m)
  (with m objects before.objects mutations before.mutations specials before.specials
          globals before.globals properties before.properties
          output before.output printed-to before.printed-to
          untidy (or m.untidy before.untidy) next-sweep before.next-sweep transaction nil))

; Runs the record's cleanups, undoes it, and calls (then pending machine).
(define (leave-record then m)
  (strip (distance (lambda (link) (and link.site.unwind (role? link plain-role) (equal? link.site.detail record-mark))) m)
         nil
         (lambda (m) (let ((p m.transaction.particulars)) (then p (undone p.earlier-machine (with m stack m.stack.parent)))))
         m))

(define (pending-marked p) (marked-at p.pending-text p.pending-nr p.pending-course))

; The message, with the record's place before its first line.
(define (placed-lines lines course)
  (cons (string-concat (list course.input-name ":" (integer->string course.mark-line) ": " (and lines (car lines)))) (and lines (cdr lines))))

(define (record-failed trouble lines listening m)
  (let ((course m.transaction.particulars.pending-course) (most course.course-job.most-skipped))
    (cond (m.context.catcher (dispatch trouble lines listening m))
          ((and (or (not most) (< course.faults.skipped-count most)) (not m.transaction.has-stopped) (records-own-fault? trouble lines m))
           (skip-record lines m))
          (else (stop-at-record (with trouble hints (append (stopping-hints course m) trouble.hints)) lines listening m)))))

; A full disk, a closed pipe or a full heap would make every later record seem bad.
(define (records-own-fault? trouble lines m)
  (let ((condition (and m.stack.args (car m.stack.args))) (type (and (kind? condition record-kind) (cadr condition))))
    (not (or (equal? trouble.message "memory overflow")
             (equal? type (private "JOB-ERROR"))
             (and (equal? type (standard "FILE-ERROR"))
                  (find (lambda (reason) (utf8-search reason (car lines)))
                        '("No space left" "quota exceeded" "Broken pipe" "File too large" "Input/output error")))))))

(define (stopping-hints course m)
  (let ((count course.faults.skipped-count))
    (cond (m.debugging (list "hint: (skip-record) goes on without this record, and (retry-record [text]) begins it again"))
          ((< 0 count) (list (concat "espalier: stopped, having skipped " (counted count "bad record")))))))

(define (skip-record lines m)
  (leave-record
   (lambda (p m)
     (let ((course (pending-marked p))
           (faults (with-reject p course.table-columns course.faults))
           (reports (fold (lambda (reports line) (line-onto line reports))
                          faults.unsent-reports
                          (and lines (placed-lines lines course)))))
       (take-records p.pending-rest (+ p.pending-nr 1)
                     (with course faults (with faults skipped-count (+ faults.skipped-count 1) unsent-reports reports))
                     m)))
   m))

(define (with-reject p columns faults)
  (if faults.rejects-port
      (let ((text (text-before p.pending-rest p.pending-text))
            (faults (under-header columns faults))
            (ending (and (not (member? (car (drop (- (length text) 1) text)) "\r\n")) "\n")))
        (with faults unsent-rejects (reverse-onto ending (reverse-onto text faults.unsent-rejects))))
      faults))

(define (headings-of-rejects columns) (and columns columns.headings (cons columns.field-separator columns.plain-headings)))

; The header is written again for a later file that has other columns.
(define (under-header columns faults)
  (let ((headings (headings-of-rejects columns)))
    (if (and headings (not (equal? headings faults.rejects-headings)))
        (with faults rejects-headings headings unsent-rejects (reverse-onto columns.header-text faults.unsent-rejects))
        faults)))

; Sends out what came before the record, and then lets the error take its usual way, with the failing call on the stack.
(define (stop-at-record trouble lines listening m)
  (let ((open m.transaction)
        (p open.particulars)
        (before p.earlier-machine)
        (held (append (text-before before.output m.output) p.held-output)))
    (send-faults (pending-marked p)
                 (lambda (course m)
                   (checkpoint (lambda (m)
                                 (let ((p (with p pending-course course held-output held
                                                  earlier-machine (with before output nil printed-to m.printed-to))))
                                   (dispatch trouble (placed-lines lines course) listening
                                             (with m transaction (with open has-stopped t particulars p)))))
                               m))
                 (with m transaction nil output before.output printed-to before.printed-to))))

; `text` is nil, or a list of what is to take the record's place.
(define (retry-record text m)
  (leave-record
   (lambda (p m)
     (let ((course (pending-marked p)) (mended (and text (string-concat (list (car text) "\n")))))
       (if text
           (take-records mended p.pending-nr
                         (with course mark-text mended all-arrived t
                                      when-used (lambda (_ _ later m)
                                                  (take-records p.pending-rest (+ p.pending-nr 1) (with course faults later.faults) m)))
                         m)
           (take-records p.pending-text p.pending-nr course m))))
   m))

; Each signals an error, and gives the value that a break may supply for the innermost frame.
(define (refuse-record cause m) (refuse-as (private "REFUSE-RECORD") cause m))
(define (refuse-job cause m) (refuse-as (private "REFUSE-JOB") cause m))
(define (refuse-as function cause m) (let (((m . text) (return-string cause m))) (call-library function (list text) m)))

(define (with-record action m) (with-stack (lambda (m) (if m.transaction (action m) (refuse-without-record m))) m))
(define (refuse-without-record m) (refuse-job "there is no record here; only FORM has one" m))

(define transaction-primitives
  (list (waiting "%SKIP-RECORD" () m (with-record (lambda (m) (skip-record (and (not m.transaction.has-stopped) (list "skipped by FORM")) m)) m))
        (waiting "%RETRY-RECORD" (text) m (with-record (lambda (m) (retry-record (and text (list (string-text text m))) m)) m))))
