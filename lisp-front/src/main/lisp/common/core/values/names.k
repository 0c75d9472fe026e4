; Symbols, and what they mean globally. A symbol is an L110 atom, whose spelling also says where it lives:
;
;   NAME       a program's, or the standard's       #:NAME     private to the library
;   :NAME      a keyword                            #12:NAME   uninterned
;   ##NAME     a program's, if NAME begins with : or #
;
; T and NIL are L110's t and nil, so the spellings of the two cases are swapped.

(define (swap-case-of-constants name)
  (match name ("T" "t") ("t" "T") ("NIL" "nil") ("nil" "NIL") (_ name)))

(define (public-symbol name)
  (atom-named (if (and name (member? (car name) ":#")) (string-concat (list "##" name)) (swap-case-of-constants name))))

(define (private-symbol name) (atom-named (string-concat (list "#:" name))))
(define (keyword-symbol name) (atom-named (string-concat (list ":" name))))

(define (return-uninterned name m)
  (let ((serial (+ m.serial 1)))
    (return (atom-named (string-concat (list "#" (integer->string serial) ":" name))) (with m serial serial))))

(macro (standard name) (const (public-symbol name)))
(macro (private name) (const (private-symbol name)))

(define (keyword? x) (and (symbol? x) (match x.spelling ((#\: . _) t) (_ nil))))
(define (private? x) (and (symbol? x) (match x.spelling ((#\# #\: . _) t) (_ nil))))
(define (uninterned? x) (and (symbol? x) (match x.spelling ((#\# c . _) (digit? c)) (_ nil))))

(define (symbol-name x)
  (match (name-of x)
    ((#\: . name) name)
    ((#\# #\# . name) name)
    ((#\# . more)
     (let ((rest (drop (span-while "0123456789" more) more))) (match rest ((#\: . name) name) (_ x.spelling))))
    (spelling (swap-case-of-constants spelling))))

; The symbol that holds a name's setf function, or its macro's expander.
(define (companion role name) (atom-named (string-concat (list "(" role " " (name-of name) ")"))))

(define standard-names
  (flatten (map (lambda (line) (and line (split #\space line))) (split #\newline (file-text "standard-names.txt")))))

(define (library-symbol name) (if (member? name standard-names) (public-symbol name) (private-symbol name)))

; m.dialect has the hooks that system/control/machine.k lists, and this as its `own-state`.
(record environment
  meanings       ; by spelling
  (next-meaning
   sources)      ; by id, the tree of each function that has one; see expander.k
  (generate      ; takes a lambda's (tree id root) to an entry
   l110-entry    ; takes the name of an L110 function to an entry
   (reserved     ; the standard's names
    reflective)  ; see programs/reflection.k
   building      ; while the library is being read, a lexicon of the standard names
   (last-sweep   ; (size work latest): the changes that it kept, its cost, and the serial by which the next is due
    function-roots) ; see runtime/marking.k
   spellings     ; the symbols of source, so that equal ones are one tree
   queued        ; the agenda that `compile` is making, last first
   ((definitions-made accessors-redefined) gensyms-made
    watches-keys ; true while a string key in an eql table is to get a warning
    on-output    ; nil, or (text machine) to take what is written to the terminal; no text ends the last line
    open-line))) ; what that has kept back, last byte first

(record meaning
  (global-id     ; its key in m.linked, m.specials and the sources
   global-name)
  (special-rule  ; for a special form
   expander-id   ; for a macro
   primitives)
  (variable-kind ; nil, 'special or 'constant
   sealed))      ; true if the library has defined it as a function or a macro

(macro (environment-of m) (.own-state (.dialect m)))
(macro (with-environment m field value) (with m dialect.own-state (with (environment-of m) field value)))

(define (meaning-of name m) (or (lexicon-get (.meanings (environment-of m)) (name-of name)) (const (make meaning))))

(define (set-meaning meaning m)
  (with-environment m meanings (lexicon-put (.meanings (environment-of m)) (name-of meaning.global-name) meaning)))

; (meaning . machine), with an id.
(define (enrol name m)
  (let ((known (meaning-of name m)))
    (if known.global-id
        (cons known m)
        (let ((id (.next-meaning (environment-of m))) (meaning (make meaning global-id id global-name name)))
          (cons meaning (set-meaning meaning (with-environment m next-meaning (+ id 1))))))))

(define (forgetting-roots m) (with-environment m function-roots nil))

(define (counting-definition m)
  (with-environment (forgetting-roots m) definitions-made (+ (.definitions-made (environment-of m)) 1)))

(define (all-meanings m) (map cdr (lexicon-entries (.meanings (environment-of m)))))
(define (name-with-id id m) (.global-name (find (lambda (meaning) (= meaning.global-id id)) (all-meanings m))))

(define (building? m) (.building (environment-of m)))

(define (interned name m)
  (if (and (building? m) (not (lexicon-get (building? m) name))) (private-symbol name) (public-symbol name)))
