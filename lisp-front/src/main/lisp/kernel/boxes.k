; A box is a cell that can be changed. It has a key and two sides, unless a store has a pair under
; that key, which then stands for them. Each function that begins with box has a jet.

(define (box key left right) (cons t key left right))
(define (box? x) (and x (car x) (not (caar x))))
(define (box-key box) (and box (cadr box)))
(define (box-left store box) (car (or (store-get store (cadr box)) (cddr box))))
(define (box-right store box) (cdr (or (store-get store (cadr box)) (cddr box))))
(define (box-change store box sides) (store-put store (box-key box) sides))
(define (box-change-left store box left) (box-change store box (cons left (box-right store box))))
(define (box-change-right store box right) (box-change store box (cons (box-left store box) right)))

; Walks a chain of boxes that may be circular. At each it stops if `stop?` holds, and otherwise goes on
; to `following`, with `step` as what has been gathered. It gives (box . gathered), with what ends the
; chain in place of the box if it never stops; or nil if it goes round.
;
; If keys are given out in order, only a step to a box that is no older can close a cycle, and most chains
; have none. Those steps are watched by Brent's method: `mark` is an earlier key, renewed each time that
; their number doubles.
(macro (walk-boxes (cell left . right) chain changes (gathered start step) stop? following)
  (let ((store changes))
    (loop next ((cell chain) (gathered start) (mark nil) (patience nil) (trail nil))
      (if (box? cell)
          (let ((left (box-left store cell)) (right (box-right store cell)))
            (if stop?
                (cons cell gathered)
                (let ((onward following) (more step))
                  (cond ((not (and store (box? onward) (<= (box-key cell) (box-key onward))))
                         (next onward more mark patience trail))
                        ((and mark (= (box-key cell) mark)) nil)
                        (patience (next onward more mark (cdr patience) (cons nil trail)))
                        (else (next onward more (box-key cell) trail (cons nil trail)))))))
          (cons cell gathered)))))

; These walk by the right sides, and give what a walk gives.
(define (box-count store x) (walk-boxes (cell _ . right) x store (count 0 (+ count 1)) nil right))
(define (box-last store x) (walk-boxes (cell _ . right) x store (last nil cell) nil right))

(define (same-box-or-tree? a b) (if (box? a) (and (box? b) (= (box-key a) (box-key b))) (equal? a b)))

(define (box-member store item x)
  (walk-boxes (cell left . right) x store (nothing nil nil) (same-box-or-tree? item left) right))

; It also stops at an item that is neither a box nor nil.
(define (box-assoc store key x)
  (walk-boxes (cell left . right) x store (nothing nil nil)
              (if (box? left) (same-box-or-tree? key (box-left store left)) left) right))

; (survivors . copies), which are stores by key. The first has the entries of the boxes that the roots
; reach. The second has a copy of each such box, in which those that have entries are hollow, so that
; their own sides keep nothing alive.
(define (box-sweep store roots)
  (loop next (((copies . unscanned) (fold (lambda (found x) (cdr (copy-boxes x found store))) (cons nil nil) roots))
              (survivors nil))
    (if unscanned
        (let (((left . right) (store-get store (car unscanned)))
              ((left . found) (copy-boxes left (cons copies (cdr unscanned)) store))
              ((right . found) (copy-boxes right found store)))
          (next found (store-put survivors (car unscanned) (cons left right))))
        (cons survivors copies))))

; (copy copies . unscanned). It stops at boxes that have entries, and there is no cycle without one.
(define (copy-boxes x found store)
  (cond ((not (box? x)) (cons x found))
        ((store-get (car found) (box-key x)) (cons (store-get (car found) (box-key x)) found))
        (else
         (let ((key (box-key x))
               (changed (store-get store key))
               ((left . found) (copy-boxes (and (not changed) (box-left nil x)) found store))
               ((right copies . unscanned) (copy-boxes (and (not changed) (box-right nil x)) found store))
               (copy (box key left right)))
           (cons copy (store-put copies key copy) (if changed (cons key unscanned) unscanned))))))
