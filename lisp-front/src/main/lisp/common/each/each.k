; `espalier each`, which evaluates a form for each record of its input; see docs/each.md.

(include "options.k" "job.k" "uses.k" "slips.k" "starting.k")
(include "inputs.k" "lines.k" "tsv.k" "guesses.k" "headers.k" "json-lines.k" "records.k")
(include "transactions.k" "undoing.k" "blame.k" "fields.k" "json-records.k" "rows.k" "sheets.k" "parallel.k" "parts.k")

(define each-sources (source-files "each.lisp"))

(define each-primitives
  (concat using-primitives starting-primitives transaction-primitives field-primitives row-primitives))

; `each` is like the entry `start`. `each-filter` gives (warnings . code).
(define (each-entries m)
  (list (cons 'each (code (request options) (output-first (drive (start-job request (configured-common options m))))))
        (cons 'each-filter (code (request options) (compile-job request (configured-common options m))))))
