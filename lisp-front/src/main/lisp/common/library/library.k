; The library's files, in the order in which they are loaded. A macro must come before its uses, and so must what
; it calls while it expands.

(macro (source-files) nil)
(macro (source-files name . more) (cons (cons name (file-text name)) (source-files . more)))

(define library-sources
  (source-files
   "boot.lisp" "lambda-lists.lisp" "control.lisp" "values.lisp" "places.lisp" "pairs.lisp" "functions.lisp" "symbols.lisp"

   "numbers.lisp" "numbers-bits.lisp" "numbers-division.lisp" "numbers-powers.lisp" "numbers-random.lisp" "numbers-text.lisp"

   "lists.lisp" "sets.lisp" "arrays.lisp" "characters.lisp" "strings.lisp" "sequences.lisp" "searching.lisp"
   "removing.lisp" "sorting.lisp" "tables.lisp" "equality.lisp"

   "structures.lisp" "types.lisp" "defstruct.lisp" "loop.lisp" "loop-variables.lisp" "loop-accumulation.lisp"

   "conditions.lisp" "signals.lisp" "restarts.lisp" "faults.lisp" "system.lisp"

   "streams.lisp" "reading.lisp" "files.lisp" "printer.lisp" "printing.lisp"
   "format-syntax.lisp" "format.lisp" "format-text.lisp" "format-control.lisp" "format-integers.lisp" "decimals.lisp" "format-floats.lisp"

   "patterns.lisp" "json.lisp" "loaded-code.lisp"))

(define rehearsal-sources (source-files "rehearsal.lisp"))
