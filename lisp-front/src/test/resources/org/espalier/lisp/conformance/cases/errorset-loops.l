; A form that errorset tries often is compiled, and its errors may be settled without the stack. Each
; case gives what the first try gave, and then the same from a try that is late enough for that.

(def often
  (lambda ($form $keep $limit)
    (prog ($first $last $tries)
          (setq $first (list (errorset $form $limit nil $keep) (errmsg)))
          (setq $tries 104)
     next (setq $last (list (errorset $form $limit nil $keep) (errmsg)))
          (cond ((greaterp (setq $tries (sub1 $tries)) 0) (go next)))
          (return (cond ((not (equal $first $last)) (list 'differ $first $last))
                        ((car $last))
                        (t (cadr $last)))))))
(def share (lambda (n) (quo 100 (remainder n 2))))
(def same (lambda (x) x))
(def peek (lambda () v))
(setq v 'top)

(often '(share 1))                   ; => (100)
(often '(share 2))                   ; => ("arithmetic overflow" "breaking	quo")
(often '(share 'a))                  ; => ("non-numeric arg to arithmetic subr" "breaking	remainder")
(often '(car (same 1)))              ; => ("can't follow car or cdr" "breaking	car")
(often '(plus 1073741823 1 (cdr 1))) ; => ("can't follow car or cdr" "breaking	cdr")
(often '(mapcar 'share '(1 2)))      ; => ("arithmetic overflow" "breaking	quo")
(often '(error 'no (same 1)))        ; => (*ERROR* no "1")
(often '(nowhere 1))                 ; => ("undefined procedure" "breaking	nowhere")
(often '(cdr 'v))                    ; => (top)
(often '(list 1 2 3) nil 2)          ; => ("cons counter trap" "breaking	list")
(often '(list (errorset '(share 2)) (share 1)))
                                     ; => ((nil 100))

; Bindings are hidden, seen, set and undone as on the first try.
(let ((v 'bound)) (list (often '(list v (peek) (eval 'v))) v))
                                     ; => (((top top top)) bound)
(let ((v 'bound)) (often '(list v (peek) (eval 'v)) t))
                                     ; => ((bound bound bound))
(let ((v 0)) (often '(progn (setq v (add1 v)) (let ((v 'inner)) (add1 v))) t) v)
                                     ; => 105
((lambda (own) (often '(add1 own) t)) 4)
                                     ; => (5)

; Cleanups and handlers still run, and a jump still leaves.
(progn (setq cleaned 0) (often '(unwind (share 2) (setq cleaned (add1 cleaned)))) cleaned)
                                     ; => 105
(progn (setq seen 0) (onerror '(lambda () (setq seen (add1 seen)))) (often '(share 2)) (onerror nil) seen)
                                     ; => 105
(prog (k) (setq k 0) next (errorset '(cond ((lessp (setq k (add1 k)) 110) (go next)) (t (return k))) nil nil t))
                                     ; => 110

; An edit to the form takes effect.
(let ((form (list 'share 1))) (list (often form) (car (often (rplacd form '(2))))))
                                     ; => ((100) "arithmetic overflow")
