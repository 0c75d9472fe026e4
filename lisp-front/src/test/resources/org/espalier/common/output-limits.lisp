;;;; a circular structure is refused
(let ((ring (list 1 2 3)) (knot (list 1 (vector 2))))
  (setf (cdddr ring) (cdr ring) (aref (cadr knot) 0) knot)
  (dolist (x (list ring knot))
    (handler-case (prin1-to-string x) (error (c) (format t "~A~%" c))))
  (handler-case (format nil "~{~A~}" ring) (error (c) (format t "~A~%" c))))
;;;; a fault in a control string is shown in its place
(dolist (arguments '(("one ~A and ~A" 1) ("ab~{~A") ("~5,3Q") ("~2000000A" 1) ("~{x~}" (1)) ("~(a~]") ("one
two ~C" 2)))
  (handler-case (apply #'format nil arguments) (error (c) (format t "~A~%" c))))
;;;; what is left out says so
(dolist (use (list (lambda () (format nil "~10<a~>")) (lambda () (format nil "~@?" "")) (lambda () (format nil "~G" 1.0))
                   (lambda () (write 1 :pretty t)) (lambda () (open "f" :direction :io))
                   (lambda () (open "f" :element-type '(unsigned-byte 8))) (lambda () (open "f" :external-format :latin-1))))
  (handler-case (funcall use) (error (c) (format t "~A~%" (and (search "not in this dialect" (princ-to-string c)) t)))))
;;;; a character beyond ASCII is written as itself
(format t "~S ~@C ~:C~%" #\é #\λ #\λ)
;;;; t is the terminal, even while the standard streams are rebound
(princ (with-output-to-string (*standard-output*)
         (with-input-from-string (*standard-input* "text")
           (write-line "inner")
           (princ (read-line t nil "terminal ") t))))
