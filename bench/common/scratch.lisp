;;; The edit distances between short words, each worked out in vectors that are then dropped.

(defun distance (a b)
  (let ((above (make-array (1+ (length b)))) (row (make-array (1+ (length b)))))
    (dotimes (j (length above)) (setf (aref above j) j))
    (dotimes (i (length a) (aref above (length b)))
      (setf (aref row 0) (1+ i))
      (dotimes (j (length b))
        (setf (aref row (1+ j))
              (min (1+ (aref row j))
                   (1+ (aref above (1+ j)))
                   (+ (aref above j) (if (char= (char a i) (char b j)) 0 1)))))
      (rotatef above row))))

(let ((words (loop for n from 1 to 500 collect (format nil "~36R" (* n n n 7919)))))
  (print (loop for a in words sum (loop for b in words sum (distance a b)))))
