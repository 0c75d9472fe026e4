; The first pass of the compiler: it expands macros, and resolves each name. Macros are Lisp functions, so
; each step gives a result, whose value is a piece; see pieces.k.

(define deepest-form 10000)

(define (expand form scope m)
  (cond ((pair? form) (expand-compound form (entering form scope m) m))
        ((and (variable? form) (not (keyword? form))) (expand-variable form scope m))
        (else (return (constant-piece (if (building? m) (settled form m) form)) m))))

(define (entering form scope m)
  (with scope form-depth (+ scope.form-depth 1)
              source-place (and scope.source-place (or (place-of-form form m) scope.source-place))))

(define (expand-each forms scope m)
  (loop next ((forms forms) (pieces nil) (m m))
    (if forms
        (expanded (piece m) (expand (car forms) scope m) (next (cdr forms) (cons piece pieces) m))
        (return (reverse pieces) m))))

(define (expand-node tag detail forms scope m)
  (expanded (pieces m) (expand-each forms scope m) (return (piece-of tag detail pieces) m)))

(define (expand-sequence forms scope m)
  (expanded (pieces m) (expand-each forms scope m) (return (sequence-piece pieces) m)))

; The library's constants are never swept, so each must hold its own contents.
(define (settled x m)
  (cond ((pair? x) (box (serial-of x) (settled (head x m) m) (settled (tail x m) m)))
        ((kind? x string-kind) (list (car x) (string-text x m)))
        (else x)))

(define (left-out? name meaning m)
  (and (not meaning.sealed) (not (building? m)) (member? (name-of name) (.reserved (environment-of m)))))

; To bind or set one of the standard's variables, such as *print-base*, would otherwise be ignored.
(define (left-out-variable? name m)
  (match (name-of name)
    ((#\* _ _ _ . _) (let ((meaning (meaning-of name m))) (and (not meaning.variable-kind) (left-out? name meaning m))))
    (_ nil)))

(define (expand-variable name scope m)
  (let ((local (seen name scope.seen-variables)))
    (if (and local (cdr local))
        (return (variable-piece (cdr local)) m)
        (let (((meaning . m) (enrol name m)) (binding (special-entry m.specials meaning.global-id)))
          (cond ((and binding (equal? meaning.variable-kind 'constant)) (return (constant-piece (car binding)) m))
                ((and (not (or local binding meaning.variable-kind)) (left-out? name meaning m))
                 (refuse-left-out name name scope m))
                (else (return (list (list 'special (cons meaning.global-id (caller-of name scope)))) m)))))))

(define (refuse-left-out name form scope m)
  (refuse-form (append (name-of name) " is not in this dialect") form scope m))

(define (proper? x m) (let ((walked (last-cell x m))) (and walked (not (car walked)))))

; A function that takes (form scope machine) to the expansion, if the operator names a macro.
(define (macro-named operator scope m)
  (let ((local (and (symbol? operator) (seen operator scope.seen-operators)))
        (id (and (symbol? operator) (not local) (.expander-id (meaning-of operator m)))))
    (and (if local (function? (cdr local)) id)
         (lambda (form scope m)
           (let ((args (list form (cons (list scope-kind) scope))))
             (expanded (value m) (for-form form scope (if id (call-global id args m) (invoke (cdr local) args m)) m)
               (return (first-value value) m)))))))

(define scope-kind '(#\n))

(define (expand-compound form scope m)
  (let ((operator (head form m))
        (operands (items-of (tail form m) m))
        (expander (macro-named operator scope m))
        (local (and (symbol? operator) (seen operator scope.seen-operators)))
        (rule (and (symbol? operator) (.special-rule (meaning-of operator m)))))
    (cond ((< deepest-form scope.form-depth) (refuse-too-deep form scope m))
          (expander (expanded (form m) (expander form scope m) (expand form scope m)))
          ((not (proper? form m)) (refuse-form "a form must be a proper list" form scope m))
          (local
           (expanded (pieces m) (expand-each operands scope m)
             (return (piece-of 'invoke (caller-of operator scope) (cons (variable-piece (cdr local)) pieces)) m)))
          (rule (rule form operands scope m))
          ((is? (first operator m) (standard "LAMBDA"))
           (expand-node 'invoke (caller-of nil scope) (cons operator operands) scope m))
          ((or (not (variable? operator)) (keyword? operator))
           (refuse-form "this operator is not the name of a function" form scope m))
          ((unavailable? operator m) (refuse-left-out operator form scope m))
          (else (expanded (pieces m) (expand-each operands scope m) (call-piece operator pieces scope m))))))

(define (refuse-too-deep form scope m) (refuse-form "forms and their expansions may nest 10,000 deep" form scope m))

; Whether a name is the standard's, and neither the library nor the program has defined it.
(define (unavailable? name m)
  (let ((meaning (meaning-of name m)))
    (and (left-out? name meaning m) (not (and meaning.global-id (defined? meaning.global-id m))))))

(define (call-piece name pieces scope m)
  (let (((meaning . m) (enrol name m))
        (count (length pieces))
        (callee (cons meaning.global-id (caller-of name scope)))
        (primitive
         (find (lambda (p) (and (<= p.fewest count) (not (and p.most (< p.most count))))) meaning.primitives)))
    (cond ((and (< 2 count) (member? (name-of name) '("+" "-" "*" "/" "MIN" "MAX" "LOGAND" "LOGIOR" "LOGXOR")))
           (let (((m . earlier) (call-piece name (take 2 pieces) scope m)))
             (call-piece name (cons earlier (drop 2 pieces)) scope m)))
          (primitive (return (piece-of 'operate (cons primitive callee) pieces) m))
          ((and scope.own-name (equal? name (car scope.own-name)))
           (return (noting (cdr scope.own-name) 'recurs (piece-of 'call callee pieces)) m))
          (else (return (piece-of 'call callee pieces) m)))))
