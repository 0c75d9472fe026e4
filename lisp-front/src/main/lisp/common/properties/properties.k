; Properties, their generators and `espalier test`; and what `trace` needs of the dialect.

(include "tries.k")

(define property-sources
  (source-files "choices.lisp" "generators.lisp" "shrinking.lisp" "properties.lisp" "reports.lisp"))

; The library's calls make no frames, so a trace has to know the program's own functions by name.
(define (traced-callee (f . _) m)
  (let ((name (and (function? f) f.function-name)))
    (and name (not (frame? m.stack)) (not (private? name)) (not (member? (name-of name) standard-names)) name)))
