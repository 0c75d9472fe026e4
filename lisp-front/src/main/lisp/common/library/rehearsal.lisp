;;; A usual program. The build runs it, and keeps the code of what it has called, so that other programs start sooner.

(defvar *items* (list 1 "two" 'three))

(defun show (items &optional (stream t))
  (dolist (item items)
    (when item (setf stream (or stream t)))))

(show *items*)
