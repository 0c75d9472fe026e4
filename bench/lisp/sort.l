; A merge sort that relinks the pairs of its list.
(def numbers
  (lambda (n seed)
    (prog (l)
     next (cond ((zerop n) (return l)))
          (setq seed (remainder (plus (times seed 75) 74) 65537))
          (setq l (cons seed l))
          (setq n (sub1 n))
          (go next))))

(def join
  (lambda (a b)
    (prog (start end)
          (setq start (setq end (cons nil nil)))
     next (cond ((null a) (rplacd end b) (return (cdr start)))
                ((null b) (rplacd end a) (return (cdr start)))
                ((lessp (car b) (car a)) (rplacd end b) (setq b (cdr b)))
                (t (rplacd end a) (setq a (cdr a))))
          (setq end (cdr end))
          (go next))))

(def order
  (lambda (l)
    (prog (slow fast)
          (cond ((null (cdr l)) (return l)))
          (setq slow l)
          (setq fast (cddr l))
     next (cond (fast (setq slow (cdr slow)) (setq fast (cddr fast)) (go next)))
          (setq fast (cdr slow))
          (rplacd slow nil)
          (return (join (order l) (order fast))))))

(prog (n result)
      (setq n 200)
 next (setq result (order (numbers 10000 n)))
      (cond ((greaterp (setq n (sub1 n)) 0) (go next)))
      (print (plus (cadr result) (car (last result))))
      (terpr))
