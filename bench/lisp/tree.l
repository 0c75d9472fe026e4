; Builds search trees of 50,000 nodes by rplaca. A node is (key left right).
(def insert
  (lambda (node key)
    (prog (side)
     next (setq side (cond ((lessp key (car node)) (cdr node)) (t (cddr node))))
          (cond ((car side) (setq node (car side)) (go next)))
          (rplaca side (list key nil nil)))))

(def grow
  (lambda (n seed)
    (prog (root)
          (setq root (list 32768 nil nil))
     next (cond ((zerop n) (return root)))
          (setq seed (remainder (plus (times seed 75) 74) 65537))
          (insert root seed)
          (setq n (sub1 n))
          (go next))))

(def depths
  (lambda (node depth)
    (cond (node (plus depth (depths (cadr node) (add1 depth)) (depths (caddr node) (add1 depth))))
          (t 0))))

(prog (n result)
      (setq n 40)
 next (setq result (depths (grow 50000 n) 0))
      (cond ((greaterp (setq n (sub1 n)) 0) (go next)))
      (print result)
      (terpr))
