; Compiled code is kept by the serial of its source, and every pair of that source is watched.
;
; An epoch is a time in which all compiled code holds good. A new one starts when a function's source
; is changed, a built-in that is compiled in line is redefined, or a variable becomes special. That
; is done only with the whole stack, so running code finds out when it is resumed. It is then stale,
; and leaves each form to the evaluator. Changing a form given to `eval` forgets only such forms.

; A program that makes code without end must not keep it all.
(define most-cached 2000)

(define (forget-forms m) (with m compiled-forms nil form-watched nil))
(define (forget-code m) (with (forget-forms m) compiled nil watched nil entries nil cached 0))
(define (new-epoch m) (with (forget-code m) epoch (+ (or m.epoch 0) 1)))

; Functions, which are dear to compile again, are given up only if forms alone free too little.
(define (make-room m)
  (cond ((< m.cached most-cached) (with m cached (+ m.cached 1)))
        ((drop most-cached (table-entries m.compiled)) (forget-code m))
        (else (with (forget-forms m) cached 0))))

; A set of pairs is a store. Data is mostly newer than m.newest-watched, and so in no set.
(define (among? pair set) (store-get set (serial-of pair)))
(define (including pair set) (store-put set (serial-of pair) t))

; Whether `overwrite` alone is enough to change a pair.
(define (plain-data? pair m) (and m.untidy (or (< m.newest-watched (serial-of pair)) (unwatched? pair m))))
(define (unwatched? pair m) (not (or (among? pair m.watched) (among? pair m.form-watched))))

(define (note-watched pair m) (if (< m.newest-watched (serial-of pair)) (with m newest-watched (serial-of pair)) m))

; rplaca and rplacd in full: gives the pair these contents, and returns the value.
(define (change pair new value m)
  (let ((m (with m untidy t)))
    (cond ((among? pair m.watched) (with-stack (lambda (m) (return value (overwrite pair new (new-epoch m)))) m))
          (else (return value (overwrite pair new (if (among? pair m.form-watched) (forget-forms m) m)))))))

; (set . machine), with the source's pairs in the set and its atoms mentioned. Quoted data is no part
; of the code, and programs do change it. Only its start is mentioned, in case it names a variable.
(define (watch source set m)
  (loop along ((x source) (form t) ((set . m) (cons set m)))
    (cond ((symbol? x) (cons set (mention x m)))
          ((or (not (pair? x)) (among? x set)) (cons set m))
          (else
           (let (((a . d) (contents x m)) (set (including x set)) (m (note-watched x m)))
             (if (and form (is? a (sym quote)) (pair? d) (not (tail d m)))
                 (let ((datum (head d m)))
                   (cons (including d set)
                         (fold (lambda (m atom) (mention atom m)) (note-watched d m)
                               (symbols-in (list a datum (first datum m))))))
                 (along d nil (along a t (cons set m)))))))))

(define (watch-function source m) (let (((set . m) (watch source m.watched m))) (with m watched set)))

; (procedure . machine), where the procedure is nil if x cannot be applied.
(define (procedure-for x m)
  (cond ((kind? x code-kind) (cons x m))
        ((not (pair? x)) (cons nil m))
        ((store-get m.compiled (serial-of x)) (cons (store-get m.compiled (serial-of x)) m))
        ((not (parameters-of x m)) (cons nil m))
        (else
         (let ((m (watch-function x (make-room (note-free-variables x m))))
               (procedure (compile-function x m)))
           (cons procedure (with m compiled (store-put m.compiled (serial-of x) procedure)))))))

; (code . machine) for a special form. The code returns its value. Most forms are evaluated only
; once, so the first time only the form itself is compiled, and not its operands.
(define (code-for procedure form m)
  (let ((known (store-get m.compiled-forms (serial-of form))))
    (cond ((and known (equal? (car known) procedure.identity)) (cons (cdr known) m))
          ((or known (binds? procedure)) (compile-and-keep procedure form m))
          (else (cons (compile-special procedure form deepest-nesting m) (keep-form form (list nil) (make-room m)))))))

(define (binds? procedure) (or (is? procedure.source (sym prog)) (is? procedure.source (sym let))))

(define (compile-special procedure form nesting m)
  (procedure.rule procedure form (with (new-unit form m) enclosing (list form) nesting nesting) return-code))

(define (keep-form form entry m) (with m compiled-forms (store-put m.compiled-forms (serial-of form) entry)))

(define (watch-form form m) (let (((set . m) (watch form m.form-watched m))) (with m form-watched set)))

(define (compile-and-keep procedure form m)
  (let ((m (watch-form form (make-room m))) (code (compile-special procedure form 0 m)))
    (cons code (keep-form form (cons procedure.identity code) m))))

; An errorset's form is compiled once it has been tried this often. If it sees its callers' bindings, the
; variables that it uses become special, which would cost a form that is seldom tried more than it gained.
(define tries-before-compiling 100)

; The entry is a count of tries, and then (t keep-bindings . code). The key is not that of `code-for`.
(define (tried-key form) (- 0 (serial-of form)))

(define (tried-code form keep-bindings m)
  (let ((entry (and (pair? form) (store-get m.compiled-forms (tried-key form)))))
    (and entry (car entry) (or (cadr entry) (not keep-bindings)) (cddr entry))))

(define (note-try form keep-bindings m)
  (let ((tries (store-get m.compiled-forms (tried-key form)))
        ((entry . m)
         (cond ((not tries) (cons 1 (make-room m)))
               ((and (integer? tries) (< tries tries-before-compiling)) (cons (+ tries 1) m))
               (else
                (let ((m (watch-form form (if keep-bindings (share-free-variables form m) m)))
                      (unit (with (new-unit form m) called (truth keep-bindings))))
                  (cons (cons t unit.called (compile-form (holder form) unit return-code)) m))))))
    (with m compiled-forms (store-put m.compiled-forms (tried-key form) entry))))

; A function's free variables are noted now, so that its first call need not start an epoch.
(define (set-definition atom definition m)
  (let (((id . m) (register atom (note-free-variables definition m)))
        (old (store-get m.definitions id))
        (builtin (kind? old code-kind))
        (m (with m definitions (store-put m.definitions id definition)
                   entries (and m.entries (store-put m.entries id nil))
                   displaced (if (and builtin (not (assoc old.source m.displaced)))
                                 (cons (cons old.source old) m.displaced)
                                 m.displaced))))
    (if (and builtin (or old.rule old.shortcut)) (new-epoch m) m)))
