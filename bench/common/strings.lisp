;;; Builds sentences, and takes them apart again.

(defun sentence (n)
  (concatenate 'string "item " (princ-to-string n) " of the " (if (evenp n) "first" "second") " kind, and no more"))

(defun score (text)
  (let ((loud (string-upcase text)))
    (+ (search "KIND" loud)
       (count #\e text)
       (length (subseq loud (position #\Space loud)))
       (if (string= (reverse text) text) 1 0)
       (loop for c across text count (alpha-char-p c)))))

(print (loop for n below 500000 sum (score (sentence n))))
