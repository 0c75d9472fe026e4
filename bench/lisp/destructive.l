; Moves halves of lists from one row to the next, by rplaca, rplacd and nconc.
(def blanks
  (lambda (n)
    (prog (row)
     next (cond ((zerop n) (return row)))
          (setq row (cons nil row))
          (setq n (sub1 n))
          (go next))))

(def refill
  (lambda (rows m)
    (prog ()
     next (cond ((null rows) (return nil)))
          (cond ((null (car rows)) (rplaca rows (list nil))))
          (nconc (car rows) (blanks m))
          (setq rows (cdr rows))
          (go next))))

(def stamp
  (lambda (row n i)
    (prog ()
     next (cond ((zerop n) (return row)))
          (rplaca row i)
          (setq row (cdr row))
          (setq n (sub1 n))
          (go next))))

(def cut
  (lambda (rows i)
    (prog (n end rest)
          (setq n (quotient (length (car rows)) 2))
          (cond ((zerop n) (rplaca rows nil) (return nil)))
          (setq end (stamp (car rows) (sub1 n) i))
          (setq rest (cdr end))
          (rplacd end nil)
          (return rest))))

(def shift
  (lambda (rows i)
    (prog ()
     next (cond ((null (cdr rows)) (return nil)))
          (rplacd (stamp (cadr rows) (quotient (length (cadr rows)) 2) i) (cut rows i))
          (setq rows (cdr rows))
          (go next))))

(def destructive
  (lambda (i m)
    (prog (rows)
          (setq rows (blanks 10))
     next (cond ((zerop i) (return (apply (function plus) (mapcar (function length) rows))))
                ((null (car rows)) (refill rows m))
                (t (shift rows i)))
          (setq i (sub1 i))
          (go next))))

(prog (n result)
      (setq n 500)
 next (setq result (destructive 600 50))
      (cond ((greaterp (setq n (sub1 n)) 0) (go next)))
      (print result)
      (terpr))
