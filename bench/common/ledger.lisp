;;; Moves money between accounts, which are structures in a hash table.

(defstruct account (balance 1000) (moves 0) partner)

(defun account-of (number ledger)
  (or (gethash number ledger) (setf (gethash number ledger) (make-account))))

(defun transfer (from to amount)
  (when (>= (account-balance from) amount)
    (decf (account-balance from) amount)
    (incf (account-balance to) amount)
    (incf (account-moves from))
    (setf (account-partner from) to)))

(let ((ledger (make-hash-table)) (seed 1))
  (flet ((draw (limit) (mod (setq seed (mod (* seed 48271) 2147483647)) limit)))
    (dotimes (i 3000000)
      (transfer (account-of (draw 20000) ledger) (account-of (draw 20000) ledger) (draw 100))))
  (print (loop for account being the hash-values of ledger sum (* (account-balance account) (account-moves account)))))
