; What the expander works with. It turns a form into a tree whose nodes are (tag detail . children):
;
;   constant     value                        let        levels; the body, then the values
;   variable     level                        cell       level; the body, in which that variable is a cell
;   assign       level; the value             bind       id; the value and the body
;   special      (id . caller)                set        id; the value
;   if, or, progn                             lambda     signature; the body
;   call         (id . caller); operands      define     (name . is-macro); a lambda with no free variables
;   invoke       caller; function, operands   function   (id . caller)
;   operate      (primitive id . caller)      values     a form whose bundle is wanted
;   block        (level . escapes); body      exit       level; the value
;   tagbody      (level escapes . revisited)  go         (level . index)
;   catch        the tag and the body         protect    the cleanup's lambda and the body
;
; A level is the number of a local variable, function, block or tagbody, counted from the outermost.
; A caller is (operator . place) for a call that has a frame; those inside the library have none.
;
; A piece is (tree . facts). Each fact is (level . what), and says what the tree does with something
; that is bound outside it: 'read, 'assigned, 'captured, 'recurs, or the index of a tag that it goes to.

(record signature
  (lambda-name self-level)    ; the parameters have the next levels
  (required allowed)          ; how many arguments; nil for no limit
  (has-rest (free-levels recurs)))

(define (union-of a b) (if b (fold (lambda (all fact) (if (member? fact all) all (cons fact all))) b a) a))

(define (piece-of tag detail pieces)
  (loop next ((pieces (reverse pieces)) (trees nil) (facts nil))
    (if pieces
        (next (cdr pieces) (cons (caar pieces) trees) (union-of (cdar pieces) facts))
        (cons (cons tag detail trees) facts))))

(define (noting level what (tree . facts)) (cons tree (union-of (list (cons level what)) facts)))
(define (fact? level what piece) (member? (cons level what) (cdr piece)))
(define (closed-at level (tree . facts)) (cons tree (filter (lambda ((other . _)) (< other level)) facts)))

(define (constant-piece value) (list (list 'constant value)))
(define (variable-piece level) (list (list 'variable level) (cons level 'read)))

(define (sequence-piece pieces)
  (cond ((not pieces) (constant-piece nil)) ((cdr pieces) (piece-of 'progn nil pieces)) (else (car pieces))))

; Every node of a tree, onto `later`.
(define (nodes-onto tree later)
  (cons tree (fold (lambda (later child) (nodes-onto child later)) later (reverse (cddr tree)))))

; What a form can see.
(record scope
  (seen-variables    ; (symbol . level), with no level for a special variable
   seen-operators)   ; (symbol . level), or (symbol . expander) for a local macro
  (seen-blocks       ; (symbol . level)
   seen-tags)        ; (tag level . index)
  (next-level form-depth)
  (source-place      ; nil inside the library, and (nil) for a form that was not read from a file
   own-name))        ; (name . self-level) directly inside a defun

(define (top-scope m) (make scope next-level 0 form-depth 0 source-place (and (not (building? m)) (list nil))))

(define (seen name entries) (and entries (assoc name entries)))

(define (caller-of operator scope)
  (and scope.source-place (not (private? operator)) (cons operator scope.source-place)))

; The forms that an expansion holds are nowhere that a sweep looks, so it must not run while this is on the stack.
(define expanding-mark (list (list '(#\x))))

(macro (expanded (value m) result body) (after (const (list expanding-mark)) result (lambda (value m) body)))

; Calls into Lisp on behalf of a form, which a backtrace then shows.
(define (for-form form scope result m)
  (if (returned? result)
      result
      (let ((site (make site resume pass-on role call-role detail (if (pair? form) (head form m) form)
                             site-place scope.source-place))
            (operands (items-of (rest form m) m)))
        (within (lambda (m) (push-call site operands nil m)) result))))

(define (refuse-form cause form scope m)
  (let (((m . text) (return-string cause m)))
    (expanded (value m) (for-form form scope (call-library (private "REFUSE-FORM") (list text form) m) m)
      (return (constant-piece (first-value value)) m))))
