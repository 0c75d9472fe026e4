;;; A queue of conses, from which a breadth-first walk takes its work.

(defun make-queue () (cons nil nil))

(defun enqueue (item queue)
  (let ((cell (list item)))
    (if (car queue) (setf (cddr queue) cell) (setf (car queue) cell))
    (setf (cdr queue) cell)))

(defun dequeue (queue) (pop (car queue)))

(defun visit-all (limit)
  (let ((queue (make-queue)) (order nil))
    (enqueue 1 queue)
    (loop while (car queue)
          do (let ((n (dequeue queue)))
               (push n order)
               (when (< n limit)
                 (enqueue (* 2 n) queue)
                 (enqueue (1+ (* 2 n)) queue))))
    (nth limit (nreverse order))))

(print (loop repeat 300 sum (visit-all 20000)))
