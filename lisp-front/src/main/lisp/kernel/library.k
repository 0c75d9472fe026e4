; What every kernel program can use. A program pays only for what it calls.

(include "control.k" "combinators.k" "lists.k" "integers.k" "tables.k" "boxes.k" "text.k" "unicode.k" "rows.k")
(include "heaps.k" "hashing.k" "bits.k" "floats.k" "digits.k")
(include "formats/reading.k" "formats/json.k" "formats/json-writer.k" "formats/csv.k" "formats/lines.k")
(include "patterns/patterns.k" "evaluator.k")
