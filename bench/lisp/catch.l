; Catches a division by zero in a tight loop: every other try fails.
(def share (lambda (n) (quotient 100 (remainder n 2))))

(prog (n caught)
      (setq n 6000000)
      (setq caught 0)
 next (cond ((null (errorset '(share n) nil nil t)) (setq caught (add1 caught))))
      (cond ((greaterp (setq n (sub1 n)) 0) (go next)))
      (print caught)
      (terpr))
