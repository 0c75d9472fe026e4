; The dialect's sweep. It marks the pairs and objects that can be reached, and drops the changes that were made to
; the others. Unlike L110's, it copies nothing.

(define (constants-in tree)
  (map cadr (filter (lambda ((tag . _)) (equal? tag 'constant)) (nodes-onto tree nil))))

; The values that an object keeps alive.
(define (object-parts x m)
  (match (caar x)
    ((const record-kind) (object-contents x m))
    ((const vector-kind) (vector-parts (object-contents x m)))
    ((const table-kind) (table-parts (object-contents x m)))
    ((const cell-kind) (object-contents x m))
    ((const function-kind) (cons x.function-root x.captured))
    ((const root-kind) (constants-in (cdr x)))
    ((const bundle-kind) (cdr x))
    ((const code-kind) (list x.source))
    ((const bindings-kind) (bound-values (cdr x)))
    ((const agenda-kind) (forms-to-come (cdr x)))
    (_ nil)))

(define kinds-with-serials (list string-kind record-kind vector-kind table-kind cell-kind function-kind root-kind))

; (work mutations . objects), where the two stores have the entries of what the roots reach.
(define (mark-from roots m)
  (loop next ((waiting roots) (marks nil) (work 0) (mutations nil) (objects nil))
    (if waiting
        (let (((x . later) waiting) (work (+ work 1)))
          (cond ((pair? x)
                 (if (store-get marks (serial-of x))
                     (next later marks work mutations objects)
                     (let ((sides (changed? x m)))
                       (next (cons (head x m) (tail x m) later) (store-put marks (serial-of x) t) work
                             (if sides (box-change mutations x sides) mutations) objects))))
                ((or (not x) (integer? x) (float? x) (symbol? x)) (next later marks work mutations objects))
                ((not (member? (caar x) kinds-with-serials))
                 (next (append (object-parts x m) later) marks work mutations objects))
                ((store-get marks (id-of x)) (next later marks work mutations objects))
                (else
                 (let ((contents (store-get m.objects (id-of x))))
                   (next (append (object-parts x m) later) (store-put marks (id-of x) t) work
                         mutations (if contents (store-put objects (id-of x) contents) objects))))))
        (cons work mutations objects))))

(define (stored-values store) (map cdr (table-entries store)))

(define (stack-values link later) (if link (stack-values link.parent (append (values-in link) later)) later))

(define (global-values m)
  (concat (list m.handler m.last-value) m.walk (forms-to-come m.agenda) (map cdr (.queued (environment-of m)))
          (bound-values m.bindings)
          (stored-values m.globals) (stored-values m.properties) (stored-values m.definitions)
          (stored-values m.linked) (flatten (stored-values m.specials))
          (map (lambda (source) (and source (cddr source))) (stored-values (.sources (environment-of m))))))

(define (changed-count m) (+ (store-size m.mutations) (store-size m.objects)))

; A program that goes on changing the same few things, such as one large table, makes no more garbage of this kind.
(define (sweep-if-grown kept m)
  (let ((count (changed-count m)))
    (if (and (< count fewest-between-sweeps) (equal? count (.swept-size (environment-of m))))
        (with m next-sweep (+ m.serial (const (* 4 fewest-between-sweeps))))
        (let ((m (sweep-common kept m))) (with-environment m swept-size (changed-count m))))))

(define (sweep-common kept m)
  (if (member? expanding-mark (stack-values m.stack nil))
      (with m next-sweep (+ m.serial fewest-between-sweeps))
      (let (((work mutations . objects) (mark-from (stack-values m.stack (append kept (global-values m))) m)))
        (with m mutations mutations objects objects
                untidy nil next-sweep (+ m.serial (max (const (* 4 fewest-between-sweeps)) (* 4 work)))))))
