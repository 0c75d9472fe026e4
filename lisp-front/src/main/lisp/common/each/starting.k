; Makes a program of a job. The host's request is (first forms last . settings): three lists of (name . text), which
; are what --load and --begin give, FORM, and what --end gives; and the settings that job.k takes.

; (warnings forms . machine), with forms as `read-sources` gives them. FORM and --end become the bodies of functions.
(define (job-forms (first forms last . settings) m)
  (let ((m (fold (lambda (m name) (car (export-global (private-symbol name) m))) m record-functions))
        (m (car (set-special line-symbol nil (car (set-special nr-symbol 0 m)))))
        ((first . earlier) (read-sources read-datum first m))
        ((forms . m) (read-sources read-datum forms earlier))
        (job (with-uses (job-of settings (not last)) (map cdr (filter car forms)) earlier m))
        ((closing . m) (read-sources read-datum last m))
        (place (or (and forms (caar forms)) (new-input "FORM")))
        ((parameters . m) (new-list (and job.takes-record (list line-symbol nr-symbol record-symbol)) m))
        ((now . m) (new-list (list (private "NOW")) m))
        ((quickening . m) (new-list (list (private "%QUICKEN") (memo job)) m))
        ((opening . m) (new-list (list (private "%OPEN-JOB") (memo job)) m))
        ((own . m)
         (fold (lambda ((own . m) items) (let (((form . m) (new-list items m))) (cons (cons (cons place form) own) m)))
               (cons nil m)
               (list (list (private "EACH-RECORD"))
                     (cons (standard "DEFUN") (private "END") nil (map cdr closing))
                     (cons (standard "DEFUN") (private "FORM") parameters (map cdr forms))
                     (list (standard "EVAL-WHEN") now quickening))))
        (problem (assoc nil (concat first forms closing))))
    (if problem
        (raise (explained (cdr problem)))
        (cons (slip-warnings (concat first forms closing) (and (not last) (take 1 (reverse forms))) job m)
              (cons (cons place opening) (append first own))
              (with m doubts nil)))))

(define (start-job request m)
  (let (((warnings forms . m) (job-forms request m))) (tell warnings start (with m agenda (agenda-of forms)))))

(define (compile-job request m)
  (let (((slips forms . read) (job-forms request m)) ((warnings . m) (prepare-forms forms read m)))
    (cons (append slips warnings)
          (if (assoc 'parallel (cdr (cddr request)))
              (code (lines) (if (equal? lines parts-question) (code-for-parts m) (run-filter m lines)))
              (code (lines) (run-filter m lines))))))

; (function . machine)
(define (job-function name m) (link-function (.global-id (meaning-of name m)) m))

(define (open-job job m)
  (let ((m (with-environment (with m specials (memorize m.specials job-key job)) watches-keys (not m.no-warnings))))
    (if (equal? job.output-format 'excel)
        (with (with-environment m on-output write-to-sheet) unbuffered t output (reverse byte-order-mark))
        m)))

(define (run-job job m)
  (let (((f . m) (job-function (private "FORM") m))
        ((line . m) (enrol line-symbol m))
        ((nr . m) (enrol nr-symbol m))
        (ids (cons line.global-id nr.global-id))
        (progress (make progress record-loop (loop-for job ids f) progress-job job variable-ids ids form-function f
                             last-constant m.serial skips (make skips skipped-count 0)))
        (m (with m place nil))
        (begin (lambda (progress m) (read-inputs (or job.input-names (list nil)) 0 progress m))))
    (cond ((equal? m.last-message parts-question) (ask (cons 'parts progress) nil m))
          (job.rejects-name
           (ask-or-halt (list 'open m.next-port 'write job.rejects-name)
                        (lambda (_ opened) (begin (with progress skips.rejects-port m.next-port) opened))
                        (with m next-port (+ m.next-port 1))))
          (else (begin progress m)))))

(define (end-job nr progress m)
  (let ((count progress.skips.skipped-count)
        (specials (heap-set (heap-set m.specials (car progress.variable-ids) (list nil)) (cdr progress.variable-ids)
                             (list nr)))
        ((f . m) (job-function (private "END") (with m specials (heap-set specials record-key nil)))))
    (utter diagnostics
           (and (< 0 count) (concat "espalier: skipped " (counted count "bad record") " of " (integer->string nr) "\n"))
           (lambda (m)
             (awaiting (value m) (in-frame (private "END") nil (invoke f nil m)) nil
               (print-or-refuse (first-value value) (close-open-line m))))
           m)))

(define starting-primitives
  (list (effect "%OPEN-JOB" (job) m (return nil (open-job (cdr job) m)))
        (waiting "%EACH" _ m (with-stack (lambda (m) (run-job (recall job-key m) m)) m))))
