; Mutable pairs on immutable trees, and walks over lists that may be circular.
;
; A pair's serial number is its identity. Once it has been
; changed, its (car . cdr) is in m.mutations under that number, and its own copy is stale.

(define (serial-of pair) (box-key pair))

(define (changed? pair m) (and m.mutations (store-get m.mutations (serial-of pair))))
(define (head pair m) (box-left m.mutations pair))
(define (tail pair m) (box-right m.mutations pair))
(define (contents pair m) (cons (head pair m) (tail pair m)))

; Nil for anything but a pair.
(define (first x m) (and (pair? x) (head x m)))
(define (rest x m) (and (pair? x) (tail x m)))

; Use `change` instead if the pair could be part of compiled source.
(define (overwrite pair new m) (with m mutations (box-change m.mutations pair new)))
(define (overwrite-head pair a m) (with m mutations (box-change-left m.mutations pair a)))
(define (overwrite-tail pair d m) (with m mutations (box-change-right m.mutations pair d)))

; (pair . machine)
(define (new-pair a d m)
  (let ((serial (+ m.serial 1)))
    (cons (box serial a d) (with m serial serial))))

; (list . machine), for a kernel list of items in reverse order.
(define (list-from-reversed items end m)
  (loop next ((items items) (result end) (serial m.serial))
    (if items
        (let ((serial (+ serial 1))) (next (cdr items) (box serial (car items) result) serial))
        (cons result (with m serial serial)))))

(define (new-list items m) (list-from-reversed (reverse items) nil m))

; A pair that only the system sees. Serial 0 is never changed.
(define (holder x) (box 0 x nil))

; Walks a list that may be circular; see `walk-boxes` in the kernel's library.
(macro (walk names items m gathering stop? following) (walk-boxes names items (.mutations m) gathering stop? following))

; The pair at which a walk has stopped, or nil.
(define (stopped-at walked) (and walked (pair? (car walked)) (car walked)))

; The first pair of a list for which `wanted?` holds, or nil.
(macro (search ((item . others) items m) wanted? following)
  (stopped-at (walk (cell item . others) items m (nothing nil nil) wanted? following)))

; Each gives (end . what it gathers), or nil for a circular list.
(define (gather-cells x m) (walk (cell _ . others) x m (cells nil (cons cell cells)) nil others))
(define (gather-items x m) (walk (cell item . others) x m (items nil (cons item items)) nil others))
(define (count-cells x m) (box-count m.mutations x))
(define (last-cell x m) (box-last m.mutations x))

(define (circular? x m) (and m.mutations (not (last-cell x m))))

; These two take a circular list for an empty one; check first where that matters.
(define (cells-of x m) (let ((walked (gather-cells x m))) (and walked (reverse (cdr walked)))))
(define (items-of x m) (let ((walked (gather-items x m))) (and walked (reverse (cdr walked)))))

(define (heads cells m) (map (lambda (cell) (head cell m)) cells))

; Structural equality, given a test for an `a` that is no pair. Two pairs that are already being compared are taken as
; equal, so it ends on circular lists too.
(macro (same-structure? (a b) m same-atom?)
  (loop next ((a a) (b b) (assumed nil))
    (cond ((not (pair? a)) same-atom?)
          ((not (pair? b)) nil)
          ((= (serial-of a) (serial-of b)) t)
          ((and assumed (member? (serial-of b) (table-get assumed (serial-of a)))) t)
          (else
           (let ((assumed (if (changed? a m) (assume a b assumed) assumed)))
             (and (next (head a m) (head b m) assumed) (next (tail a m) (tail b m) assumed)))))))

(define (alike? a b m) (if (and (pair? a) (pair? b)) (same-structure? (a b) m (eq? a b)) (eq? a b)))

; Whether x contains itself, at any depth. `path` has the changed pairs on the way down.
(define (cyclic? x m)
  (and m.mutations
       (loop next ((x x) (path nil))
         (and (pair? x)
              (or (table-get path (serial-of x))
                  (let ((path (if (changed? x m) (table-put path (serial-of x) t) path)))
                    (or (next (head x m) path) (next (tail x m) path))))))))

(define (assume a b assumed)
  (table-put assumed (serial-of a) (cons (serial-of b) (table-get assumed (serial-of a)))))
