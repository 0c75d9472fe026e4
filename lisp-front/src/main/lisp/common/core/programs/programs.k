; Gets a program ready to be stored. Its forms are expanded, and the machine keeps only what they can reach.

; Takes the place of evaluation. A form whose macros need what only a run can give is left as it is, with all after it.
(define (queue-form form m)
  (let ((earlier (.queued (environment-of m))) (leave (lambda (m) (return nil (queued-after earlier form m)))))
    (if (and earlier (not (kind? (cdar earlier) root-kind)))
        (leave m)
        (after (list form) (call-library (private "COMPILE-FORM") (list form) m)
               (lambda (done m) (if done (return nil m) (leave m)))))))

; The id of the global that a node uses, or nil.
(define (id-used (tag detail . _))
  (match tag
    ('operate (cadr detail))
    ('set detail)
    ('bind detail)
    (_ (and (member? tag '(call function special)) (car detail)))))

; A store of the ids that the values can reach; or nil if that is all of them.
(define (reachable values m)
  (loop next ((values values) (nodes nil) (ids (store-put nil -1 t)) (marks nil))
    (let ((visit (lambda (id values nodes)
                   (if (or (not id) (store-get ids id))
                       (next values nodes ids marks)
                       (let ((source (store-get (.sources (environment-of m)) id)))
                         (and (or source (not (definition-of (name-with-id id m) m)))
                              (next (cons (and (not source) (store-get m.linked id))
                                          (append (special-entry m.specials id) values))
                                    (if source (nodes-onto (cadr source) nodes) nodes)
                                    (store-put ids id t)
                                    marks)))))))
      (cond (nodes
             (let (((node . nodes) nodes) ((tag detail . _) node))
               (cond ((equal? tag 'constant) (next (cons detail values) nodes ids marks))
                     ((and (equal? tag 'operate) (open-ended? (car detail))) nil)
                     (else (visit (id-used node) values nodes)))))
            ((not values) ids)
            (else
             (let (((x . values) values)
                   (serial
                    (cond ((pair? x) (serial-of x)) ((and x (car x) (member? (caar x) kinds-with-serials)) (id-of x)))))
               (cond ((symbol? x) (visit (.global-id (meaning-of x m)) values nil))
                     ((or (not serial) (store-get marks serial)) (next values nil ids marks))
                     ((pair? x) (next (cons (head x m) (tail x m) values) nil ids (store-put marks serial t)))
                     ((kind? x root-kind) (next values (nodes-onto (cdr x) nil) ids (store-put marks serial t)))
                     (else
                      (next (append (if (function? x) (list x.function-name) nil) (append (object-parts x m) values))
                            nil ids (store-put marks serial t))))))))))

(define (only-marked store ids)
  (fold (lambda (kept (id . value)) (if (store-get ids id) (store-put kept id value) kept)) nil (table-entries store)))

(define (only-reachable ids m)
  (let ((kept (lambda (store) (only-marked store ids))))
    (with m specials (kept m.specials)
            oblist nil definitions nil globals nil usage nil free-pointers nil newer-builtins nil
            on-call nil on-enter nil on-evaluate nil on-apply nil on-loop nil on-repeat nil
            dialect (with m.dialect on-read nil on-show nil on-resolve nil on-form run-root
                      own-state (with (environment-of m)
                                  reserved nil reflective nil l110-entry nil
                                  sources (kept (.sources (environment-of m)))
                                  meanings (fold (lambda (meanings meaning)
                                                   (lexicon-put meanings (name-of meaning.global-name)
                                                                (with meaning primitives nil
                                                                              special-rule (and meaning.special-rule
                                                                                                t))))
                                                 nil
                                                 (filter (lambda (meaning) (store-get ids meaning.global-id))
                                                         (all-meanings m))))))))

; (warnings . machine). An error in the source is raised, as lines that show it.
(define (prepare-common sources m)
  (let (((forms . read) (read-sources read-datum sources m))) (prepare-forms forms read m)))

; `read` is the machine `m` once it has read the forms.
(define (prepare-forms forms read m)
  (let ((problem (assoc nil forms)))
    (if problem
        (raise (explained (cdr problem)))
        (let ((done (run-quietly (drive (start (with read agenda (agenda-of forms) debugging nil console nil
                                                          dialect.on-form queue-form)))))
              (agenda (reverse (.queued (environment-of done))))
              (done (with (with-environment done queued nil) dialect.on-form evaluate-common))
              (roots (filter (lambda (x) (kind? x root-kind)) (map cdr agenda)))
              (whole (= (length roots) (length agenda)))
              (ids (and whole (not m.debugging) (not m.console) (reachable (append core-callees roots) done)))
              (stored (with-environment (with done agenda agenda debugging m.debugging console m.console
                                                   places (and (not ids) done.places)
                                             linked (fold (lambda (linked (id . source))
                                                            (if source (store-put linked id nil) linked))
                                                          done.linked
                                                          (table-entries (.sources (environment-of done)))))
                                  spellings nil)))
          (cons (and whole (not m.no-warnings) (program-warnings agenda done))
                (at-rest (if ids (only-reachable ids (with stored linked (only-marked stored.linked ids))) stored)))))))
