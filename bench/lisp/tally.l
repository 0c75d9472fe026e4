; Counts pseudo-random keys in an association list, by assoc and rplacd.
(def tally
  (lambda (n)
    (prog (counts seed key entry)
          (setq seed 1)
     next (cond ((zerop n) (return counts)))
          (setq seed (remainder (plus (times seed 75) 74) 65537))
          (setq key (remainder seed 40))
          (cond ((setq entry (assoc key counts)) (rplacd entry (add1 (cdr entry))))
                (t (setq counts (cons (cons key 1) counts))))
          (setq n (sub1 n))
          (go next))))

(print (cdr (assoc 7 (tally 16000000))))
(terpr)
