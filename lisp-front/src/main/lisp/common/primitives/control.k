; Calls, values, evaluation, and the ways out of the dialect: to L110, to a break, and to the world.

(define (scope-in environment m) (if (kind? environment scope-kind) (cdr environment) (top-scope m)))

(define (expand-once form environment m)
  (let ((scope (scope-in environment m)) (expander (macro-named (first form m) scope m)))
    (if expander
        (expanded (form m) (expander form scope m) (return (bundle (list form true)) m))
        (return (bundle (list form nil)) m))))

(define (load-common name m)
  (read-file name 'source
             (lambda (text m)
               (let (((forms . m) (read-sources read-datum (list (cons name text)) m)))
                 (load-forms forms evaluate-common m)))
             m))

(define (text-lines string m) (and string (split #\newline (string-text string m))))

(define (exit-after-cleanups status m)
  (let ((leave (lambda (m)
                 (finish status nil
                         (if (.on-output (environment-of m)) (car ((.on-output (environment-of m)) nil m)) m)))))
    (with-stack (lambda (m) (strip (distance (lambda (link) (not link.parent)) m) nil leave m)) m)))

(define control-primitives
  (list
   (pure-case "AS-FUNCTION" (f) _ (if (function? f) (accepted f) declined))
   (waiting "%APPLY" (f args) m (let ((args (items-of args m))) (invoke f args m)))

   (waiting "VALUES" values m (return (bundle values) m))
   (waiting "%VALUES-LIST" (values) m (return (bundle (items-of values m)) m))
   (waiting "%RELEASE" (x) m (return x m))
   (pure "%NTH-VALUE" (index x) _ (let ((values (drop index (all-values x)))) (and values (car values))))
   (effect "%BUNDLE-LIST" (x) m (return-list (all-values x) m))
   (waiting "%THROW" (tag value) m (throw-to tag value m))

   (open-ended (waiting "%EVAL" (form) m (process-form form (top-scope m) nil m)))
   (waiting "%COMPILE" (form) m (process-form form (top-scope m) t m))
   (open-ended (waiting "%MACROEXPAND-1" (form environment) m (expand-once form environment m)))
   (open-ended (waiting "%LOAD" (name) m (load-common (string-text name m) m)))
   (open-ended (waiting "%L110" (name args) m (call-directly (atom-named (string-text name m)) (items-of args m) m)))
   (pure "%L110-ATOM" (name) m (atom-named (string-text name m)))

   (pure "%BREAK-LEVEL" () m m.context.level)
   (pure "%INTERACTIVE-P" () m (truth (if m.context.catcher (equal? m.context.catcher 'loop) m.debugging)))
   (pure "%SHELTER" () m (length m.context.shelter))
   (pure "%MAKING-VALUES-P" () m m.making-values)
   (pure "%ERROR-VALUE-P" (x) _ (truth (error-value? x)))
   (waiting "%ERROR-VALUE" (code) m (return-error-value code m))
   (waiting "%UNHANDLED" (condition report hints) m (unhandled condition (text-lines report m) (text-lines hints m) m))
   (open-ended
    (waiting "%BREAK" (report) m
      (with-stack (lambda (m)
                    (enter-loop (text-lines report m) (make trouble continuing return) nil t
                                (push-frame error-call-role (sym break) nil nil m)))
                  m)))
   (waiting "%BACKTRACE" () m (with-stack (lambda (m) (return-string (lines-text (backtrace m)) m)) m))

   (waiting "%ARGUMENTS" () m (demand (list 'arguments) "i-o error" return-strings m))
   (waiting "%HELP" (name) m (demand (list 'help (string-text name m)) "i-o error" return-string m))
   (waiting "%GETENV" (name) m
     (demand (list 'getenv (string-text name m)) "i-o error"
             (lambda (found m) (if found (return-string (car found) m) (return nil m))) m))
   (waiting "%EXIT" (status) m (exit-after-cleanups (low-bits status 256) m))))
