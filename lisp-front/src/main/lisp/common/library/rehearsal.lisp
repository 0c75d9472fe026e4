;;; A usual program. The build runs it, and keeps the code of what it has called, so that other programs start sooner.

(defvar *items* (list 1 "two" 'three))
(defparameter *count* 0)

(defun show (items &optional (stream t))
  (dolist (item items)
    (when item (incf *count*))
    (unless item (return))
    (format stream "~a ~s~%" item item)))

(let ((items nil))
  (dotimes (i 2) (push i items) (setf items items))
  (show (append items *items*))
  (print (mapcar #'1+ items))
  (princ (reverse items))
  (write-line "")
  (terpri))

(defstruct pair (left 0) right)

(print (loop for item in *items* for i from 0 below 2 when item collect (pair-left (make-pair :right i)) do (terpri)))
