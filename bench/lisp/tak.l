; Takeuchi's function: calls and small arithmetic.
(def tak
  (lambda (x y z)
    (cond ((not (lessp y x)) z)
          (t (tak (tak (sub1 x) y z) (tak (sub1 y) z x) (tak (sub1 z) x y))))))

(prog (n result)
      (setq n 700)
 next (setq result (tak 18 12 6))
      (cond ((greaterp (setq n (sub1 n)) 0) (go next)))
      (print result)
      (terpr))
