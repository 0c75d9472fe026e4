;;; The sieve of Eratosthenes, and a product of matrices.

(defun count-primes (limit)
  (let ((sieve (make-array (1+ limit) :initial-element t)))
    (loop for n from 2 to limit
          when (aref sieve n)
            count n
            and do (loop for multiple from (* n n) to limit by n do (setf (aref sieve multiple) nil)))))

(defun trace-of-square (size)
  (let ((matrix (make-array (list size size))) (square (make-array (list size size))))
    (dotimes (i size) (dotimes (j size) (setf (aref matrix i j) (mod (* i (+ j 3)) 17))))
    (dotimes (i size)
      (dotimes (j size)
        (setf (aref square i j) (loop for k below size sum (* (aref matrix i k) (aref matrix k j))))))
    (loop for i below size sum (aref square i i))))

(print (loop repeat 60 sum (count-primes 100000)))
(print (loop repeat 10 sum (trace-of-square 100)))
