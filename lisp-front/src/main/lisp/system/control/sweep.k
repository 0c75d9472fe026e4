; Collects what the host's collector cannot: the entries of the machine's tables for dead pairs and
; for atoms that have nothing left, and the stale contents of changed pairs. Live data is copied,
; with each changed pair left hollow.
;
; The control stack and compiled code keep their old copies, which differ only in stale contents.
; So they are roots, but need not be rebuilt.

(record heap
  copies      ; by serial
  survivors   ; the new m.mutations
  unscanned   ; serials of changed pairs whose contents are still to copy
  live        ; a measure of all that has been copied
  (changed atoms-kept))

(define fewest-between-sweeps 30000)

(define (sweep-due? m) (and m.untidy (< m.next-sweep m.serial)))

(define (sweep kept m) (if m.dialect (m.dialect.on-sweep kept m) (sweep-l110 kept m)))

(define (sweep-l110 kept m)
  (let ((old m.mutations)
        (atoms (lexicon-entries m.oblist))
        (roots (cons m.handler m.last-value (concat kept m.walk (forms-to-come m.agenda))))
        (heap (scan-stack m.stack (scan-all roots (make heap live 0 changed 0 atoms-kept 0) old) old))
        ((swept . heap)
         (fold (lambda ((swept . heap) entry) (copy-atom entry swept heap m))
               (cons (with m oblist nil bindings no-bindings globals nil properties nil definitions nil) heap)
               atoms))
        (heap (copy-changed heap old))
        ; A sweep that has freed little is followed by a longer wait.
        (found (+ (store-size old) (- (length atoms) heap.atoms-kept)))
        (patience (if (< (* 8 (- found heap.changed)) heap.live) 16 4)))
    (with swept mutations heap.survivors
                places (fold (lambda (places (serial . place))
                               (if (store-get heap.copies serial) (table-put places serial place) places))
                             nil
                             (table-entries m.places))
                untidy nil
                next-sweep (+ m.serial (max fewest-between-sweeps (* patience heap.live))))))

(define (forms-to-come agenda) (map (lambda ((_ . form)) form) (filter car agenda)))

; (swept . heap), with an atom's cells copied from m, unless it has none and no code has its id.
; A binding that an errorset hides was made by code, and so keeps its atom too.
(define (copy-atom (name . id) swept heap m)
  (let ((binding (binding-at id m))
        (copy (lambda (value heap) (copy-live value heap m.mutations)))
        ((bound . heap) (copy (and binding (car binding)) heap))
        ((global . heap) (copy (store-get m.globals id) heap))
        ((properties . heap) (copy (store-get m.properties id) heap))
        ((definition . heap) (copy (store-get m.definitions id) heap))
        (put (lambda (store value) (if value (store-put store id value) store))))
    (if (or global properties definition (store-get m.usage id))
        (cons (with swept oblist (lexicon-put swept.oblist name id)
                          bindings (if binding (rebind swept.bindings (slot-at id m) (list bound)) swept.bindings)
                          globals (put swept.globals global)
                          properties (put swept.properties properties)
                          definitions (put swept.definitions definition))
              (with heap live (+ heap.live 4) atoms-kept (+ heap.atoms-kept 1)))
        (cons swept heap))))

; (copy . heap). It stops at changed pairs, and there is no cycle without one.
(define (copy-live x heap old)
  (loop along ((x x) (before nil) (heap heap))
    (cond ((not (pair? x)) (relink before x heap))
          ((store-get heap.copies (serial-of x)) (relink before (store-get heap.copies (serial-of x)) heap))
          ((store-get old (serial-of x))
           (let ((hollow (box (serial-of x) nil nil)))
             (relink before hollow (with (copied hollow heap) unscanned (cons (serial-of x) heap.unscanned)))))
          (else (let (((item . heap) (along (box-left nil x) nil heap)))
                  (along (box-right nil x) (cons (cons (serial-of x) item) before) heap))))))

(define (relink before end heap)
  (if before
      (let ((((serial . item) . earlier) before) (pair (box serial item end)))
        (relink earlier pair (copied pair heap)))
      (cons end heap)))

(define (copied pair heap)
  (with heap copies (store-put heap.copies (serial-of pair) pair) live (+ heap.live 1)))

(define (copy-changed heap old)
  (match heap.unscanned
    (nil heap)
    ((serial . others)
     (let (((a . d) (store-get old serial))
           ((a . heap) (copy-live a (with heap unscanned others) old))
           ((d . heap) (copy-live d heap old)))
       (copy-changed (with heap survivors (store-put heap.survivors serial (cons a d)) changed (+ heap.changed 1)) old)))))

(define (scan-all values heap old)
  (fold (lambda (heap x)
          (cond ((kind? x bindings-kind) (scan-all (bound-values (cdr x)) heap old))
                ((kind? x agenda-kind) (scan-all (forms-to-come (cdr x)) heap old))
                (else (cdr (copy-live (if (kind? x code-kind) x.source x) heap old)))))
        heap
        values))

(define (scan-stack link heap old)
  (if link
      (scan-stack link.parent (scan-all (values-in link) (with heap live (+ heap.live 1)) old) old)
      heap))
