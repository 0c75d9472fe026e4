; The common dialect: a second reader and compiler on the machine, control stack and drivers of system/.
; The build applies `common-image` to nil, and keeps the entries that it gives.

(include "../system/system.k")
(include "core/values/values.k" "core/values/names.k" "core/values/numerals.k" "core/values/tables.k")
(include "core/reader/tokens.k" "core/reader/backquote.k" "core/reader/reader.k")
(include "core/expander/pieces.k" "core/expander/expander.k" "core/expander/binding-forms.k"
         "core/expander/control-forms.k" "core/expander/top-forms.k")
(include "core/generator/plans.k" "core/generator/unwinding.k" "core/generator/generator.k" "core/generator/calling.k"
         "core/generator/jumping.k")
(include "core/runtime/functions.k" "core/runtime/marking.k" "core/runtime/hooks.k" "core/runtime/embedding.k")
(include "core/programs/building.k" "core/programs/reflection.k" "core/programs/programs.k" "core/programs/warnings.k")
(include "library/library.k")
(include "primitives/defining.k" "primitives/pairs.k" "primitives/symbols.k" "primitives/control.k")
(include "primitives/numbers.k" "primitives/lists.k" "primitives/characters.k" "primitives/strings.k"
         "primitives/arrays.k"
         "primitives/sequences.k" "primitives/tables.k" "primitives/ports.k" "primitives/printing.k"
         "primitives/format.k" "primitives/streams.k")
(include "primitives/structures.k" "primitives/patterns.k" "primitives/json.k")
(include "each/each.k" "core/runtime/faults.k")
(include "primitives/loaded-code.k" "properties/properties.k")

(define all-primitives
  (concat pair-primitives structure-primitives symbol-primitives control-primitives
          number-primitives list-primitives character-primitives string-primitives array-primitives sequence-primitives
          table-primitives port-primitives printing-primitives format-primitives stream-primitives pattern-primitives
          json-primitives
          each-primitives loaded-code-primitives try-primitives))

(define (entries-for m)
  (concat (list (cons 'start
                      (code (sources options) (output-first (drive (start-on sources (configured-common options m))))))
                (cons 'prepare (code (sources options) (prepare-common sources (configured-common options m)))))
          embedding-entries
          (each-entries m)
          loaded-code-entries
          (list (cons 'trace (tracing-entry traced-callee first-value)))
          (common-fault-entries m)
          (filter (lambda ((name . _)) (not (or (member? name '(start prepare)) (assoc name embedding-entries))))
                  usual-entries)))

(define common-image
  (code (_)
    (entries-for (built-machine all-primitives (concat library-sources each-sources property-sources)
                                rehearsal-sources))))
