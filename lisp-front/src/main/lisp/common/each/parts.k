; Lets a host spread a filter that was compiled with --parallel. Such a filter, applied to `parts-question`, runs what
; comes before the records, and gives ("each" . code), or raises the reason why it cannot be split. That code takes
; any list of the input's lines to the list of lines that they print. It raises the message of the first bad record.

; One line, whose only item is no character. So no input can be mistaken for it.
(define parts-question '((nil)))

(define (code-for-parts m)
  (loop next ((((then . m) . request) (drive (start (with m last-message parts-question)))))
    (match request
      (('poll) (next (drive (then (granted nil) m))))
      (('parts . progress)
       (let ((reason (why-not-in-parts progress m)) (m (link-all (with-full-tank (with m last-message nil)))))
         (if reason (refuse-parts reason) (cons "each" (code (lines) (run-part lines progress m))))))
      (('exit _ . lines) (if lines (raise lines) (refuse-parts "it exits before its first record")))
      (_ (refuse-parts "--begin or --load needs input, output or files")))))

(define (refuse-parts reason) (raise (list (append "this filter cannot be split: " reason))))

(define (why-not-in-parts progress m)
  (let ((job progress.progress-job))
    (cond ((tabular? job.input-format) "a row of CSV or TSV may span lines, and depends on the start of its file")
          ((equal? job.output-format 'excel) "--to excel begins its output with a byte-order mark")
          ((not job.prints-values) "it has --end")
          (job.uses-nr "it uses nr, or may do so by eval")
          (m.output "--begin or --load prints"))))

; Or each part would compile the same functions again.
(define (link-all m)
  (fold (lambda (m (id . source)) (if source (cdr (link-function id m)) m)) m
        (table-entries (.sources (environment-of m)))))

(define (run-part lines progress base)
  (let ((text (string-concat (flatten (map (lambda (line) (list line "\n")) lines))))
        (text (if (equal? (take 3 text) byte-order-mark) (drop 3 text) text))
        (progress (with progress progress-job.most-skipped 0 input-name "-" mark-text text mark-line 1 mark-nr 0
                                 first-nr 0 all-arrived t
                             when-used (lambda (_ _ _ m) (ask (list 'done) nil m)))))
    (loop next ((((then . m) . request) (drive (take-records text 0 progress (own-stores base)))))
      (let ((change (and (equal? (car request) 'done)
                         (if (recall table-key m) "the header of its output" (outer-change base m)))))
        (match request
          (('done) (cond (change (refuse-parts (append "FORM has changed " change)))
                         ((and m.output (not (equal? (car m.output) #\newline)))
                          (refuse-parts "FORM leaves a line of output open"))
                         (else (whole-lines (reverse m.output)))))
          (('exit _ . lines) (if lines (raise m.last-message) (refuse-parts "FORM exits")))
          ((operation . _)
           (next (drive (then (if (member? operation '(poll write flush))
                                  (granted nil)
                                  (refused "a part of a job has no files or environment"))
                              m)))))))))
