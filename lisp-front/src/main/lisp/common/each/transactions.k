; A record whose evaluation has been suspended. While m.transaction is set, output stays in the machine, and an error
; that no handler takes comes here first. To undo the record is to take the stores of the machine before it.

(record pending
  pending-text pending-rest pending-nr pending-current pending-progress
  earlier-machine
  stopped-machine ; as it was when the record stopped the job
  held-output)   ; what the record had printed when it stopped, last byte first

(define (within-transaction text rest nr current progress before suspension)
  (within (lambda (m)
            (let ((m (expecting nil (lambda (_ m) (commit-record m)) m)))
              (with m stack.site (with m.stack.site detail record-mark unwind abandon-record)
                      transaction (make transaction on-failure record-failed
                                        particulars (make pending pending-text text pending-rest rest pending-nr nr
                                                                  pending-current current pending-progress progress
                                                                  earlier-machine before)))))
          suspension))

(define record-mark (memo nil))

; A long record has kept back the output of those before it, so the driver gets its turn.
(define (commit-record m)
  (let ((p m.transaction.particulars)
        (m (with m transaction nil output (if p.held-output (append m.output p.held-output) m.output)))
        (go-on (lambda (m) (take-records p.pending-rest (+ p.pending-nr 1) p.pending-progress m))))
    (if m.output
        (ask-at (marked-at p.pending-rest (+ p.pending-nr 1) p.pending-progress) (list 'poll)
                (lambda (_ m) (go-on m)) m)
        (go-on m))))

; Asks between records. If the heap is found full before the next request, the report has the place of the mark.
(define (ask-at progress request then m)
  (ask request
       (lambda (reply m) (then reply (with m transaction nil)))
       (with m transaction
             (make transaction
                   on-failure (lambda (trouble lines listening m)
                                (dispatch trouble
                                          (placed-lines (list (append (car lines) ", at this record or soon after"))
                                                        progress)
                                          listening (with m transaction nil)))))))

; Control is leaving the job: by `exit`, which keeps the record's output, or because the record has stopped it.
(define (abandon-record _ then m)
  (send-skips m.transaction.particulars.pending-progress
               (lambda (_ m) (then m))
               (with m stack.site.unwind nil transaction nil output (and (not m.transaction.has-stopped) m.output))))

; Runs the record's cleanups, undoes it, and calls (then pending machine).
(define (leave-record then m)
  (strip (distance (lambda (link) (and link.site.unwind (role? link plain-role) (equal? link.site.detail record-mark)))
                   m)
         nil
         (lambda (m)
           (let ((p m.transaction.particulars))
             (then p (undone p.earlier-machine (or p.stopped-machine m) m.transaction.arrivals
                             (with m stack m.stack.parent transaction nil)))))
         m))

(define (pending-marked p) (marked-at p.pending-text p.pending-nr p.pending-progress))

; The message, with the record's place before its first line.
(define (placed-lines lines progress)
  (cons (string-concat (list progress.input-name ":" (integer->string progress.mark-line) ": " (and lines (car lines))))
        (and lines (cdr lines))))

(define (record-failed trouble lines listening m)
  (let ((progress m.transaction.particulars.pending-progress)
        (most progress.progress-job.most-skipped)
        (may-skip (and (or (not most) (< progress.skips.skipped-count most)) (not m.transaction.has-stopped)))
        (blame (and may-skip (not m.context.catcher) (blame-for trouble progress m))))
    (cond (m.context.catcher (dispatch trouble lines listening m))
          ((and may-skip (not blame)) (skip-record lines m))
          (else (stop-at-record (with trouble hints (append (stopping-hints blame progress m) trouble.hints))
                                lines listening m)))))

(define (stopping-hints blame progress m)
  (let ((count progress.skips.skipped-count))
    (cond (m.debugging
           (list "hint: (skip-record) goes on without this record, and (retry-record [text]) begins it again"))
          ((equal? blame 'filter) (list "espalier: stopped, since the mistake is in the filter and not in the record"))
          ((< 0 count) (list (concat "espalier: stopped, having skipped " (counted count "bad record")))))))

(define (skip-record lines m)
  (leave-record
   (lambda (p m)
     (let ((progress (pending-marked p))
           (skips (with-reject p progress.table-columns progress.skips))
           (reports (fold (lambda (reports line) (line-onto line reports))
                          skips.unsent-reports
                          (and lines (abridged (placed-lines lines progress))))))
       (take-records p.pending-rest (+ p.pending-nr 1)
                     (with progress skips (with skips skipped-count (+ skips.skipped-count 1) unsent-reports reports))
                     m)))
   m))

(define (with-reject p columns skips)
  (if skips.rejects-port
      (let ((text (text-before p.pending-rest p.pending-text))
            (skips (under-header columns skips))
            (ending (and (not (member? (car (drop (- (length text) 1) text)) "\r\n")) "\n")))
        (with skips unsent-rejects (reverse-onto ending (reverse-onto text skips.unsent-rejects))))
      skips))

(define (headings-of-rejects columns) (and columns columns.headings (cons columns.column-order columns.own-table)))

; The header is written again for a later file that has other columns.
(define (under-header columns skips)
  (let ((headings (headings-of-rejects columns)))
    (if (and headings (not (equal? headings skips.rejects-headings)))
        (with skips rejects-headings headings unsent-rejects (reverse-onto columns.header-text skips.unsent-rejects))
        skips)))

; Sends out what came before the record, and then lets the error take its usual way, with the failing call on the stack.
(define (stop-at-record trouble lines listening m)
  (let ((open m.transaction)
        (p open.particulars)
        (before p.earlier-machine)
        (held (append (text-before before.output m.output) p.held-output)))
    (send-skips (pending-marked p)
                 (lambda (progress m)
                   (checkpoint (lambda (m)
                                 (let ((p (with p pending-progress (open-to-breaks progress m) held-output held
                                                  stopped-machine m
                                                  earlier-machine (with before output nil printed-to m.printed-to))))
                                   (dispatch trouble (placed-lines lines progress) listening
                                             (with (showing-record p m) transaction (with open has-stopped t
                                                                                               particulars p)))))
                               m))
                 (with m transaction nil output before.output printed-to before.printed-to))))

; A job that is resumed enters a break, where forms and new functions may ask about the record.
(define (open-to-breaks progress m)
  (let ((job (using-everything progress.progress-job)))
    (if (and m.overseer (not (equal? job progress.progress-job)))
        (with progress progress-job job record-loop (loop-for job progress.variable-ids progress.form-function))
        progress)))

(define (showing-record p m)
  (let ((progress p.pending-progress))
    (if m.overseer
        (with-record-entered (_ inside) progress.progress-job progress.variable-ids p.pending-current
                             (+ p.pending-nr 1) m
          inside)
        m)))

; `text` is nil, or a list of what is to take the record's place.
(define (retry-record text m)
  (leave-record
   (lambda (p m)
     (let ((progress (pending-marked p)) (mended (and text (string-concat (list (car text) "\n")))))
       (if text
           (take-records mended p.pending-nr
                         (with progress mark-text mended all-arrived t sound-until nil
                                      when-used (lambda (_ _ later m)
                                                  (take-records p.pending-rest (+ p.pending-nr 1)
                                                                (with progress skips later.skips) m)))
                         m)
           (take-records p.pending-text p.pending-nr progress m))))
   m))

; Each signals an error, and gives the value that a break may supply for the innermost frame.
(define (refuse-record cause m) (refuse-as (private "REFUSE-RECORD") cause m))
(define (refuse-job cause m) (refuse-as (private "REFUSE-JOB") cause m))
(define (refuse-as function cause m) (let (((m . text) (return-string cause m))) (call-library function (list text) m)))

(define (with-record action m) (with-stack (lambda (m) (if m.transaction (action m) (refuse-without-record m))) m))
(define (refuse-without-record m) (refuse-job "there is no record here; only FORM has one" m))

(define transaction-primitives
  (list (waiting "%SKIP-RECORD" () m
          (with-record (lambda (m) (skip-record (and (not m.transaction.has-stopped) (list "skipped by FORM")) m)) m))
        (waiting "%RETRY-RECORD" (text) m
          (with-record (lambda (m) (retry-record (and text (list (string-text text m))) m)) m))))
