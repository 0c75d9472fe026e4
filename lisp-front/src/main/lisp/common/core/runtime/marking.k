; The dialect's sweep. It marks the pairs and objects that can be reached, and drops the changes that were made to
; the others. Unlike L110's, it copies nothing.

(define (constants-in tree)
  (map cadr (filter (lambda ((tag . _)) (equal? tag 'constant)) (nodes-onto tree nil))))

; The values that an object keeps alive.
(define (object-parts x m)
  (match (caar x)
    ((const record-kind) (heap-values-onto m.objects (own-range x m) (object-contents x m)))
    ((const vector-kind) (heap-values-onto m.objects (own-range x m) (vector-parts (object-contents x m))))
    ((const table-kind) (heap-values-onto m.objects (own-range x m) nil))
    ((const holder-kind) (list (cdar x)))
    ((const cell-kind) (object-contents x m))
    ((const function-kind) (cons x.function-root x.captured))
    ((const root-kind) (constants-in (cdr x)))
    ((const bundle-kind) (cdr x))
    ((const code-kind) (list x.source))
    ((const bindings-kind) (bound-values (cdr x)))
    ((const agenda-kind) (forms-to-come (cdr x)))
    (_ nil)))

; Where an object's elements or slots are written, if anywhere.
(define (own-range x m)
  (match (caar x)
    ((const string-kind) (let ((layout (cdr (object-contents x m)))) (and layout (array-range layout))))
    ((const record-kind) (cons (slot-address x 0) (length (cddr x))))
    ((const vector-kind) (array-range (cdr (object-contents x m))))
    ((const table-kind) (hash-range (object-contents x m)))
    (_ nil)))

(define kinds-with-serials (list string-kind record-kind vector-kind table-kind cell-kind function-kind root-kind))

; (work mutations . ranges), where the last two have what has been changed in all that the roots reach.
(define (mark-from roots m)
  (loop next ((waiting roots) (marks nil) (work 0) (mutations nil) (ranges nil))
    (if waiting
        (let (((x . later) waiting) (work (+ work 1)))
          (cond ((pair? x)
                 (let ((((marks mutations . count) . later)
                        (box-mark m.mutations (cons marks mutations 0) (cons x later))))
                   (next later marks (+ work (quotient count 4)) mutations ranges)))
                ((or (not x) (integer? x) (symbol? x)) (next later marks work mutations ranges))
                ((not (member? (caar x) kinds-with-serials))
                 (next (append (object-parts x m) later) marks work mutations ranges))
                ((marked? (id-of x) marks) (next later marks work mutations ranges))
                (else
                 (let ((range (own-range x m))
                       (ranges (if (heap-ref m.objects (id-of x) nil) (cons (cons (id-of x) 1) ranges) ranges)))
                   (next (append (object-parts x m) later) (marking (id-of x) marks)
                         (if range (+ work (quotient (cdr range) 2)) work)
                         mutations (if range (cons range ranges) ranges))))))
        (cons work mutations ranges))))

(define (stored-values store) (map cdr (table-entries store)))

(define (stack-values link later) (if link (stack-values link.parent (append (values-in link) later)) later))

; What the program's functions keep alive. The library's keep nothing, and are many, so the list is made only once
; after each definition.
(define (with-function-roots m)
  (if (.function-roots (environment-of m))
      m
      (with-environment m function-roots
        (list (append (filter (lambda (f) (and f f.captured)) (stored-values m.linked))
                      (filter (lambda (root) root)
                              (append (map (lambda (f) (and f f.function-root)) (stored-values m.linked))
                                      (map (lambda (source) (and source (cddr source)))
                                           (stored-values (.sources (environment-of m)))))))))))

(define (global-values m)
  (concat (list m.handler m.last-value) m.walk (forms-to-come m.agenda) (map cdr (.queued (environment-of m)))
          (bound-values m.bindings)
          (stored-values m.globals) (stored-values m.properties) (stored-values m.definitions)
          (flatten (map car (stored-values m.specials))) (car (.function-roots (environment-of m)))))

(define (changed-count m) (+ (store-size m.mutations) (store-size m.objects)))

; Only a new change can be one to something dead. So a program that goes on changing the same things, however many,
; needs no sweep, and one that adds to them is swept when they have grown by more than the last sweep cost.
(define (sweep-if-grown kept m)
  (let (((size work latest) (.last-sweep (environment-of m))) (growth (- (changed-count m) size)))
    (if (or (= growth 0) (and (< growth (* 2 work)) (< m.serial latest)))
        (with m next-sweep (+ m.serial fewest-between-sweeps))
        (sweep-common kept m))))

(define (sweep-common kept m)
  (if (member? expanding-mark (stack-values m.stack nil))
      (with m next-sweep (+ m.serial fewest-between-sweeps))
      (let ((m (with-function-roots m))
            ((work mutations . ranges) (mark-from (stack-values m.stack (append kept (global-values m))) m))
            (m (with m mutations mutations objects (heap-within m.objects ranges)
                       untidy t next-sweep (+ m.serial (max fewest-between-sweeps (* 2 work))))))
        (with-environment m last-sweep (list (changed-count m) work (+ m.serial (* 64 (max work 16384))))))))
