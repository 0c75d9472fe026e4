(def fib (lambda (n) (cond ((lessp n 2) n) (t (plus (fib (difference n 1)) (fib (difference n 2)))))))

(print (fib 37))
(terpr)
