; The Josephus problem: takes every seventh out of a circular list, until one is left.
(def ring
  (lambda (n)
    (prog (end items)
          (setq end (setq items (list n)))
     next (cond ((zerop (setq n (sub1 n))) (return (rplacd end items))))
          (setq items (cons n items))
          (go next))))

(def survivor
  (lambda (before steps)
    (prog (i)
     next (cond ((eq before (cdr before)) (return (car before))))
          (setq i steps)
     step (cond ((greaterp (setq i (sub1 i)) 0) (setq before (cdr before)) (go step)))
          (rplacd before (cddr before))
          (go next))))

(prog (n result)
      (setq n 1500)
 next (setq result (survivor (ring 10000) 7))
      (cond ((greaterp (setq n (sub1 n)) 0) (go next)))
      (print result)
      (terpr))
