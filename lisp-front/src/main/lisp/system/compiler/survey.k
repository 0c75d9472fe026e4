; Walks source as the compiler would, to list what it does with atoms. It is only advice: it decides
; which variables are special, and what to warn of.
;
; A finding is (use . atom). The use is 'call, 'read, 'set or 'quote where no form around binds the
; atom; 'bind; or 'define, or 'nlambda for a definition of one. What is defined is nil if it is computed.

(define (unquoted x m) (and (is? (first x m) (sym quote)) (first (rest x m) m)))

; The findings, last first. `quoting` has the atoms that will be defined as nlambdas.
(define (survey form quoting m)
  (loop walk ((form form) (bound nil) (found nil))
    (let ((free (lambda (use atom found)
                  (if (and (variable? atom) (not (member? atom bound))) (cons (cons use atom) found) found)))
          (each (lambda (forms atoms found)
                  (let ((inner (append atoms bound)))
                    (fold (lambda (found form) (walk form inner found)) (append (distribute 'bind atoms) found)
                          forms)))))
      (if (pair? form)
          (unpack (operator . operands) (items-of form m)
            (unpack (a . others) operands
              (let ((definition (and (symbol? operator) (definition-of operator m)))
                    (builtin
                     (cond ((kind? definition code-kind) definition.source) ((pair? operator) t) (else operator))))
                (match builtin
                  (nil found)
                  ((sym quote) (if (function-list? a m) (walk a nil found) (free 'quote a found)))
                  ((sym function) (if (pair? a) (walk a nil found) found))
                  ((sym go) (if (pair? a) (walk a bound found) found))
                  ((sym def) (walk (first-item others) nil (cons (defining a (first-item others) m) found)))
                  ((sym setq) (each others nil (free 'set a found)))
                  ((sym cond) (each (flatten (map (lambda (clause) (items-of clause m)) operands)) nil found))
                  ((sym prog) (each (filter box? others) (symbols-in (items-of a m)) found))
                  ((sym let)
                   (let ((bindings (items-of a m)))
                     (each others (symbols-in (map (lambda (x) (if (pair? x) (head x m) x)) bindings))
                           (each (map (lambda (x) (first (rest x m) m)) bindings) nil found))))
                  (_ (cond ((function-list? form m) (each others (symbols-in (items-of a m)) found))
                           ((not (symbol? operator)) (each operands nil (walk operator nil found)))
                           ((member? builtin (const (map atom-named '(putd defevq set))))
                            (each operands nil
                                  (cons (defining (unquoted a m) (unquoted (first-item others) m) m) found)))
                           ((or (member? operator quoting)
                                (and (takes-forms? definition m) (not (special-form? definition))))
                            (free 'call operator found))
                           (else (each operands nil (free 'call operator found)))))))))
          (free 'read form found)))))

(define (first-item items) (and items (car items)))
(define (symbols-in items) (filter symbol? items))
(define (defining name source m) (cons (if (is? (first source m) (sym nlambda)) 'nlambda 'define) name))
(define (special-form? x) (and (kind? x code-kind) (not x.entry)))

(define (atoms-used uses findings) (map cdr (filter (lambda ((use . _)) (member? use uses)) findings)))

; Makes special each variable that a function, or a function quoted in it, uses free.
(define (note-free-variables source m) (if (function-list? source m) (share-free-variables source m) m))

(define (share-free-variables form m)
  (if (cyclic? form m)
      m
      (fold (lambda (m atom) (make-special atom m)) m (atoms-used '(read set) (survey form nil m)))))
