; Halves a list, by a loop and by recursion.
(def blanks
  (lambda (n)
    (prog (row)
     next (cond ((zerop n) (return row)))
          (setq row (cons nil row))
          (setq n (sub1 n))
          (go next))))

(def iterative
  (lambda (l)
    (prog (a)
     next (cond ((null l) (return a)))
          (setq a (cons (car l) a))
          (setq l (cddr l))
          (go next))))

(def recursive (lambda (l) (cond ((null l) nil) (t (cons (car l) (recursive (cddr l)))))))

(prog (n l result)
      (setq l (blanks 200))
      (setq n 250000)
 next (setq result (plus (length (iterative l)) (length (recursive l))))
      (cond ((greaterp (setq n (sub1 n)) 0) (go next)))
      (print result)
      (terpr))
