; Symbolic differentiation: consing, dispatch on atoms, and mapcar.
(def deriv-quotient (lambda (a) (list '/ (deriv a) a)))

(def deriv
  (lambda (a)
    (cond ((atom a) (cond ((eq a 'x) 1) (t 0)))
          ((eq (car a) '+) (cons '+ (mapcar (function deriv) (cdr a))))
          ((eq (car a) '-) (cons '- (mapcar (function deriv) (cdr a))))
          ((eq (car a) '*) (list '* a (cons '+ (mapcar (function deriv-quotient) (cdr a)))))
          (t 'unknown))))

(def size (lambda (a) (cond ((atom a) 1) (t (plus (size (car a)) (size (cdr a)))))))

(prog (n result)
      (setq n 2000000)
 next (setq result (deriv '(+ (* 3 x x) (* a x x) (* b x) 5)))
      (cond ((greaterp (setq n (sub1 n)) 0) (go next)))
      (print (size result))
      (terpr))
