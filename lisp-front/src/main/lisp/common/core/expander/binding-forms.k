; The special forms that bind variables and functions. A rule takes (form operands scope machine), as
; `expand` does.

; (special variables . forms), without the declarations and the documentation.
(define (body-parts forms m)
  (loop next ((forms forms) (specials nil))
    (cond ((not forms) (list specials))
          ((and (cdr forms) (kind? (car forms) string-kind)) (next (cdr forms) specials))
          ((is? (first (car forms) m) (standard "DECLARE"))
           (next (cdr forms)
                 (fold (lambda (specials x)
                         (if (is? (first x m) (standard "SPECIAL")) (append (items-of (tail x m) m) specials) specials))
                       specials
                       (items-of (car forms) m))))
          (else (cons specials forms)))))

(define (expand-body (specials . forms) scope m)
  (expand-sequence forms (with scope seen-variables (append (map (lambda (name) (list name)) specials)
                                                            scope.seen-variables)) m))

(define (assignable? name m)
  (and (variable? name) (not (keyword? name)) (not (equal? (.variable-kind (meaning-of name m)) 'constant))))

(define (levels-from level items) (and items (cons level (levels-from (+ level 1) (cdr items)))))

; Expands (body scope machine) with the names at the next levels. A special one is then bound to its level's value.
(define (with-variables names specials form scope m body)
  (let ((base scope.next-level))
    (loop next ((names names) (scope scope) (m m))
      (if names
          (let ((name (car names)) (level scope.next-level) (scope (with scope next-level (+ level 1))))
            (cond ((not (assignable? name m))
                   (refuse-form (append (brief name m) " cannot be a variable") form scope m))
                  ((left-out-variable? name m) (refuse-left-out name form scope m))
                  ((or (member? name specials) (.variable-kind (meaning-of name m)))
                   (let (((meaning . m) (enrol name m)))
                     (expanded (piece m) (next (cdr names)
                                               (with scope seen-variables (cons (list name) scope.seen-variables)) m)
                       (return (closed-at level (piece-of 'bind meaning.global-id (list (variable-piece level) piece)))
                               m))))
                  (else
                   (expanded (piece m) (next (cdr names)
                                             (with scope seen-variables (cons (cons name level) scope.seen-variables))
                                             m)
                     (return (closed-at level
                                        (if (and (fact? level 'assigned piece) (fact? level 'captured piece))
                                            (piece-of 'cell level (list piece))
                                            piece))
                             m)))))
          (body scope m)))))

(define (let-piece level values body) (if values (piece-of 'let (levels-from level values) (cons body values)) body))

(define (binding-parts x m)
  (if (and (pair? x) (not (rest (tail x m) m))) (cons (head x m) (first (tail x m) m)) (list x)))

; `count` says how many of the bindings are made at once.
(define (let-rule-with count)
  (lambda (form operands scope m)
    (let ((body (body-parts (other-cells operands) m)))
      (if (and operands (proper? (car operands) m))
          (loop next ((bindings (map (lambda (x) (binding-parts x m)) (items-of (car operands) m))) (scope scope) (m m))
            (if bindings
                (let ((now (take (count bindings) bindings)))
                  (expanded (values m) (expand-each (map cdr now) scope m)
                    (expanded (inner m) (with-variables (map car now) (car body) form scope m
                                                        (lambda (scope m) (next (drop (length now) bindings) scope m)))
                      (return (let-piece scope.next-level values inner) m))))
                (expand-body body scope m)))
          (refuse-form "a list of bindings must come first" form scope m)))))

(define (setq-form-rule form operands scope m)
  (loop next ((operands operands) (pieces nil) (m m))
    (match operands
      (nil (return (sequence-piece (reverse pieces)) m))
      ((name value . later)
       (if (and (assignable? name m) (not (left-out-variable? name m)))
           (expanded (piece m) (expand value scope m)
             (let ((local (seen name scope.seen-variables))
                   (level (and local (cdr local)))
                   ((meaning . m) (if level (cons nil m) (enrol name m))))
               (next later
                     (cons (if level
                               (noting level 'assigned (piece-of 'assign level (list piece)))
                               (piece-of 'set meaning.global-id (list piece)))
                           pieces)
                     m)))
           (refuse-form (append (brief name m) (if (assignable? name m) " is not in this dialect" " cannot be set"))
                        form scope m)))
      (_ (refuse-form "each variable needs a value" form scope m)))))

; Lambda lists

(define (lambda-keyword? x)
  (and (symbol? x)
       (member? x.spelling '("&OPTIONAL" "&REST" "&BODY" "&KEY" "&AUX" "&ALLOW-OTHER-KEYS" "&WHOLE" "&ENVIRONMENT"))))

(define (before-keyword items)
  (and items (not (lambda-keyword? (car items))) (cons (car items) (before-keyword (cdr items)))))

(define (most-arguments items)
  (let ((required (before-keyword items)) (later (drop (length required) items)))
    (cond ((or (not later) (is? (car later) (standard "&AUX"))) (length required))
          ((is? (car later) (standard "&OPTIONAL"))
           (let ((more (most-arguments (cdr later)))) (and more (+ more (length required))))))))

; `definition` is (lambda-list . body). The role is 'lambda, 'flet, 'labels or 'defun. The core knows required
; parameters and &rest, and has the library rewrite any other lambda list in terms of those.
(define (expand-lambda name role definition form scope m)
  (let ((items (items-of (first definition m) m))
        (required (before-keyword items))
        (self scope.next-level)
        (inner (with scope next-level (+ self 1)
                           own-name (and (equal? role 'defun) (cons name self))
                           seen-operators (if (equal? role 'labels)
                                              (cons (cons name self) scope.seen-operators)
                                              scope.seen-operators)))
        (finish
         (lambda (definition m)
           (let ((parameters (filter (lambda (x) (not (lambda-keyword? x))) (items-of (head definition m) m)))
                 (body (body-parts (items-of (tail definition m) m) m)))
             (expanded (piece m)
                       (with-variables parameters (car body) form inner m
                         (lambda (scope m)
                           (if (equal? role 'lambda)
                               (expand-body body scope m)
                               (in-block (block-name name) scope m (lambda (scope m) (expand-body body scope m))))))
               (let ((outer (cdr (closed-at self piece)))
                     (free (fold (lambda (free (level . _)) (union-of (list level) free)) nil outer)))
                 (return (cons (list 'lambda
                                     (make signature lambda-name name self-level self
                                           required (length required) allowed (most-arguments items)
                                           has-rest (and (drop (length required) parameters) t) free-levels free
                                           recurs (or (fact? self 'recurs piece) (fact? self 'read piece)))
                                     (car piece))
                               (union-of (map (lambda (level) (cons level 'captured)) free) outer))
                         m)))))))
    (match (and (pair? definition) (proper? (head definition m) m) (cons t (drop (length required) items)))
      (nil (refuse-form "a function needs a list of parameters" form scope m))
      ((_) (finish definition m))
      ((_ (const (public-symbol "&REST")) _) (finish definition m))
      (_
       (expanded (simple m) (for-form form scope (call-library (private "PLAIN-LAMBDA") (list definition) m) m)
         (finish simple m))))))

; The symbol under which a function name's function is kept, or nil if it is none.
(define (function-symbol x m)
  (match (if (pair? x) (items-of x m) (list x))
    (((const (public-symbol "SETF")) name) (and (variable? name) (companion "SETF" name)))
    ((name) (and (variable? x) name))
    (_ nil)))

; The name within a companion's.
(define (block-name name)
  (match name.spelling
    ((#\( . more)
     (let ((size (+ (span-until " " more) 1))) (atom-named (take (- (length more) (+ size 1)) (drop size more)))))
    (_ name)))

; A function may have a rule too.
(define (special-operator? meaning m) (and meaning.special-rule (not (defined? meaning.global-id m))))

(define (function-rule form operands scope m)
  (let ((x (and operands (not (cdr operands)) (car operands)))
        (name (function-symbol x m))
        (local (seen name scope.seen-operators)))
    (cond ((is? (first x m) (standard "LAMBDA")) (expand-lambda nil 'lambda (tail x m) form scope m))
          ((not name) (refuse-form "this is neither a function's name nor a lambda expression" form scope m))
          ((or (macro-named name scope m) (and (not local) (special-operator? (meaning-of name m) m)))
           (refuse-form (append (name-of name) " is not a function") form scope m))
          (local (return (variable-piece (cdr local)) m))
          ((unavailable? name m) (refuse-left-out name form scope m))
          (else (let (((meaning . m) (enrol name m)))
                  (return (list (list 'function (cons meaning.global-id (caller-of (standard "FUNCTION") scope))))
                          m))))))

; (defun name lambda-list . body), and the same for a macro's expander.
(define (definition-rule is-macro)
  (lambda (form operands scope m)
    (let ((name (and operands (function-symbol (car operands) m))))
      (if name
          (expanded (piece m) (expand-lambda name (if is-macro 'flet 'defun) (tail (tail form m) m) form scope m)
            (if (cdr piece)
                (call-piece (private "%SET-FUNCTION")
                            (list (constant-piece name) piece (constant-piece (truth is-macro))) scope m)
                (return (piece-of 'define (cons name is-macro) (list piece)) m)))
          (refuse-form (append (brief (and operands (car operands)) m) " cannot be the name of a function") form scope
                       m)))))

; Calls (then names definitions), or refuses the form.
(define (with-definitions form operands scope m then)
  (let ((definitions (and operands (items-of (car operands) m)))
        (names (map (lambda (x) (function-symbol (first x m) m)) definitions)))
    (if (and operands (proper? (car operands) m) (not (member? nil names)))
        (then names definitions)
        (refuse-form "a list of definitions must come first" form scope m))))

(define (local-functions-rule role)
  (lambda (form operands scope m)
    (with-definitions form operands scope m
      (lambda (names definitions)
        (let ((base scope.next-level)
              (levels (levels-from base names))
              (outer (with scope next-level (+ base (length names))))
              (inner (with outer seen-operators (append (pair-up names levels) scope.seen-operators))))
          (loop next ((names names) (definitions definitions) (functions nil) (m m))
            (if names
                (expanded (piece m)
                          (expand-lambda (car names) role (tail (car definitions) m) form
                                         (if (equal? role 'labels) inner outer) m)
                  (next (cdr names) (cdr definitions) (cons piece functions) m))
                (expanded (body m) (expand-body (body-parts (cdr operands) m) inner m)
                  (return (closed-at base (tied base (reverse functions) nil body)) m)))))))))

; Binds each function in turn. No tree can hold a cycle, so one that an earlier function uses is in a cell,
; which is made before that function and filled later.
(define (tied level functions celled body)
  (if functions
      (let ((ahead (filter (lambda (later) (and (fact? later 'captured (car functions)) (not (member? later celled))))
                           (levels-from (+ level 1) (cdr functions))))
            (rest (tied (+ level 1) (cdr functions) (append ahead celled) body)))
        (fold (lambda (piece later) (let-piece later (list (constant-piece nil)) (piece-of 'cell later (list piece))))
              (if (member? level celled)
                  (piece-of 'progn nil (list (piece-of 'assign level (list (car functions))) rest))
                  (let-piece level (list (car functions)) rest))
              ahead))
      body))
