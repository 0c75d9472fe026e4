; Symbols, and their global values and functions.

(define (special-binding name m) (let ((id (.global-id (meaning-of name m)))) (and id (special-entry m.specials id))))

(define (set-special name value m)
  (let (((meaning . m) (enrol name m)))
    (return value (with m specials (heap-set m.specials meaning.global-id (list value))))))

(define (function-named name m)
  (let (((meaning . m) (if (definition-of name m) (enrol name m) (cons (meaning-of name m) m)))
        ((f . m) (if meaning.global-id (link-function meaning.global-id m) (cons nil m))))
    (return f m)))

; Gives programs a function of the library's, under a name that they may take for their own.
(define (export-global name m)
  (let ((id (.global-id (meaning-of name m)))
        (source (store-get (.sources (environment-of m)) id))
        ((meaning . m) (enrol (public-symbol (symbol-name name)) m)))
    (return name (with-environment m sources (store-put (.sources (environment-of m)) meaning.global-id source)))))

(define symbol-primitives
  (list
   (pure "SYMBOLP" (x) _ (truth (named? x)))
   (pure "KEYWORDP" (x) _ (truth (keyword? x)))
   (pure "%UNINTERNED-P" (x) _ (truth (uninterned? x)))
   (effect "%SYMBOL-NAME" (x) m (return-string (symbol-name x) m))
   (open-ended (pure "%INTERN" (name) m (interned (string-concat (list (string-text name m))) m)))
   (pure "%KEYWORD" (name) m (keyword-symbol (string-text name m)))
   (pure "%KEYWORD-FOR" (x) _ (keyword-symbol (symbol-name x)))
   (open-ended
     (pure "%SYMBOL-NAMED-LIKE" (x name) m
       (if (private? x) (private-symbol (string-text name m)) (interned (string-text name m) m))))
   (effect "%MAKE-SYMBOL" (name) m (return-uninterned (string-text name m) m))
   (effect "%TEMPORARY" () m (return-uninterned (cons #\G (integer->string m.serial)) m))
   (effect "%GENSYM" (prefix) m
     (let ((count (+ (.gensyms-made (environment-of m)) 1)))
       (return-uninterned (append (string-text prefix m) (integer->string count))
                          (with-environment m gensyms-made count))))
   (pure "%FUNCTION-SYMBOL" (name) m (function-symbol name m))
   (effect "%SYMBOL-SPELLING" (x) m (return-string (name-of x) m))
   (pure "%STANDARD-P" (name) m (truth (or (.sealed (meaning-of name m)) (.special-rule (meaning-of name m)))))
   (pure "%LEFT-OUT-P" (name) m (truth (unavailable? name m)))
   (pure "%LEFT-OUT-VARIABLE-P" (name) m (truth (left-out-variable? name m)))
   (pure "%LAMBDA-KEYWORD-P" (x) _ (truth (lambda-keyword? x)))

   (by-symbol (pure "%BOUNDP" (name) m (truth (special-binding name m))))
   (by-symbol (pure "%SYMBOL-VALUE" (name) m (car (special-binding name m))))
   (by-symbol (effect "%SET-SYMBOL-VALUE" (name value) m (set-special name value m)))
   (pure "%CONSTANTP" (name) m (truth (not (assignable? name m))))
   (pure "%SPECIAL-P" (name) m (truth (.variable-kind (meaning-of name m))))
   (effect "%PROCLAIM" (name constant) m
     (let (((meaning . m) (enrol name (counting-definition m))))
       (return name (set-meaning (with meaning variable-kind (if constant 'constant 'special)) m))))

   (pure "FUNCTIONP" (x) _ (truth (function? x)))
   (pure "%FUNCTION-NAME" (f) _ f.function-name)
   (effect "%FUNCTION-NAMED" (name) m (function-named name m))
   (pure "%OPERATOR-P" (name) m
     (let ((meaning (meaning-of name m))) (truth (or meaning.expander-id meaning.special-rule))))
   (waiting "%SET-FUNCTION" (name f is-macro) m (define-global name is-macro nil f m))
   (effect "%EXPORT" (name) m (export-global name m))
   (effect "%BRIEF" (x) m (return-string (brief x m) m))
   (effect "%DESCRIBE" (x) m (return-string (description x m) m))))
