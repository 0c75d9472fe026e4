;;; The lengths of Collatz chains, remembered in a hash table, and then tallied in another.

(defun chain-length (n known)
  (or (gethash n known)
      (setf (gethash n known) (1+ (chain-length (if (evenp n) (floor n 2) (1+ (* 3 n))) known)))))

(defun commonest-length (limit)
  (let ((known (make-hash-table)) (tally (make-hash-table)))
    (setf (gethash 1 known) 1)
    (loop for n from 1 to limit do (incf (gethash (chain-length n known) tally 0)))
    (loop for count being the hash-values of tally maximize count)))

(print (loop repeat 100 sum (commonest-length 30000)))
