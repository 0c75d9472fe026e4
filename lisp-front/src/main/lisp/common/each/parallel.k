; --parallel. A block is cut into pieces at what look like the ends of records, and each piece is run on any core, from
; the same machine, on a guess at what came before it. The outcomes are then taken in order. A piece whose guess was
; wrong is run again. So is one that did more than print or skip, and then each of its records is checked.

; A piece is never swept, so what it has changed stays alive to its end. Small ones spare the collector.
(define pieces-of-a-block 64)
(define smallest-piece 4096)

; The first records are checked one by one. Those and a few more also compile what FORM calls, which every piece would
; otherwise do for itself.
(define checked-at-first 200)
(define taken-next 16384)

(define (take-in-parallel text nr progress m)
  (if (= nr 0)
      (take-start take-checked checked-at-first text nr progress
                  (lambda (text nr progress m) (take-start take-shared taken-next text nr progress take-pieces m))
                  m)
      (take-pieces text nr progress m)))

(define (take-start how least text nr progress then m)
  (let ((size (piece-size least text progress)) (rest (drop size text)))
    (how (take size text) (not rest) nr progress
         (lambda (leftover nr progress m) (then (string-concat (list leftover rest)) nr progress m)) m)))

; Each of these two calls (then leftover nr progress machine), with the mark at the leftover.
(define (take-checked text is-last nr progress then m)
  (take-records text nr (with (for-part text is-last progress then) is-checked t) m))
(define (take-shared text is-last nr progress then m) (take-pieces text nr (for-part text is-last progress then) m))

(define (for-part text is-last progress then)
  (with progress mark-text text all-arrived (and is-last progress.all-arrived)
               when-used (lambda (leftover nr later m)
                           (then leftover nr
                                 (with (marked-at leftover nr later) is-checked nil all-arrived progress.all-arrived
                                                                     when-used progress.when-used)
                                 m))))

; At least so many bytes, to the end of a line that is not inside quotes or an indented JSON value.
(define (piece-size least text progress)
  (loop next ((size (min least (length text))) (counted 0) (quotes 0))
    (let ((size (+ size (+ (span-until "\n" (drop size text)) 1)))
          (rest (drop size text))
          (quotes (if progress.table-columns (+ quotes (count-within #\" (- size counted) (drop counted text))) 0)))
      (if (and rest (< size (* 2 least))
               (if (equal? progress.progress-job.input-format 'json)
                   (member? (car rest) " \t]}")
                   (= (remainder quotes 2) 1)))
          (next size size quotes)
          size))))

(record piece-of-block piece-text piece-nr piece-line piece-is-last)

(define (pieces-of text nr progress)
  (let ((least (max smallest-piece (quotient (length text) pieces-of-a-block))))
    (loop next ((text text) (nr nr) (line progress.mark-line))
      (let ((size (piece-size least text progress))
            (rest (drop size text))
            (lines (count-within (line-ender progress) size text)))
        (cons (make piece-of-block piece-text (take size text) piece-nr nr piece-line line piece-is-last (not rest))
              (and rest (next rest (+ nr lines) (+ line lines))))))))

(define in-parallel-map
  (note-code (map-code (code ((progress . m) piece) (run-piece piece progress m))) "par"))

(define (take-pieces text nr progress m)
  (let ((pieces (pieces-of text nr progress))
        (m (with-full-tank m))
        (base (with m output nil printed-to (column-of terminal m)))
        (outcomes (apply in-parallel-map (distribute (cons progress base) pieces))))
    (loop next ((pieces pieces) (outcomes outcomes) (leftover nil) (nr nr) (progress progress) (m m))
      (if pieces
          (let ((piece (car pieces))
                (now (with m output nil printed-to (column-of terminal m)))
                (guessed-right (and (not leftover)
                                    (or (= nr piece.piece-nr) (not progress.progress-job.uses-nr))
                                    (= now.printed-to base.printed-to)
                                    (equal? (recall table-key m) (recall table-key base))
                                    (not (change-among 'alone base m))))
                (piece (if guessed-right
                           piece
                           (with piece piece-text (string-concat (list leftover piece.piece-text)) piece-nr nr
                                       piece-line progress.mark-line)))
                (outcome (if guessed-right (car outcomes) (run-piece piece progress now)))
                (go-on (lambda (leftover nr progress m) (next (cdr pieces) (cdr outcomes) leftover nr progress m))))
            (if (and outcome (within-limit? (.skips (cadr outcome)) progress))
                (adopt outcome nr progress go-on m)
                (take-checked piece.piece-text piece.piece-is-last nr progress go-on m)))
          (progress.when-used leftover nr progress m)))))

(define (within-limit? skips progress)
  (let ((most progress.progress-job.most-skipped))
    (or (not most) (<= (+ skips.skipped-count progress.skips.skipped-count) most))))

; Gives (leftover progress count output linked . headings), or nil if the piece needs the driver or has changed
; something.
(define (run-piece piece progress base)
  (let ((text piece.piece-text)
        (progress (with progress mark-text text mark-line piece.piece-line mark-nr piece.piece-nr
                             all-arrived (and piece.piece-is-last progress.all-arrived)
                             skips (with progress.skips skipped-count 0 unsent-reports nil unsent-rejects nil
                                                        rejects-headings (headings-of-rejects progress.table-columns))
                             when-used (lambda (leftover nr progress m)
                                         (ask (cons 'done leftover (marked-at leftover nr progress)
                                                    (- nr piece.piece-nr)) nil m))))
        (m (own-stores (with base next-sweep (+ base.serial (const (* 8 fewest-between-sweeps)))))))
    (loop next ((((then . m) . request) (drive (take-records text piece.piece-nr progress m))))
      (match request
        (('poll) (next (drive (then (granted nil) m))))
        (('done leftover progress . count)
         (and (not (outer-change base m))
              (cons leftover progress count m.output m.linked (special-entry m.specials table-key))))
        (_ nil)))))

; A store is quickest for the thread that last wrote to it.
(define (own-stores m)
  (let ((own (lambda (store) (and store (store-put store -1 nil)))))
    (with m linked (own m.linked) mutations (own m.mutations))))

(define (adopt (leftover later count output linked . headings) nr progress then m)
  (let ((new later.skips)
        (skips (if new.unsent-rejects (under-header progress.table-columns progress.skips) progress.skips))
        (onto (lambda (backwards earlier) (reverse-onto (reverse backwards) earlier)))
        (m (fold adopt-function m
                 (filter (lambda ((id . f)) (and f (not (store-get m.linked id)))) (table-entries linked)))))
    (then leftover (+ nr count)
          (with progress mark-text leftover mark-line later.mark-line mark-nr (+ nr count)
                       skips (with skips skipped-count (+ skips.skipped-count new.skipped-count)
                                           unsent-reports (onto new.unsent-reports skips.unsent-reports)
                                           unsent-rejects (onto new.unsent-rejects skips.unsent-rejects)))
          (with m output (onto output m.output) specials (heap-set m.specials table-key headings)))))

; The code that a piece has generated is kept, under an identity of this machine's.
(define (adopt-function m (id . f))
  (let ((source (store-get (.sources (environment-of m)) id)))
    (if source (let (((m . f) (return-object function-kind (cdr f) m))) (with m linked (store-put m.linked id f))) m)))

; What the record has made is forgotten, so that the next check has as little to look at.
(define (print-if-harmless value progress before m)
  (let ((change (change-among 'refused before m)))
    (if change
        (in-frame (private "FORM") nil
                  (refuse-job (concat "FORM has changed " change ", which --parallel does not allow") m))
        (awaiting (_ m) (print-or-refuse value m) nil
          (return nil
                  (if (change-among 'alone before m) m (with m objects before.objects mutations before.mutations)))))))
