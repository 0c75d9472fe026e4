(defun deriv-quotient (a) (list '/ (deriv a) a))

(defun deriv (a)
  (cond ((atom a) (cond ((eq a 'x) 1) (t 0)))
        ((eq (car a) '+) (cons '+ (mapcar (function deriv) (cdr a))))
        ((eq (car a) '-) (cons '- (mapcar (function deriv) (cdr a))))
        ((eq (car a) '*) (list '* a (cons '+ (mapcar (function deriv-quotient) (cdr a)))))
        (t 'unknown)))

(defun size (a) (cond ((atom a) 1) (t (+ (size (car a)) (size (cdr a))))))

(prog (n result)
      (setq n 2000000)
 next (setq result (deriv '(+ (* 3 x x) (* a x x) (* b x) 5)))
      (cond ((> (setq n (1- n)) 0) (go next)))
      (princ (size result))
      (terpri))
