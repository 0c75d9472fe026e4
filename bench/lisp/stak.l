; Takeuchi's function with its arguments passed in dynamic variables.
(def stak (lambda (x y z) (stak-step)))

(def stak-step
  (lambda ()
    (cond ((not (lessp y x)) z)
          (t (let ((x (let ((x (sub1 x)) (y y) (z z)) (stak-step)))
                   (y (let ((x (sub1 y)) (y z) (z x)) (stak-step)))
                   (z (let ((x (sub1 z)) (y x) (z y)) (stak-step))))
               (stak-step))))))

(prog (n result)
      (setq n 600)
 next (setq result (stak 18 12 6))
      (cond ((greaterp (setq n (sub1 n)) 0) (go next)))
      (print result)
      (terpr))
