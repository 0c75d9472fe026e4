; How Lisp values are trees, and the tests that tell their types apart. Every other file builds on these.
;
;   nil        nil
;   integer    (nil . digits)              a kernel integer, of at most 31 bits
;   pair       (t serial car . cdr)        a kernel box; see pairs.k
;   symbol     ((t . mark) . name)         see symbols.k
;   any other  ((kind . id) . contents)

(define code-kind '(#\c))
(define port-kind '(#\p))
(define frame-kind '(#\f))
(define error-kind '(#\e))

; No program ever sees one of these.
(define closure-kind '(#\l))
(define bindings-kind '(#\b))
(define agenda-kind '(#\a))

(define (integer? x) (and x (not (car x))))
(macro (pair? x) (box? x))
(define (symbol? x) (and x (car x) (caar x) (not (caar (car x)))))
(define (kind? x kind) (and x (car x) (caar x) (equal? (caar x) kind)))
(define (id-of x) (cdar x))

(define (error-value? x) (kind? x error-kind))

; An atom in the manual's sense: something with a name and cells.
(define (named? x) (or (not x) (symbol? x)))

(define (atom? x)
  (cond ((not x) t)
        ((not (car x)) t)
        ((not (caar x)) nil)
        ((not (caar (car x))) t)
        (else (error-value? x))))

(define (eq? a b)
  (cond ((not a) (not b))
        ((not b) nil)
        ((not (car a)) (and (not (car b)) (= a b)))
        ((pair? a) (and (pair? b) (= (box-key a) (box-key b))))
        (else (same-object? a b))))

(define (same-object? a b)
  (and (car b) (caar b) (if (caar (car a)) (equal? (car a) (car b)) (equal? a b))))

(define (truth holds) (and holds true))

(define smallest -1073741824)
(define largest 1073741823)
(define (small? n) (signed-31? n))

; Something to call: a built-in, or a lambda list once compiled.
(record procedure
  identity
  (entry            ; virtual code that takes (arguments machine) to a result; see machine.k
   (quoting         ; true if it takes its operands unevaluated, as one argument
    (source         ; the lambda list, or a built-in's atom
     compiled-in    ; the epoch of a lambda list's code; see cache.k
     rule           ; how to compile a call in line; see forms.k
     shortcut))))   ; how to compile a call as a simple expression; see expressions.k
