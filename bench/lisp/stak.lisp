(defvar x)
(defvar y)
(defvar z)

(defun stak-step ()
  (cond ((not (< y x)) z)
        (t (let ((x (let ((x (1- x)) (y y) (z z)) (stak-step)))
                 (y (let ((x (1- y)) (y z) (z x)) (stak-step)))
                 (z (let ((x (1- z)) (y x) (z y)) (stak-step))))
             (stak-step)))))

(defun stak (x y z) (stak-step))

(prog (n result)
      (setq n 600)
 next (setq result (stak 18 12 6))
      (cond ((> (setq n (1- n)) 0) (go next)))
      (princ result)
      (terpri))
