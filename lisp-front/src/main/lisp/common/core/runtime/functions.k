; Functions, and how they are called. A function's entry is code that takes (function arguments machine)
; and gives a result, as in system/control/machine.k.
;
; A global function is kept as a tree until it is first wanted. Then its code is generated, and it
; goes into m.linked under its id.

(record function
  function-identity
  (function-entry
   (captured          ; the values, or the cells, of its free variables
    (function-name
     function-root))))

(macro (function? x) (kind? x function-kind))

; A root holds the tree of a top-level form, so that the sweep finds the constants in its code.
(define root-kind '(#\w))

; A variable that is both captured and assigned lives in a cell.
(define cell-kind '(#\k))

(macro (invoke f args m) (if (.fuel m) (apply (.function-entry f) f args (spend m)) (invoke-after-pause f args m)))

(define (invoke-after-pause f args m)
  (with-stack (lambda (m) (m.on-pause (cons f args) (lambda (m) (apply f.function-entry f args m)) m)) m))

; (function . machine), with nil if there is none. An L110 function will do.
(define (link-function id m)
  (let ((known (store-get m.linked id))
        (source (store-get (.sources (environment-of m)) id))
        (keep (lambda (entry name root)
                (let (((m . f) (return-object function-kind (cons entry nil name root) m)))
                  (cons f (with m linked (store-put m.linked id f)))))))
    (cond (known (cons known m))
          (source (let (((name tree . root) source)) (keep ((.generate (environment-of m)) tree id root) name root)))
          ((definition-of (name-with-id id m) m)
           (let ((name (name-with-id id m))) (keep ((.l110-entry (environment-of m)) name) name nil)))
          (else (cons nil m)))))

(define (call-global id args m)
  (let (((f . m) (link-function id m)))
    (if f (invoke f args m) (call-library (private "CALL-UNDEFINED") (cons (name-with-id id m) args) m))))

; The functions that the core calls by name, and so every program must have.
(define core-callees
  (map private-symbol
       '("CALL-UNDEFINED" "NO-FUNCTION" "NO-VALUE" "NO-CATCHER" "WRONG-COUNT" "REFUSE-DEFINITION" "SIGNAL-FOREIGN")))

(define (call-library name args m)
  (let ((id (.global-id (meaning-of name m))) ((f . m) (if id (link-function id m) (cons nil m))))
    (if f
        (invoke f args m)
        (fail (join " " (map (lambda (x) (brief x m)) (cons name args))) m))))

(define (wrong-count f args m)
  (let (((list . m) (new-list args m))) (call-library (private "WRONG-COUNT") (cons f list nil) m)))

; A program's name has a case that is put in line if it is a structure's accessor; see primitives/structures.k.
(define (without-line-case name source m)
  (let ((meaning (meaning-of name m))
        (old (and meaning.primitives (not meaning.sealed) (not (building? m))
                  (store-get (.sources (environment-of m)) meaning.global-id))))
    (if (and old (not (and source (equal? (cadr source) (cadr old)))))
        (with-environment (set-meaning (with meaning primitives nil) m) accessors-redefined t)
        m)))

; Gives a name a function, or a macro's expander. One of `source` and `f` is nil.
(define (define-global name is-macro source f m)
  (let (((meaning . m) (enrol name (counting-definition (without-line-case name source m))))
        ((holder . m) (if is-macro (enrol (companion "MACRO" name) m) (cons meaning m)))
        (put (lambda (store value)
               (store-put (if is-macro (store-put store meaning.global-id nil) store) holder.global-id value))))
    (if (or meaning.sealed (and meaning.special-rule (not (building? m))))
        (call-library (private "REFUSE-DEFINITION") (list name) m)
        (return name
                (set-meaning (with meaning expander-id (and is-macro holder.global-id) sealed (and (building? m) t))
                             (with-environment (with m linked (put m.linked f)) sources
                                               (put (.sources (environment-of m)) source)))))))

; Goes on with (then value machine), now or when the call comes to return. `kept` has the values that `then` holds.
(define (after kept result then)
  (if (returned? result)
      (then (cdr result) (car result))
      (within (lambda (m) (expecting kept then m)) result)))

(define (defined? id m) (or (store-get m.linked id) (store-get (.sources (environment-of m)) id)))
