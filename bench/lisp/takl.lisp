(defun listn (n) (cond ((zerop n) nil) (t (cons n (listn (1- n))))))

(defun shorterp (x y) (and y (or (null x) (shorterp (cdr x) (cdr y)))))

(defun mas (x y z)
  (cond ((not (shorterp y x)) z)
        (t (mas (mas (cdr x) y z) (mas (cdr y) z x) (mas (cdr z) x y)))))

(prog (n result)
      (setq n 120)
 next (setq result (mas (listn 18) (listn 12) (listn 6)))
      (cond ((> (setq n (1- n)) 0) (go next)))
      (princ (length result))
      (terpri))
