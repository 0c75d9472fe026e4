; The built-ins on pairs and lists. Any list may be circular, so each walks it with `walk` or `search`
; from data/pairs.k. Those that make pairs are charged to the cons counter.

; A path is a string of a and d, in the order the steps are taken. An atom's car is its property
; list, and its cdr its top-level value.
(define (follow path x m)
  (cond ((not path) (return x m))
        ((pair? x) (follow (cdr path) (if (equal? (car path) #\a) (head x m) (tail x m)) m))
        ((named? x) (follow (cdr path) (if (equal? (car path) #\a) (properties-of x m) (top-value x m)) m))
        (else (cannot-follow m))))

; Code that takes (x machine) to the outcome of one step, and then of the others.
(define (quick-step letter then)
  (if (equal? letter #\a)
      (code (x m) (cond ((pair? x) (apply then (head x m) m)) (x declined) (else (accepted nil))))
      (code (x m) (cond ((pair? x) (apply then (tail x m) m)) (x declined) (else (accepted nil))))))

(define (accessor path)
  (with-operation
   (make operation arity 1 selective t
     operate (fold (lambda (then letter) (quick-step letter then)) (code (x _) (accepted x)) (reverse path)))
   (cons (list (concat "c" (reverse path) "r"))
         (make procedure entry (code (args m) (unpack (x) args (follow path x m)))))))

(define (paths-up-to steps)
  (and (< 0 steps)
       (flatten (map (lambda (path) (list (cons #\a path) (cons #\d path))) (cons nil (paths-up-to (- steps 1)))))))

; The body has what a walk has gathered, unless the list is circular.
(macro (unless-circular (gathered walked) m body)
  (let ((outcome walked)) (if outcome (let ((gathered (cdr outcome))) body) (endless-list m))))

(define (copy-tree x m)
  (let (((end . items) (gather-items x m)))
    (fold (lambda ((later . m) item) (let (((item . m) (copy-tree item m))) (new-pair item later m))) (cons end m)
          items)))

(define (set-tail pair d value m) (change pair (cons (head pair m) d) value m))
(define (set-head pair a value m) (change pair (cons a (tail pair m)) value m))

; For these, `eq` is the machine's own comparison.
(define (plain-atom? x) (or (integer? x) (named? x)))

(define (find-object x items m) (search ((item . others) items m) (eq? item x) others))
(define (find-alike key pairs m)
  (search ((item . others) pairs m) (and (pair? item) (alike? (head item m) key m)) others))

; The quick walk stops at an item that is an atom, which `assoc` passes over.
(define (find-atom key pairs m)
  (let ((cell (stopped-at (box-assoc m.mutations key pairs))))
    (if (and cell (not (pair? (head cell m)))) (find-alike key cell m) cell)))

(define (copy-backwards x serial store)
  (walk-boxes (cell item . others) x store
              (made (cons serial nil) (let ((serial (+ (car made) 1))) (cons serial (box serial item (cdr made)))))
              nil others))

(define (list-rule procedure form unit next)
  (let ((cells (operand-cells form unit))
        (slow (compile-known-call procedure cells form unit next))
        (build (fold (lambda (more _)
                       (code (items (item . temps) m)
                         (let (((items . m) (new-pair item items m))) (apply more items temps m))))
                     (code (done) done)
                     cells)))
    (compile-operands cells unit
      (code (a)
        (let (((items temps . m) (apply build nil a.temps a.machine)))
          (if (overdrawn? m) (apply slow a) (apply next (with a temps (cons items temps) machine m))))))))

(define list-builtins
  (concat
   (map accessor (paths-up-to 4))
   (list
    (total (null not) (x) m (truth (not x)))
    (total (dtpr) (x) m (truth (pair? x)))
    (total (eq) (a b) m (truth (eq? a b)))
    (total (equal) (a b) m (truth (alike? a b m)))
    (total (atom atomp) (x) m (truth (atom? x)))

    (in-line (x y) m (if (exhausted? m) declined (let (((pair . m) (new-pair x y m))) (return pair m)))
      (builtin (cons) (x y) m (return-new m (new-pair x y m))))

    (in-line (x y) m (if (and (pair? x) (plain-data? x m)) (return x (overwrite-head x y m)) declined)
      (builtin (rplaca) (x y) m
        (cond ((pair? x) (set-head x y x m))
              ((symbol? x) (return x (set-properties x y m)))
              (else (cannot-follow m)))))

    (in-line (x y) m (if (and (pair? x) (plain-data? x m)) (return x (overwrite-tail x y m)) declined)
      (builtin (rplacd) (x y) m
        (cond ((pair? x) (set-tail x y x m))
              ((variable? x) (return x (set-top-value x y m)))
              (else (cannot-follow m)))))

    (with-rule list-rule (builtin (list) items m (return-new m (new-list items m))))

    (quick (x) m (let ((walked (count-cells x m))) (if walked (accepted (cdr walked)) declined))
      (builtin (length) (x) m (unless-circular (count (count-cells x m)) m (return count m))))

    (builtin (last) (x) m (unless-circular (last (last-cell x m)) m (return last m)))
    (builtin (copy) (x) m (if (cyclic? x m) (endless-list m) (return-new m (copy-tree x m))))

    (builtin (append) (front back) m
      (with-reversed-items front (lambda (items) (return-new m (list-from-reversed items back m))) m))

    (builtin (reverse) (x) m
      (if (pair? x)
          (unless-circular ((serial . reversed) (copy-backwards x m.serial m.mutations)) m
            (return-new m (cons reversed (with m serial serial))))
          (return x m)))

    (builtin (nconc conc) (front back) m
      (cond ((pair? front) (unless-circular (last (last-cell front m)) m (set-tail last back front m)))
            (front (cannot-follow m))
            (else (return back m))))

    (total (member) (x items) m
      (truth (if (or (pair? x) (plain-atom? x)) (stopped-at (box-member m.mutations x items)) (find-object x items m))))

    (total (assoc) (key pairs) m (first (if (plain-atom? key) (find-atom key pairs m) (find-alike key pairs m)) m))

    (builtin (delete) (x items) m
      (if (and (pair? items) (eq? (head items m) x))
          (return (tail items m) m)
          (let ((before (search ((_ . others) items m) (and (pair? others) (eq? (head others m) x)) others)))
            (if before (set-tail before (tail (tail before m) m) items m) (return items m))))))))
