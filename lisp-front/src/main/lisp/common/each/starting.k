; Makes a program of a job. The host's request is (first forms last . settings): three lists of (name . text), which
; are what --load and --begin give, FORM, and what --end gives; and the settings that job.k takes.

(define record-functions '("FIELD" "FIELDS" "NUM" "EMIT" "SKIP-RECORD" "RETRY-RECORD"))

; These have quick cases, which a program may use only once it is known not to have taken the name for its own.
(define quickened-functions '("FIELD" "FIELDS" "NUM" "EMIT" "SPLIT" "MATCHES"))

(define (quicken name m)
  (let ((own (meaning-of (private-symbol name) m))
        (public (meaning-of (public-symbol name) m))
        (source (lambda (meaning) (store-get (.sources (globe-of m)) meaning.global-id))))
    (if (and (source public) (equal? (car (source public)) own.global-name))
        (set-meaning (with public primitives own.primitives) m)
        m)))

(define line-symbol (public-symbol "LINE"))
(define nr-symbol (public-symbol "NR"))

; `nr` is left without a value unless the program mentions it, which tells parallel.k whether it matters.
(define (declare-record-variables m)
  (let ((m (car (set-special line-symbol nil m))))
    (if (.global-id (meaning-of nr-symbol m)) (car (set-special nr-symbol 0 m)) m)))

; (forms . machine), as `read-sources` gives them.
(define (job-forms (first forms last . settings) m)
  (let ((m (fold (lambda (m name) (car (export-global (private-symbol name) m))) m record-functions))
        ((first . m) (read-sources read-datum first m))
        ((forms . m) (read-sources read-datum forms m))
        ((closing . m) (read-sources read-datum last m))
        (job (job-of settings (not last)))
        (place (or (and forms (caar forms)) (new-input "FORM")))
        (defining (lambda (name forms) (cons (standard "DEFUN") name nil (map cdr forms))))
        ((now . m) (new-list (list (private "NOW")) m))
        ((quickening . m) (new-list (list (private "%QUICKEN")) m))
        ((declaring . m) (new-list (list (private "%DECLARE-RECORD")) m))
        ((own . m)
         (fold (lambda ((own . m) items) (let (((form . m) (new-list items m))) (cons (cons (cons place form) own) m)))
               (cons nil m)
               (list (list (private "EACH-RECORD") (memo job))
                     (list (standard "EVAL-WHEN") now declaring)
                     (defining (private "END") closing)
                     (defining (private "FORM") forms)
                     (list (standard "EVAL-WHEN") now quickening))))
        (fault (assoc nil (concat first forms closing))))
    (if fault (raise (explained (cdr fault))) (cons (append first own) m))))

(define (start-job request m)
  (let (((forms . m) (job-forms request m))) (start (with m agenda (agenda-of forms) doubts nil))))

(define (compile-job request m)
  (let (((forms . read) (job-forms request m)) ((warnings . m) (prepare-forms forms read m)))
    (cons warnings
          (if (assoc 'parallel (cdr (cddr request)))
              (code (lines) (if (equal? lines parts-question) (code-for-parts m) (run-filter m lines)))
              (code (lines) (run-filter m lines))))))

; (function . machine)
(define (job-function name m) (link-function (.global-id (meaning-of name m)) m))

(define (run-job job m)
  (let (((f . m) (job-function (private "FORM") m))
        (uses-nr (special-binding nr-symbol m))
        ((line . m) (enrol line-symbol m))
        ((nr . m) (enrol nr-symbol m))
        (course (make course form-function f course-job (with job in-parallel (and job.in-parallel (list uses-nr)))
                             line-id line.global-id nr-id nr.global-id faults (make faults skipped-count 0)))
        (m (with m place nil specials (memorize m.specials view-key (list job))))
        (begin (lambda (course m)
                 (read-inputs (or job.input-names (list nil)) 0 course
                              (if (equal? job.output-format 'excel) (with m output (append m.output (reverse byte-order-mark))) m)))))
    (cond ((equal? m.last-message parts-question) (ask (cons 'parts course) nil m))
          (job.rejects-name
           (ask-or-halt (list 'open m.next-port 'write job.rejects-name)
                        (lambda (_ opened) (begin (with course faults.rejects-port m.next-port) opened))
                        (with m next-port (+ m.next-port 1))))
          (else (begin course m)))))

(define (end-job nr course m)
  (let ((count course.faults.skipped-count)
        (specials (store-put (store-put m.specials course.line-id (list nil)) course.nr-id (list nr)))
        ((f . m) (job-function (private "END") (with m specials (store-put specials record-key nil)))))
    (utter diagnostics
           (and (< 0 count) (concat "espalier: skipped " (counted count "bad record") " of " (integer->string nr) "\n"))
           (lambda (m) (awaiting (value m) (in-frame (private "END") (invoke f nil m)) nil (print-or-refuse (first-value value) m)))
           m)))

(define starting-primitives
  (list (pure-case "MATCHES" (pattern text) m
          (let ((found (if (and (string? pattern) (string? text)) (matches-value pattern text m) 0)))
            (if (integer? found) declined (accepted found))))
        (effect "%QUICKEN" () m (return nil (fold (lambda (m name) (quicken name m)) m quickened-functions)))
        (effect "%DECLARE-RECORD" () m (return nil (declare-record-variables m)))
        (waiting "%EACH" (job . _) m (with-stack (lambda (m) (run-job (cdr job) m)) m))))
