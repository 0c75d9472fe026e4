; The second pass of the compiler: trees to virtual code. (generate-tree tree plan to) gives code that computes
; the tree's value and goes on at the destination, so code is made back to front; see plans.k.

(define (generate-tree tree plan to)
  (let (((tag detail . children) tree) (next to.onward))
    (if (immediate? tree)
        (let ((read (immediate-reader tree plan))) (code (stack m) (apply next (cons (apply read stack m) stack) m)))
        (match tag
          ('operate (generate-operation detail children plan to))
          ('call (generate-call detail children plan to))
          ('if
           (let (((test yes no) children))
             (generate-test test plan (generate-tree yes plan to) (generate-tree no plan to))))
          ('progn (generate-sequence children plan to))
          ('let (let ((inner (holding (reverse detail) plan)))
                  (generate-pushes (cdr children) plan (generate-tree (car children) inner (past (length detail) to)))))
          ('assign (generate-tree (car children) plan (to-one (assignment detail (one-more plan) next))))
          ('or (let ((otherwise (generate-tree (cadr children) plan to)))
                 (generate-tree (car children) plan
                                (to-one (code (stack m)
                                          (if (car stack) (apply next stack m) (apply otherwise (cdr stack) m)))))))
          ('invoke (generate-invocation detail children plan to))
          ('special (special-reference detail plan to))
          ('set (generate-tree (car children) plan
                               (to-one (code (stack m)
                                         (apply next stack
                                                (with m specials (heap-set m.specials detail (list (car stack)))))))))
          ('function (function-reference detail plan to))
          ('lambda (generate-closure detail (car children) plan next))
          ('cell
           (cell-making detail plan (generate-tree (car children) (with plan celled (cons detail plan.celled)) to)))
          ('values (generate-tree (car children) plan (cons 'all next)))
          ('define (global-definition detail (car children) plan to))
          ('block (generate-block detail (car children) plan to))
          ('exit (generate-exit detail (car children) plan))
          ('tagbody (generate-tagbody detail children plan to))
          ('go (generate-go detail plan))
          ('bind (generate-guarded 'binding detail children plan to))
          ('protect (generate-guarded 'cleanup nil children plan to))
          ('catch (generate-guarded 'catch nil children plan to))))))

; An immediate tree has no effect and cannot fail, so its code gives just a value.
(define (immediate? (tag detail . children))
  (and (match tag
         ('variable t)
         ('constant t)
         ('operate (= (.style (car detail)) value-style))
         (_ (member? tag '(if or))))
       (not (find (lambda (child) (not (immediate? child))) children))))

(define (immediate-reader (tag detail . children) plan)
  (match (cons tag (map (lambda (child) (immediate-reader child plan)) children))
    (('variable)
     (let ((read (slot-reader detail plan)))
       (if (member? detail plan.celled)
           (code (stack m) (car (object-contents (apply read stack) m)))
           (code (stack _) (apply read stack)))))
    (('constant) (code (_) detail))
    (('if test yes no) (code (s) (if (apply test s) (apply yes s) (apply no s))))
    (('or a b) (code (s) (or (apply a s) (apply b s))))
    ((_ . readers)
     (let ((perform (.perform (car detail))) (gather (listing readers)))
       (code (stack m) (apply perform (apply gather stack m) m))))))

(define (generate-test tree plan yes no)
  (let (((tag detail . children) tree))
    (cond ((equal? tag 'constant) (if detail yes no))
          ((equal? tag 'if)
           (let (((test a b) children))
             (generate-test test plan (generate-test a plan yes no) (generate-test b plan yes no))))
          ((equal? tag 'or) (generate-test (car children) plan yes (generate-test (cadr children) plan yes no)))
          ((and (equal? tag 'operate) (member? (.primitive-name (car detail)) '("NOT" "NULL")))
           (generate-test (car children) plan no yes))
          ((immediate? tree)
           (let ((read (immediate-reader tree plan))) (code (s) (if (apply read s) (apply yes s) (apply no s)))))
          (else
           (generate-tree tree plan
                          (to-one (code ((value . stack) m) (if value (apply yes stack m) (apply no stack m)))))))))

(define (generate-statement tree plan next)
  (match tree
    (('if _ test yes no) (generate-test test plan (generate-statement yes plan next) (generate-statement no plan next)))
    (('progn _ . trees) (fold (lambda (next tree) (generate-statement tree plan next)) next (reverse trees)))
    (('operate . _) (generate-tree tree plan (to-one (cdr (discarding next)))))
    (_ (if (immediate? tree) next (generate-tree tree plan (discarding next))))))

(define (generate-sequence trees plan to)
  (let (((last . earlier) (reverse trees)))
    (fold (lambda (next tree) (generate-statement tree plan next)) (generate-tree last plan to) earlier)))

(define (generate-pushes trees plan next)
  (if trees (generate-tree (car trees) plan (to-one (generate-pushes (cdr trees) (one-more plan) next))) next))

; Evaluates operands, and runs the code that (use gather below) makes. `gather` takes (stack machine) to their list, and
; `below` points to the stack without them. The immediate ones at the end are never pushed.
(define (with-operands trees plan use)
  (let ((direct (loop next ((backward (reverse trees)) (direct nil))
                  (if (and backward (immediate? (car backward)))
                      (next (cdr backward) (cons (car backward) direct))
                      direct)))
        (pushed (take (- (length trees) (length direct)) trees))
        (inner (holding (map (lambda (_) nil) pushed) plan))
        ((readers . _)
         (fold (lambda ((readers . pointer) _) (cons (cons (field-code (cons pointer nil)) readers) (cons nil pointer)))
               (cons (map (lambda (tree) (immediate-reader tree inner)) direct) (cons t nil))
               pushed)))
    (generate-pushes pushed plan (use (listing readers) (tail-pointer (length pushed))))))

; The value is on top of the plan's stack.
(define (assignment level plan next)
  (if (member? level plan.celled)
      (let ((read (slot-reader level plan)))
        (code (stack m) (apply next stack (change-object (apply read stack) (list (car stack)) m))))
      (let ((pointer (pointer-to level plan.layout)))
        (code (stack m) (apply next (replace-at pointer stack (car stack)) m)))))

(define (cell-making level plan next)
  (let ((pointer (pointer-to level plan.layout)))
    (code (stack m)
      (let (((m . cell) (return-object cell-kind (list (part-at pointer stack)) m)))
        (apply next (replace-at pointer stack cell) m)))))

(define (special-reference (id . caller) plan to)
  (let ((site (site-for caller plan (taking-bundle to))))
    (code (stack m)
      (let ((binding (special-entry m.specials id)))
        (if binding (apply to.onward (cons (car binding) stack) m) (missing-value site id stack m))))))

(define (missing-value site id stack m)
  (let ((name (name-with-id id m)))
    (finish-at (with site detail (standard "SYMBOL-VALUE")) (list name) stack
               (call-library (private "NO-VALUE") (list name) m))))

(define (function-reference (id . caller) plan to)
  (let ((site (site-for caller plan (taking-bundle to))))
    (code (stack m)
      (let ((f (store-get m.linked id)))
        (if f (apply to.onward (cons f stack) m) (missing-function site id stack m))))))

(define (missing-function site id stack m)
  (let (((f . m) (link-function id m)) (args (and (not f) (list (name-with-id id m)))))
    (finish-at site args stack (if f (return f m) (call-library (private "NO-FUNCTION") args m)))))

(define (global-definition (name . is-macro) tree plan to)
  (let ((site (site-for nil plan (taking-bundle to))) (root plan.plan-root))
    (code (stack m)
      (finish-at site nil stack (define-global name is-macro (cons name tree (and (not (building? m)) root)) nil m)))))
