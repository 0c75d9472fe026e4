(defun share (n) (values (truncate 100 (rem n 2))))

(prog ((n 6000000) (caught 0))
 next (cond ((null (ignore-errors (list (share n)))) (setq caught (1+ caught))))
      (cond ((> (setq n (1- n)) 0) (go next)))
      (princ caught)
      (terpri))
