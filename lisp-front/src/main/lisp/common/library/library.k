; The library's files, in the order in which they are loaded. A macro must come before its uses, and so must what
; it calls while it expands.

(macro (source-files) nil)
(macro (source-files name . more) (cons (cons name (file-text name)) (source-files . more)))

(define library-sources
  (source-files
   "evaluation/boot.lisp" "evaluation/lambda-lists.lisp" "control/control.lisp" "control/values.lisp"
   "control/places.lisp" "conses/pairs.lisp" "evaluation/functions.lisp" "symbols.lisp" "numbers/numbers.lisp"
   "numbers/bits.lisp" "numbers/division.lisp" "numbers/powers.lisp" "numbers/random.lisp" "numbers/parsing.lisp"
   "conses/lists.lisp" "conses/sets.lisp" "arrays.lisp" "characters.lisp" "strings.lisp" "sequences/sequences.lisp"
   "sequences/searching.lisp" "sequences/removing.lisp" "sequences/sorting.lisp" "hash-tables.lisp"
   "control/equality.lisp" "structures/structures.lisp" "types.lisp" "structures/defstruct.lisp"
   "iteration/loop.lisp" "iteration/loop-variables.lisp" "iteration/loop-accumulation.lisp"
   "conditions/conditions.lisp" "conditions/signals.lisp" "conditions/restarts.lisp"
   "conditions/standard-errors.lisp" "extensions/system.lisp" "streams/streams.lisp" "streams/reading.lisp"
   "streams/files.lisp" "printer/objects.lisp" "printer/write-and-print.lisp" "format/syntax.lisp"
   "format/format.lisp" "format/text.lisp" "format/control-flow.lisp" "format/integers.lisp" "format/decimals.lisp"
   "format/floats.lisp" "extensions/patterns.lisp" "extensions/json.lisp" "extensions/loaded-code.lisp"))

(define rehearsal-sources (source-files "rehearsal.lisp"))
