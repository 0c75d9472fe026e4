; How the dialect takes part in the system's loops, errors and backtraces, and how L110 calls it.

(define (description x m)
  (cond ((named? x) (if (keyword? x) x.spelling (symbol-name x)))
        ((or (integer? x) (float? x) (kind? x ratio-kind)) (numeral-text x))
        (else
         (match (caar x)
           ((const string-kind) (concat "\"" (string-text x m) "\""))
           ((const character-kind) (append "#\\" (or (character-name (id-of x)) (character-text (id-of x)))))
           ((const function-kind)
            (concat "#<FUNCTION " (if x.function-name (symbol-name x.function-name) "LAMBDA") ">"))
           ((const record-kind) (concat "#<" (brief (cadr x) m) ">"))
           ((const vector-kind) "#<ARRAY>")
           ((const table-kind) "#<HASH-TABLE>")
           (kind
            (if (member? kind (const (list code-kind port-kind frame-kind error-kind)))
                (atom-text x t m)
                "#<INTERNAL>"))))))

(define (shown-values value m)
  (let (((values . m) (new-list (all-values value) m)))
    (after nil (call-library (private "SHOWN") (list values) m) (lambda (text m) (return (string-text text m) m)))))

(define (offer-error lines m)
  (let (((m . text)
         (return-string (join "\n" (filter (lambda (line) (not (equal? (take 9 line) "breaking\t"))) lines)) m)))
    (if (building? m) (return nil m) (call-library (private "SIGNAL-FOREIGN") (list text) m))))

; The caller has made the frame.
(define (entry-for-l110 name)
  (code (_ args m)
    (let ((ready (ready-operator name m)))
      (if ready
          (apply ready.entry args m)
          (with-stack (lambda (m)
                        (let (((procedure . m) (resolve name m)))
                          (if (and procedure (not procedure.quoting)) (enter procedure args m) (call name args m))))
                      m)))))

(define (procedure-of x m)
  (let ((id (and (symbol? x) (.global-id (meaning-of x m))))
        (as (lambda (name call)
              (make procedure identity (list code-kind) source (or name (standard "LAMBDA"))
                              entry (code (args m)
                                      (after nil (call args m) (lambda (value m) (return (first-value value) m))))))))
    (cond ((function? x) (as x.function-name (lambda (args m) (invoke x args m))))
          ((and id (defined? id m)) (as x (lambda (args m) (call-global id args m)))))))

; The frame of an error that no handler took. A value for it is the value of the program's innermost call, since the
; library's code has no use for one.
(define unhandled-site
  (make site role error-call-role detail (sym error)
             resume (code (_ value m)
                      (strip-to-frame (frame-at-or-below m.stack) (list value) (lambda (m) (return value m)) m))))

(define (unhandled condition lines hints m)
  (with-stack (lambda (m)
                (signal-onward (make trouble hints hints) lines m.context.listening
                               (push-call unhandled-site (list condition) nil m)))
              m))

(define common-dialect
  (make dialect own-state (make environment next-meaning 0 definitions-made 0 gensyms-made 0 last-sweep '(-1 0 0)
                                      generate entry-of l110-entry entry-for-l110 reserved standard-names)
                on-read read-datum on-form evaluate-common on-show shown-values
                on-signal offer-error on-resolve procedure-of on-describe description on-sweep sweep-if-grown))
