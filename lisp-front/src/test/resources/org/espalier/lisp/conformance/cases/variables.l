; Binding is dynamic, though compiled code keeps most variables to itself.

; A function that is made later sees the variables of calls already in progress, and can set them.
(def nest (lambda (n v) (cond ((zerop n) (peek)) (t (list v (nest (sub1 n) (add1 v)) v)))))
(def peek (lambda () 'blind))
(nest 2 10)                          ; => (10 (11 blind 11) 10)
(def peek (lambda () (putd 'late (list 'lambda nil (list 'setq 'v (list 'minus 'v)))) (late)))
(nest 2 10)                          ; => (10 (11 -12 11) 10)
(nest 1 10)                          ; => (10 -11 10)

; So do eval, set, an nlambda and a quoted function.
(def by-eval (lambda (w) (list (eval 'w) (set 'w 2) w (eval '(setq w 3)) w)))
(by-eval 1)                          ; => (1 2 2 3 3)
(def twice (nlambda (forms) (eval (car forms)) (eval (car forms))))
((lambda (k) (twice (setq k (times k 2))) k) 3)
                                     ; => 12
(let ((sum 0)) (mapc '(lambda (item) (setq sum (plus sum item))) '(1 2 3)) sum)
                                     ; => 6

; A loop goes on, from any label, after one of its variables has become shared.
(prog (i seen)
      (setq i 0)
 next (setq i (add1 i))
      (cond ((eq i 2) (putd 'spy (list 'lambda nil 'i))) ((eq i 4) (go skip)))
      (setq seen (cons (cond ((greaterp i 1) (spy))) seen))
 skip (cond ((lessp i 5) (go next)))
      (return (list i seen)))        ; => (5 (5 3 2 nil))
(list 'before (let ((j 0)) (prog () next (putd 'sub1 (getd 'sub1)) (cond ((lessp (setq j (add1 j)) 3) (go next)))) j))
                                     ; => (before 3)
(prog (trail) (go b) a (setq trail (cons 'a trail)) b (setq trail (cons 'b trail)) a (cond ((cdr trail) (return trail))) (go a))
                                     ; => (b a b)

; More shared variables than have a short path.
(setq many (mapcar '(lambda (x) (concat 'many x)) (explode 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJ)))
(putd 'look (list 'lambda nil '(reclaim) (cons 'implode (list (cons 'list many)))))
(list (apply (list 'lambda many '(look)) (explode 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJ)) manya manyJ)
                                     ; => (abcdefghijklmnopqrstuvwxyzABCDEFGHIJ nil nil)

; Names that look like other things.
(list ((lambda (quote x) (list quote x)) 1 2) (let (quote (y 3)) y) (let ((quote (prog (z) (return 4)))) quote))
                                     ; => ((1 2) 3 4)
((lambda (x x) x) 1 2)               ; => 2

; Each call that a pause interrupts comes back with its own values.
(def count-down (lambda (n) (cond ((zerop n) 0) (t (let ((mine n)) (plus (count-down (sub1 n)) (difference mine n) 1))))))
(count-down 600)                     ; => 600

; A special form that fails has its operands in its frame.
(onerror '(lambda (f) (erret (list (funct (frame f)) (args (frame f))))))
(list (setq 1 2) (let (3) x) (prog 4) (cond 5))
                                     ; => ((setq (1 2)) (let ((3) x)) (prog (4)) (cond (5)))
(onerror nil)
