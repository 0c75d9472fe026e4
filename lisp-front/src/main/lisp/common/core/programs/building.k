; Makes the machine in which a program starts, by evaluating the library in a machine that has only the core.

; Serves the requests of a Lisp that has no input and whose output nobody wants. Gives the machine at its end.
(define (run-quietly ((then . m) . request))
  (match request
    (('exit 0 . _) (with m output nil printed-to 0))
    (('exit _ . lines) (raise lines))
    ((operation . _)
     (run-quietly (drive (then (if (member? operation '(poll write flush))
                                   (granted nil)
                                   (refused "a program is being compiled")) m))))))

(define (primitive-symbol name)
  (match name
    ((#\( #\S #\E #\T #\F #\space . more) (companion "SETF" (library-symbol (take (- (length more) 1) more))))
    (_ (library-symbol name))))

(define (with-core primitives m)
  (let ((amend (lambda (m name change)
                 (let (((meaning . m) (enrol (primitive-symbol name) m))) (set-meaning (change meaning) m)))))
    (fold (lambda (m p)
            (amend m p.primitive-name
                   (lambda (meaning) (with meaning primitives (append meaning.primitives (list p))))))
          (fold (lambda (m (name . rule)) (amend m name (lambda (meaning) (with meaning special-rule rule))))
                (with m dialect common-dialect)
                special-rules)
          primitives)))

(define (run-sources sources m) (run-quietly (drive (start-on sources m))))

; A name that the library uses and lacks would otherwise be found only by a program that reaches it.
(define (checked-library m)
  (let ((nodes (fold (lambda (later source) (if source (nodes-onto (cadr source) later) later)) nil
                     (stored-values (.sources (environment-of m)))))
        (variables (map (lambda (meaning) (and meaning.variable-kind meaning.global-id)) (all-meanings m)))
        (lacking (filter (lambda (node)
                           (match node
                             (('special (id) . _) (not (member? id variables)))
                             (('set id . _) (not (member? id variables)))
                             (('operate (primitive id . _) . _)
                              (and (or primitive.first-only
                                       (member? primitive.style (const (list outcome-style attempt-style))))
                                   (not (defined? id m))))
                             ((tag . _) (and (member? tag '(call function)) (not (defined? (id-used node) m))))))
                         nodes)))
    (if lacking
        (raise (map (lambda (node) (append "the library lacks " (name-of (name-with-id (id-used node) m)))) lacking))
        m)))

; `rehearsal` is a usual program. What it needs is linked already when another starts.
(define (built-machine primitives library rehearsal)
  (let ((m (with-core primitives fresh-machine))
        (m (run-sources library (with-environment m building (fold (lambda (names name) (lexicon-put names name t)) nil
                                                                   standard-names))))
        (m (with (with-environment (with-environment (checked-library m) building nil) spellings nil) linked nil
                                                                                                      places nil))
        (m (with-environment m reflective (reflective-names m)))
        (rehearsed (run-sources rehearsal m))
        (linked (fold (lambda (linked (id . f)) (if (defined? id m) (store-put linked id f) linked)) nil
                      (table-entries rehearsed.linked))))
    (at-rest (with m linked linked serial rehearsed.serial))))

(define (at-rest m)
  (let ((m (sweep-common nil (with m stack nil last-value nil context.focus nil census nil census-stamp 0 depth 0
                                     last-stamp 0))))
    (with (forgetting-roots m) uncounted m.serial doubts nil full-tank nil fuel all-characters place nil)))

(define (configured-common options m)
  (let ((seed (find (lambda (option) (equal? (take 5 option) "seed=")) options)) (m (configured options m)))
    (if seed (car (set-special (private "*RANDOM-SEED*") (string->integer (drop 5 seed)) m)) m)))
