; The Lisp system. Each group of files uses only those before it, except through the machine's
; `on-` fields, and `image` at the end is all that Java sees.

(include "data/values.k" "data/symbols.k" "data/variables.k" "data/pairs.k" "data/counter.k")
(include "control/machine.k" "control/stack.k" "control/extents.k" "control/failure.k" "control/sweep.k")
(include "compiler/activations.k" "compiler/forms.k" "compiler/bindings.k" "compiler/expressions.k" "compiler/calls.k"
         "compiler/special-forms.k" "compiler/prog.k" "compiler/survey.k" "compiler/cache.k")
(include "text/input.k" "text/tokens.k" "text/reader.k" "text/printer.k" "text/pretty-printer.k")
(include "source/reading-source.k" "source/doubts.k" "source/warnings.k")
(include "io/ports.k" "io/reading.k")
(include "control/evaluate.k" "control/frames.k" "control/loops.k" "control/errors.k" "control/catching.k"
         "control/pause.k" "control/top-level.k" "control/saving.k")
(include "builtins/defining.k" "builtins/forms.k" "builtins/lists.k" "builtins/atoms.k" "builtins/arithmetic.k"
         "builtins/ports.k" "builtins/system.k" "builtins/debugging.k" "builtins/errorset.k"
         "builtins/error-values.k" "builtins/error-texts.k")
(include "targets/program.k" "targets/drivers.k" "targets/embedding.k" "targets/watching.k")

(include "faults/faults.k")

(define builtins
  (concat form-builtins list-builtins atom-builtins arithmetic-builtins port-builtins system-builtins
          debugging-builtins errorset-builtins error-value-builtins))

; (atom . procedure) for each name of each built-in.
(define (named-builtins definitions)
  (flatten (map (lambda ((names . procedure))
                  (map (lambda (name)
                         (cons (atom-named name)
                               (with procedure identity (cons code-kind name) source (atom-named name))))
                       names))
                definitions)))

(define bare-machine
  (make machine
    fuel all-characters serial 0 last-stamp 0 next-id 0 uncounted 0 cached 0 newest-watched 0 next-sweep 0
    bindings no-bindings
    on-pause pause on-call prepare-call on-enter enter on-evaluate evaluate on-trouble take-trouble
    on-apply call on-loop enter-loop on-repeat repeat
    newer-builtins (named-builtins newer-builtins)
    counter (make counter used 0 since 0)
    context (make context level 0)
    census-stamp 0 depth 0 depth-limit default-depth-limit
    ports (list (cons terminal (make port incoming t column t)))
    typed (new-input "standard input") printed-to 0
    next-port 1 line-length 67
    gensyms 65534 errno 0 errcount 0 errmax 20 stoponerror 0))

(define (install-builtins m)
  (fold (lambda (m (atom . procedure)) (set-definition atom procedure m)) m (named-builtins builtins)))

(define (install-punctuation m)
  (fold (lambda (m (variable name)) (set-top-value (atom-named variable) (atom-named name) m))
        m
        '((lpar "(") (rpar ")") (perd ".") (lbkt "[") (rbkt "]"))))

(define (install-prelude m)
  (let (((forms . m) (read-onto parse nil (whole-input "prelude.l" (file-text "prelude.l")) m)))
    (fold (lambda (m (_ . form)) (let (((_ name source) (items-of form m))) (set-definition name source m)))
          m
          forms)))

(define fresh-machine
  (let ((m (install-prelude (install-punctuation (install-builtins bare-machine)))))
    (with m uncounted m.serial next-sweep fewest-between-sweeps untidy nil free-pointers near-pointers)))

; (name . code) for each way in.
(define image (append (fault-entries probed-l110) usual-entries))

(define usual-entries
  (list (cons 'start
              (code (sources options) (output-first (drive (start-on sources (configured options fresh-machine))))))
        (cons 'resume (code (state reply alert) (output-first (resume state reply alert))))
        (cons 'force (code (state reply alert) (output-first (force state reply alert))))
        (cons 'names (code (oblist) (map car (lexicon-entries oblist))))
        (cons 'script (code (state sources same-input) (output-first (run-script state sources same-input))))
        (cons 'result (code (state) (script-result state)))
        (cons 'variable (code (state name) (script-variable state name)))
        (cons 'variables (code (state) (script-variables state)))
        (cons 'assign (code (state name datum) (assign-variable state name datum)))
        (cons 'prepare (code (sources options) (prepare-program sources (configured options fresh-machine))))
        (cons 'limit (code (m steps) (limit-steps steps m)))
        (cons 'trace (tracing-entry (lambda (_ _) nil) (lambda (value) value)))
        (cons 'filter (code (m) (code (lines) (run-filter m lines))))
        (cons 'stream (code (m) (code (step) (run-stream m step))))
        (cons 'files (code (m) (code (parameters) (run-files m parameters))))))
