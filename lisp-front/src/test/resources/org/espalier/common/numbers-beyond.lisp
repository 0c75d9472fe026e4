;;;; parse-number
(dolist (text '("12" " -3 " "+4" "2.50" "1e3" ".5" "123456789012345678901234567890"))
  (print (parse-number text)))

;;;; what parse-number refuses
(dolist (text '("" " " "abc" "1 2" "12x" "1/2" "4/2" "1e999" "-"))
  (print (handler-case (parse-number text) (parse-error () 'parse-error))))

;;;; every float is a double
(print (list 1f0 0.1s0 (sqrt 2) (float 1/3) (exp 1) (expt 4 1/2) (log 1000 10) (atan 1 1)))

;;;; complex results are refused
(dolist (form '((sqrt -1) (log -1) (asin 2) (acos -2) (expt -8 1/3)))
  (print (handler-case (eval form) (error (e) (and (search "not in this dialect" (princ-to-string e)) t)))))

;;;; results that no memory holds are refused
(dolist (form '((expt 10 10000000000) (expt 2 (expt 10 400)) (expt 2/3 -10000000000) (ash 1 (expt 10 30))))
  (handler-case (eval form) (arithmetic-error (e) (format t "~a~%" e))))

;;;; a number may have 100,000 digits [slow]
(print (integer-length (read-from-string (make-string 100000 :initial-element #\9))))
(print (handler-case (read-from-string (make-string 100001 :initial-element #\9)) (error () 'refused)))
(print (symbolp (read-from-string (concatenate 'string (make-string 100001 :initial-element #\9) "x"))))

;;;; error values pass through arithmetic on every kind of number
(errorvalues t)
(dolist (x (list (/ 1.0 0) (/ 0.0 0) (+ 1/2 (/ 1/2 0)) (* 2.0 (mod 1 0)) (- (floor 1.5 0.0)) (+ 1.5 'a)))
  (print (iserror x)))
