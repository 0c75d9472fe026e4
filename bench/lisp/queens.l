; Counts the ways to place n queens.
(def safe
  (lambda (column distance placed)
    (cond ((null placed) t)
          ((eq (car placed) column) nil)
          ((eq (car placed) (plus column distance)) nil)
          ((eq (car placed) (difference column distance)) nil)
          (t (safe column (add1 distance) (cdr placed))))))

(def queens
  (lambda (n left placed)
    (prog (column ways)
          (cond ((zerop left) (return 1)))
          (setq column n)
          (setq ways 0)
     next (cond ((zerop column) (return ways))
                ((safe column 1 placed)
                 (setq ways (plus ways (queens n (sub1 left) (cons column placed))))))
          (setq column (sub1 column))
          (go next))))

(print (plus (queens 11 11 nil) (queens 11 11 nil) (queens 11 11 nil) (queens 11 11 nil)))
(terpr)
