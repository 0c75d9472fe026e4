; Finds what a job's program can ask about a record, so that the loop need give it nothing else. Usually only FORM
; asks, and then the record is in its parameters, where the calls of `field` and its kin are made to find it.

(define line-symbol (public-symbol "LINE"))
(define nr-symbol (public-symbol "NR"))
(define record-symbol (private-symbol "RECORD"))

(define record-functions '("FIELD" "FIELDS" "NUM" "EMIT" "SKIP-RECORD" "RETRY-RECORD"))

(define (mentions? names m) (find (lambda (name) (lexicon-get (.spellings (environment-of m)) name)) names))

; Whether a form has one of those functions as a value, as in (mapcar #'field columns).
(define (passes-record-function? form is-quoted m)
  (cond ((symbol? form) (member? form.spelling record-functions))
        ((and (pair? form) (proper? form m))
         (let (((operator . operands) (items-of form m)) (is-quoted (or is-quoted (is? operator (standard "QUOTE")))))
           (find (lambda (x) (passes-record-function? x is-quoted m))
                 (if (and (symbol? operator) (not is-quoted)) operands (cons operator operands)))))
        (else (pair? form))))

; `earlier` has read what comes before FORM, and `m` FORM too.
(define (with-uses job forms earlier m)
  (let ((anything (or m.debugging (mentions? (.reflective (environment-of m)) m)))
        (globals (or anything
                     (mentions? (cons "LINE" "NR" record-functions) earlier)
                     (find (lambda (form) (passes-record-function? form nil m)) forms))))
    (with job uses-line (or anything (mentions? '("LINE") m))
              uses-nr (or anything (mentions? '("NR") m))
              uses-fields (or anything (mentions? record-functions m))
              uses-globals globals takes-record (not globals)
              source-names (map car (lexicon-entries (.spellings (environment-of m)))))))

(define (using-everything job) (with job uses-line t uses-nr t uses-fields t uses-globals t))

; A name is given the library's quick cases only once the program is known not to have taken it for its own.
(define (quicken job m)
  (fold (lambda (m (name . perform))
          (let ((own (meaning-of (private-symbol name) m))
                (public (meaning-of (public-symbol name) m))
                (source (store-get (.sources (environment-of m)) public.global-id)))
            (if (and source (equal? (car source) own.global-name))
                (set-meaning (with public primitives own.primitives
                                          special-rule (and perform job.takes-record (record-rule perform))) m)
                m)))
        m
        (list (cons "FIELD" (field-code-for job)) (cons "NUM" (number-code-for job))
              (cons "FIELDS" (fields-code-for job))
              (cons "EMIT" emit-code) (list "SPLIT") (list "MATCHES"))))

; `perform` is code that takes (current operands machine) to a result. The call's frame is made here, without the
; record.
(define (record-rule perform)
  (lambda (form operands scope m)
    (let ((name (head form m))
          (record (seen record-symbol scope.seen-variables))
          (place scope.source-place)
          (count (length operands)))
      (expanded (pieces m) (expand-each operands scope m)
        (if (and record (match name.spelling ("FIELDS" (= count 0)) ("EMIT" (= count 1)) (_ t)))
            (return (piece-of 'operate
                              (list (waiting "%OF-RECORD" ((_ . current) . operands) m
                                      (let ((result (apply perform current operands m)))
                                        (if (returned? result) result (in-frame-at place name operands result))))
                                    (.global-id (meaning-of name m)))
                              (cons (variable-piece (cdr record)) pieces))
                    m)
            (call-piece name pieces scope m))))))

(define using-primitives
  (list (effect "%QUICKEN" (job) m (return nil (quicken (cdr job) m)))
        (pure-case "MATCHES" (pattern text) m
          (let ((found (if (and (string? pattern) (string? text)) (matches-value pattern text m) 0)))
            (if (integer? found) declined (accepted found))))))
