; The dialect's part in `check --faults` (see system/faults): which of the library's functions can fail, and with what
; condition, and how handlers and cleanups are watched. Only that run's machine is changed.

; These take any arguments, or only pass control on, or fail when their requests to the driver are refused.
(define infallible-names
  (split #\space
         (concat "CONS LIST LIST* ACONS VECTOR EQ EQL EQUAL EQUALP NULL NOT ATOM CONSP LISTP SYMBOLP KEYWORDP "
                 "STRINGP CHARACTERP NUMBERP INTEGERP RATIONALP FLOATP REALP FUNCTIONP VECTORP ARRAYP HASH-TABLE-P "
                 "TYPEP TYPE-OF COPY-TREE GENSYM IDENTITY CONSTANTLY COMPLEMENT VALUES FUNCALL APPLY EVAL ERROR "
                 "CERROR WARN SIGNAL BREAK MAKE-CONDITION INVOKE-RESTART USE-VALUE CONTINUE EXIT ARGV GETENV HELP "
                 "PRIN1-TO-STRING PRINC-TO-STRING WRITE-TO-STRING ERRORSET ERRMSG ERRET RETRY ONERROR FRAME FUNCT "
                 "ARGS FORMAT PRINT PRIN1 PRINC WRITE TERPRI FRESH-LINE WRITE-CHAR WRITE-STRING WRITE-LINE "
                 "FINISH-OUTPUT FORCE-OUTPUT READ READ-LINE READ-CHAR PEEK-CHAR OPEN CLOSE LOAD")))

(define (condition-of-fault name)
  (cond ((member? name infallible-names) nil)
        ((member? name '("/" "FLOOR" "CEILING" "TRUNCATE" "ROUND" "MOD" "REM")) (standard "DIVISION-BY-ZERO"))
        ((member? name '("EXP" "EXPT")) (standard "FLOATING-POINT-OVERFLOW"))
        ((member? name '("PARSE-INTEGER" "PARSE-NUMBER" "PARSE-JSON")) (standard "PARSE-ERROR"))
        ((equal? name "READ-FROM-STRING") (standard "READER-ERROR"))
        (else (standard "TYPE-ERROR"))))

; Only a call that the program has made by name has its own frame on top.
(define (common-failure kept m)
  (let ((operator m.stack.site.detail) (name (and kept (function? (car kept)) (.function-name (car kept)))))
    (if name
        (let ((type (and (role? m.stack call-role)
                         (if (symbol? operator)
                             (equal? (symbol-name operator) (symbol-name name))
                             (eq? operator (car kept)))
                         (.sealed (meaning-of name m))
                         (condition-of-fault (symbol-name name)))))
          (and type
               (lambda (m)
                 (let (((m . text) (return-string injected-words m)))
                   (call-library (private "FAIL") (list type text) m)))))
        (l110-failure kept m))))

(define (without-quick-cases m meaning)
  (if (and meaning.primitives (not (private? meaning.global-name)) (defined? meaning.global-id m)
           (condition-of-fault (symbol-name meaning.global-name)))
      (set-meaning (with meaning primitives nil) m)
      m))

; Each handler-bind, which handler-case and ignore-errors expand to, is given a first handler that notes its place.
(define (with-placed-handlers m)
  (let ((id (.expander-id (meaning-of (standard "HANDLER-BIND") m)))
        ((expander . m) (link-function id m))
        (entry (code (_ (form environment) m)
                 (let (((form . m) (with-witness form (.source-place (scope-in environment m)) m)))
                   (invoke expander (list form environment) m)))))
    (with m linked (store-put m.linked id (with expander function-entry entry)))))

(define (with-witness form place m)
  (if (pair? (rest form m))
      (let ((entry (code (_ (condition) m) (with-stack (lambda (m) (return nil (note-offer condition place m))) m)))
            ((m . witness) (return-object function-kind (cons entry nil nil nil) m))
            ((quoted . m) (new-list (list (standard "QUOTE") witness) m))
            ((binding . m) (new-list (list (standard "ERROR") quoted) m))
            ((bindings . m) (new-pair binding (first (rest form m) m) m))
            ((operands . m) (new-pair bindings (rest (rest form m) m) m)))
        (new-pair (first form m) operands m))
      (cons form m)))

; The last handlers to be offered the fault have taken it, unless it comes to `dispatch`.
(define (note-offer condition place m)
  (let ((after (aftermath-of m)))
    (cond ((not after) m)
          ((if after.fault-condition (eq? condition (car after.fault-condition)) (at-fault? m))
           (with-aftermath (with-aftermath m fault-condition (list condition))
                           handled-by
                           (if (and place (car place)) (append "at " (place-text place)) "in evaluated code")))
          (else (note-later-error (downcase (brief (cadr condition) m)) m)))))

(define (arm-common m)
  (arm-l110
   (with m stack (fold (lambda (parent link)
                         (cons (if (and link.site.unwind link.site.around)
                                   (with link.site unwind unwind-watched)
                                   link.site)
                               parent
                               (cddr link)))
                       nil
                       (links-from m.stack)))))

(define (unwind-watched kept then m)
  (if (equal? (.guard-kind (car m.stack.site.around)) 'cleanup)
      (watching-cleanup (lambda (finished m) (unwind-guard kept (lambda (m) (then (finished m))) m)) m)
      (unwind-guard kept then m)))

(define (common-fault-entries m)
  (fault-entries
   (lambda (options)
     (probed common-failure arm-common
             (with-placed-handlers (fold without-quick-cases (configured-common options m) (all-meanings m)))))))
