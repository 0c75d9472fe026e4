; The common dialect: a second reader and compiler on the machine, control stack and drivers of system/.
; The build applies `common-image` to nil, and keeps the entries that it gives.

(include "../system/system.k")
(include "core/values.k" "core/names.k" "core/numerals.k" "core/tables.k" "core/functions.k")
(include "core/tokens.k" "core/backquote.k" "core/reader.k")
(include "core/pieces.k" "core/expander.k" "core/binding-forms.k" "core/control-forms.k")
(include "core/plans.k" "core/unwinding.k" "core/generator.k" "core/calling.k" "core/jumping.k")
(include "core/top-forms.k" "core/marking.k" "core/hooks.k" "core/building.k" "core/programs.k" "core/warnings.k")
(include "core/embedding.k" "library/library.k")

(include "primitives/defining.k" "primitives/pairs.k" "primitives/symbols.k" "primitives/control.k")
(include "primitives/numbers.k" "primitives/lists.k" "primitives/characters.k" "primitives/strings.k" "primitives/arrays.k"
         "primitives/sequences.k" "primitives/tables.k" "primitives/ports.k" "primitives/printing.k" "primitives/format.k" "primitives/streams.k")
(include "primitives/patterns.k" "primitives/json.k")
(include "each/each.k" "core/faults.k")
(include "primitives/loaded-code.k" "properties/properties.k")

(define all-primitives
  (concat pair-primitives symbol-primitives control-primitives
          number-primitives list-primitives character-primitives string-primitives array-primitives sequence-primitives
          table-primitives port-primitives printing-primitives format-primitives stream-primitives pattern-primitives json-primitives
          each-primitives loaded-code-primitives try-primitives))

(define (entries-for m)
  (concat (list (cons 'start (code (sources options) (output-first (drive (start-on sources (configured-common options m))))))
                (cons 'prepare (code (sources options) (prepare-common sources (configured-common options m)))))
          embedding-entries
          (each-entries m)
          loaded-code-entries
          (list (cons 'trace (tracing-entry traced-callee first-value)))
          (common-fault-entries m)
          (filter (lambda ((name . _)) (not (or (member? name '(start prepare)) (assoc name embedding-entries)))) usual-entries)))

(define common-image (code (_) (entries-for (built-machine all-primitives (concat library-sources each-sources property-sources) rehearsal-sources))))
