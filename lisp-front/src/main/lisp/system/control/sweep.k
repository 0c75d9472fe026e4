; Collects what the host's collector cannot: the entries of the machine's tables for dead pairs and
; for atoms that have nothing left, and the stale contents of changed pairs. Live data is copied,
; with each changed pair left hollow.
;
; The control stack and compiled code keep their old copies, which differ only in stale contents.
; So they are roots, but need not be rebuilt.

(define fewest-between-sweeps 30000)

(define (sweep-due? m) (and m.untidy (< m.next-sweep m.serial)))

(define (sweep kept m) (if m.dialect (m.dialect.on-sweep kept m) (sweep-l110 kept m)))

(define (sweep-l110 kept m)
  (let ((atoms (lexicon-entries m.oblist))
        (in-use (filter (lambda ((_ . id)) (in-use? id m)) atoms))
        (dropped (- (length atoms) (length in-use)))
        (m (if (= dropped 0) m (keep-atoms in-use m)))
        (bound (filter (lambda ((_ value)) (pair? value)) (bound-slots m.bindings)))
        (cells (map (lambda (store) (filter (lambda ((_ . value)) (pair? value)) (table-entries store)))
                    (list m.globals m.properties m.definitions)))
        (roots (concat (map cadr bound) (map cdr (flatten cells)) (other-roots kept m)))
        ((survivors . copies) (box-sweep m.mutations roots))
        (copy (lambda (pair) (store-get copies (serial-of pair))))
        ((globals properties definitions)
         (map (lambda ((store entries))
                (fold (lambda (store (id . value)) (store-put store id (copy value))) store entries))
              (transpose (list (list m.globals m.properties m.definitions) cells))))
        (live (+ (store-size copies) (+ (length roots) (* 4 (length in-use)))))
        ; A sweep that has freed little is followed by a longer wait.
        (freed (+ dropped (- (store-size m.mutations) (store-size survivors))))
        (patience (if (< (* 8 freed) live) 16 4)))
    (with m mutations survivors globals globals properties properties definitions definitions
            bindings (fold (lambda (bindings (slot value)) (rebind bindings slot (list (copy value)))) m.bindings bound)
            places (fold (lambda (places (serial . place))
                           (if (store-get copies serial) (table-put places serial place) places))
                         nil
                         (table-entries m.places))
            untidy nil
            next-sweep (+ m.serial (max fewest-between-sweeps (* patience live))))))

; Whether an atom has a cell, or code has its id. A binding is made by code, and so keeps its atom too.
(define (in-use? id m)
  (or (store-get m.usage id) (store-get m.properties id) (store-get m.globals id) (store-get m.definitions id)))

; A store never forgets a key, so each is made again.
(define (keep-atoms atoms m)
  (let ((kept (lambda (store)
                (fold (lambda (kept (id . value)) (if value (store-put kept id value) kept)) nil
                      (table-entries store)))))
    (with m oblist (fold (lambda (oblist (name . id)) (lexicon-put oblist name id)) nil atoms)
            globals (kept m.globals) properties (kept m.properties) definitions (kept m.definitions))))

(define (forms-to-come agenda) (map (lambda ((_ . form)) form) (filter car agenda)))

(define (other-roots kept m)
  (loop down ((link m.stack)
              (roots (with-roots (cons m.handler m.last-value (concat kept m.walk (forms-to-come m.agenda))) nil)))
    (if link (down link.parent (with-roots (values-in link) roots)) roots)))

(define (with-roots values roots)
  (fold (lambda (roots x)
          (cond ((kind? x bindings-kind) (with-roots (bound-values (cdr x)) roots))
                ((kind? x agenda-kind) (with-roots (forms-to-come (cdr x)) roots))
                (else (cons (if (kind? x code-kind) x.source x) roots))))
        roots
        values))
