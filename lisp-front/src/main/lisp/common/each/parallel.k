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

(define (take-in-parallel text nr course m)
  (if (= nr 0)
      (take-start take-checked checked-at-first text nr course
                  (lambda (text nr course m) (take-start take-shared taken-next text nr course take-pieces m))
                  m)
      (take-pieces text nr course m)))

(define (take-start how least text nr course then m)
  (let ((size (piece-size least text course)) (rest (drop size text)))
    (how (take size text) (not rest) nr course (lambda (leftover nr course m) (then (string-concat (list leftover rest)) nr course m)) m)))

; Each of these two calls (then leftover nr course machine), with the mark at the leftover.
(define (take-checked text is-last nr course then m) (take-records text nr (with (for-part text is-last course then) is-checked t) m))
(define (take-shared text is-last nr course then m) (take-pieces text nr (for-part text is-last course then) m))

(define (for-part text is-last course then)
  (with course mark-text text all-arrived (and is-last course.all-arrived)
               when-used (lambda (leftover nr later m)
                           (then leftover nr
                                 (with (marked-at leftover nr later) is-checked nil all-arrived course.all-arrived when-used course.when-used)
                                 m))))

; At least so many bytes, to the end of a line that is not inside quotes or an indented JSON value.
(define (piece-size least text course)
  (loop next ((size (min least (length text))) (counted 0) (quotes 0))
    (let ((size (+ size (+ (span-until "\n" (drop size text)) 1)))
          (rest (drop size text))
          (quotes (if course.table-columns (+ quotes (count-within #\" (- size counted) (drop counted text))) 0)))
      (if (and rest (< size (* 2 least))
               (if (equal? course.course-job.input-format 'json) (member? (car rest) " \t]}") (= (remainder quotes 2) 1)))
          (next size size quotes)
          size))))

(record piece-of-block piece-text piece-nr piece-line piece-is-last)

(define (pieces-of text nr course)
  (let ((least (max smallest-piece (quotient (length text) pieces-of-a-block))))
    (loop next ((text text) (nr nr) (line course.mark-line))
      (let ((size (piece-size least text course)) (rest (drop size text)) (lines (count-within (line-ender course) size text)))
        (cons (make piece-of-block piece-text (take size text) piece-nr nr piece-line line piece-is-last (not rest))
              (and rest (next rest (+ nr lines) (+ line lines))))))))

(define in-parallel-map
  (note-code (map-code (code ((course . m) piece) (run-piece piece course m))) "par"))

(define (take-pieces text nr course m)
  (let ((pieces (pieces-of text nr course))
        (m (with-full-tank m))
        (base (with m output nil printed-to (column-of terminal m)))
        (outcomes (apply in-parallel-map (distribute (cons course base) pieces))))
    (loop next ((pieces pieces) (outcomes outcomes) (leftover nil) (nr nr) (course course) (m m))
      (if pieces
          (let ((piece (car pieces))
                (now (with m output nil printed-to (column-of terminal m)))
                (guessed-right (and (not leftover)
                                    (or (= nr piece.piece-nr) (not course.course-job.uses-nr))
                                    (= now.printed-to base.printed-to)
                                    (equal? (recall table-key m) (recall table-key base))
                                    (not (change-among 'alone base m))))
                (piece (if guessed-right
                           piece
                           (with piece piece-text (string-concat (list leftover piece.piece-text)) piece-nr nr piece-line course.mark-line)))
                (outcome (if guessed-right (car outcomes) (run-piece piece course now)))
                (go-on (lambda (leftover nr course m) (next (cdr pieces) (cdr outcomes) leftover nr course m))))
            (if (and outcome (within-limit? (.faults (cadr outcome)) course))
                (adopt outcome nr course go-on m)
                (take-checked piece.piece-text piece.piece-is-last nr course go-on m)))
          (course.when-used leftover nr course m)))))

(define (within-limit? faults course)
  (let ((most course.course-job.most-skipped)) (or (not most) (<= (+ faults.skipped-count course.faults.skipped-count) most))))

; Gives (leftover course count output linked . headings), or nil if the piece needs the driver or has changed something.
(define (run-piece piece course base)
  (let ((text piece.piece-text)
        (course (with course mark-text text mark-line piece.piece-line mark-nr piece.piece-nr
                             all-arrived (and piece.piece-is-last course.all-arrived)
                             faults (with course.faults skipped-count 0 unsent-reports nil unsent-rejects nil
                                                        rejects-headings (headings-of-rejects course.table-columns))
                             when-used (lambda (leftover nr course m)
                                         (ask (cons 'done leftover (marked-at leftover nr course) (- nr piece.piece-nr)) nil m))))
        (m (own-stores (with base next-sweep (+ base.serial (const (* 8 fewest-between-sweeps)))))))
    (loop next ((((then . m) . request) (drive (take-records text piece.piece-nr course m))))
      (match request
        (('poll) (next (drive (then (granted nil) m))))
        (('done leftover course . count)
         (and (not (outer-change base m)) (cons leftover course count m.output m.linked (store-get m.specials table-key))))
        (_ nil)))))

; A store is quickest for the thread that last wrote to it.
(define (own-stores m)
  (let ((own (lambda (store) (and store (store-put store -1 nil)))))
    (with m linked (own m.linked) specials (store-put m.specials record-key nil) objects (own m.objects) mutations (own m.mutations))))

(define (adopt (leftover later count output linked . headings) nr course then m)
  (let ((new later.faults)
        (faults (if new.unsent-rejects (under-header course.table-columns course.faults) course.faults))
        (onto (lambda (backwards earlier) (reverse-onto (reverse backwards) earlier)))
        (m (fold adopt-function m (filter (lambda ((id . f)) (and f (not (store-get m.linked id)))) (table-entries linked)))))
    (then leftover (+ nr count)
          (with course mark-text leftover mark-line later.mark-line mark-nr (+ nr count)
                       faults (with faults skipped-count (+ faults.skipped-count new.skipped-count)
                                           unsent-reports (onto new.unsent-reports faults.unsent-reports)
                                           unsent-rejects (onto new.unsent-rejects faults.unsent-rejects)))
          (with m output (onto output m.output) specials (store-put m.specials table-key headings)))))

; The code that a piece has generated is kept, under an identity of this machine's.
(define (adopt-function m (id . f))
  (let ((source (store-get (.sources (globe-of m)) id)))
    (if source (let (((m . f) (return-object function-kind (cdr f) m))) (with m linked (store-put m.linked id f))) m)))

; What the record has made is forgotten, so that the next check has as little to look at.
(define (print-if-harmless value course before m)
  (let ((change (change-among 'refused before m)))
    (if change
        (in-frame (private "FORM") nil (refuse-job (concat "FORM has changed " change ", which --parallel does not allow") m))
        (awaiting (_ m) (print-or-refuse value m) nil
          (return nil (if (change-among 'alone before m) m (with m objects before.objects mutations before.mutations)))))))
