; Forms of the top level, as `eval`, `load` and `compile` take them. Each form of a progn there is finished before
; the next is expanded, since it may define a macro.

(define (entry-of (_ signature body) id root) (generate-entry signature id body (make plan plan-root root)))

(define (rooted tree m) (return-object root-kind tree m))

(define (run-root root m)
  (let ((f (cons (cons function-kind (id-of root)) (entry-of (list 'lambda top-signature (cdr root)) nil root) nil nil
                 root)))
    (invoke f nil m)))

(define top-signature (make signature self-level -1 required 0 allowed 0))

(define (run-tree tree m) (let (((m . root) (rooted tree m))) (run-root root m)))

(define (queued-after earlier item m) (with-environment m queued (cons (cons m.place item) earlier)))

; `compile` keeps each tree for later. It also runs those that define a function, which a macro may need.
(define (queue-tree tree m)
  (let (((m . root) (rooted tree m)) (m (queued-after (.queued (environment-of m)) root m)))
    (if (equal? (car tree) 'define) (run-root root m) (return nil m))))

(define (process-form form scope compiling m)
  (let ((scope (if (pair? form) (entering form scope m) scope))
        (operator (first form m))
        (operands (and (proper? form m) (items-of (rest form m) m)))
        (expander (and (< scope.form-depth deepest-form) (macro-named operator scope m))))
    (cond (expander (expanded (form m) (expander form scope m) (process-form form scope compiling m)))
          ((and operands (is? operator (standard "PROGN"))) (process-forms operands scope compiling m))
          ((and operands (is? operator (standard "MACROLET")))
           (with-macros form operands scope m (lambda ((_ . body) scope m) (process-forms body scope compiling m))))
          ((and operands compiling (is? operator (standard "EVAL-WHEN")))
           (let ((in (lambda (names) (and (situation? names (car operands) m) (cdr operands)))))
             (after operands
                    (process-forms (in '("COMPILE-TOPLEVEL" "COMPILE" "NOW")) scope nil m)
                    (lambda (_ m) (process-forms (in '("LOAD-TOPLEVEL" "LOAD" "EXECUTE" "EVAL")) scope t m)))))
          ((and operands (is? operator (standard "EVAL-WHEN")))
           (process-forms (and (situation? when-evaluated (car operands) m) (cdr operands)) scope nil m))
          (else (expanded ((tree . _) m) (expand form scope m) (if compiling (queue-tree tree m) (run-tree tree m)))))))

(define (process-forms forms scope compiling m)
  (cond ((not forms) (return nil m))
        ((not (cdr forms)) (process-form (car forms) scope compiling m))
        (else (after (append (map cdr scope.seen-operators) forms)
                     (process-form (car forms) scope compiling m)
                     (lambda (_ m) (process-forms (cdr forms) scope compiling m))))))

(define (evaluate-common form m) (if (kind? form root-kind) (run-root form m) (process-form form (top-scope m) nil m)))

; Calls (then body scope machine). A local macro's expander sees only other macros.
(define (with-macros form operands scope m then)
  (with-definitions form operands scope m
    (lambda (names definitions)
      (let ((bare (with (top-scope m) source-place scope.source-place
                                      seen-operators (filter (lambda ((_ . x)) (function? x)) scope.seen-operators))))
        (loop next ((names names) (definitions definitions) (inner scope) (m m))
          (if names
              (let (((making . m) (new-pair (private "MACRO-LAMBDA") (car definitions) m)))
                (expanded (expander m) (process-form making bare nil m)
                  (next (cdr names) (cdr definitions)
                        (with inner seen-operators (cons (cons (car names) expander) inner.seen-operators))
                        m)))
              (then (body-parts (cdr operands) m) inner m)))))))

(define (macrolet-rule form operands scope m) (with-macros form operands scope m expand-body))

(define special-rules
  (list (cons "QUOTE" quote-rule)
        (cons "IF" if-rule)
        (cons "AND" and-form-rule)
        (cons "OR" or-form-rule)
        (cons "COND" cond-form-rule)
        (cons "PROGN" (lambda (_ operands scope m) (expand-sequence operands scope m)))
        (cons "LET" (let-rule-with length))
        (cons "LET*" (let-rule-with (lambda (_) 1)))
        (cons "SETQ" setq-form-rule)
        (cons "FUNCTION" function-rule)
        (cons "LAMBDA" (lambda (form _ scope m) (expand-lambda nil 'lambda (tail form m) form scope m)))
        (cons "DEFUN" (definition-rule nil))
        (cons "%DEFMACRO" (definition-rule t))
        (cons "FLET" (local-functions-rule 'flet))
        (cons "LABELS" (local-functions-rule 'labels))
        (cons "MACROLET" macrolet-rule)
        (cons "BLOCK" block-rule)
        (cons "RETURN-FROM" return-from-rule)
        (cons "TAGBODY" tagbody-rule)
        (cons "GO" go-form-rule)
        (cons "CATCH" catch-rule)
        (cons "UNWIND-PROTECT" unwind-protect-rule)
        (cons "EVAL-WHEN" eval-when-rule)
        (cons "DECLARE" (lambda (form _ scope m) (refuse-form "a declaration must begin a body" form scope m)))
        (cons "%VALUES" values-rule)
        (cons "FUNCALL" funcall-rule)))
