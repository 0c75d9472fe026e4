;;;; split
(print (list (split "  a  bé c ") (split "") (split (format nil "a~Cb~%" #\Tab)) (split "a,,b," ",") (split "" ",") (split "a::b:c" "::")))
(print (list (split "aéb" #\é) (split "añ" "") (mapcar #'split '("a b"))))
;;;; join
(print (list (join '("a" "b") ", ") (join nil "-") (join #("a" 1 b) #\/) (join '("x") "")))
;;;; a byte that is not UTF-8 is one character
(let ((s (coerce (list #\a (code-char #xdcff) #\é) 'string)))
  (print (list (length s) (map 'list #'char-code (string-upcase (reverse s))))))
;;;; a key that is put back goes last
(let ((h (make-hash-table)))
  (dolist (key '(a b c)) (setf (gethash key h) t))
  (remhash 'a h)
  (setf (gethash 'a h) t (gethash 'b h) nil)
  (maphash (lambda (key value) (print (list key value))) h))
;;;; circular lists
(flet ((ring () (let ((list (list 1 2))) (setf (cddr list) list))))
  (dolist (function (list #'length #'reverse #'last #'copy-list (lambda (x) (append x nil)) (lambda (x) (sort x #'<)) (lambda (x) (join x ""))))
    (princ (handler-case (funcall function (ring)) (type-error () "refused "))))
  (let ((h (make-hash-table :test 'equal)) (key (ring)))
    (setf (gethash key h) 'found)
    (print (list (equal (ring) (ring)) (gethash key h)))))
;;;; sizes have a limit
(dolist (make (list #'make-array #'make-string #'make-list))
  (print (handler-case (funcall make (expt 10 12)) (error (c) (princ-to-string c)))))
