; Takeuchi's function with lists for numbers.
(def listn (lambda (n) (cond ((zerop n) nil) (t (cons n (listn (sub1 n)))))))

(def shorterp (lambda (x y) (and y (or (null x) (shorterp (cdr x) (cdr y))))))

(def mas
  (lambda (x y z)
    (cond ((not (shorterp y x)) z)
          (t (mas (mas (cdr x) y z) (mas (cdr y) z x) (mas (cdr z) x y))))))

(prog (n result)
      (setq n 120)
 next (setq result (mas (listn 18) (listn 12) (listn 6)))
      (cond ((greaterp (setq n (sub1 n)) 0) (go next)))
      (print (length result))
      (terpr))
