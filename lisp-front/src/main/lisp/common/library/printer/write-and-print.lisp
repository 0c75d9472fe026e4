;;; The functions by which a program calls the printer.

(defun prin1 (object &optional stream)
  (let ((*escape* t)) (put-object object (output-stream stream)))
  object)

(defun princ (object &optional stream)
  (if (and (stringp object) (null *style*))
      (put object (output-stream stream))
      (let ((*escape* nil)) (put-object object (output-stream stream))))
  object)

(defun print (object &optional stream)
  (let ((stream (output-stream stream)))
    (put #\Newline stream)
    (prin1 object stream)
    (put #\Space stream)
    object))

(defun prin1-to-string (object) (with-output-to-string (stream) (prin1 object stream)))

(defun princ-to-string (object)
  (or (and (null *style*) (%format-plainly "~A" (list object)))
      (with-output-to-string (stream) (princ object stream))))

;;; The last three options matter only to a pretty printer.
(defun write (object &rest options &key stream (escape *escape*) (base 10) radix (case :upcase) length level
                                     circle readably array gensym pretty lines miser-width right-margin)
  (declare (ignore radix array gensym lines miser-width right-margin))
  (when pretty (not-in-dialect "the pretty printer"))
  (unless (and (integerp base) (<= 2 base 36)) (wrong-type base '(integer 2 36)))
  (unless (member case '(:upcase :downcase :capitalize)) (wrong-type case '(member :upcase :downcase :capitalize)))
  (dolist (limit (list length level))
    (unless (or (null limit) (and (integerp limit) (>= limit 0))) (wrong-type limit '(or unsigned-byte null))))
  (let ((*escape* (or escape readably))
        (*style* (append (and readably '(:length nil :level nil :array t :gensym t)) options *style*)))
    (if (and circle (not (style 'labeller)))
        (put-with-labels object (output-stream stream))
        (put-object object (output-stream stream))))
  object)

(defun write-to-string (object &rest options)
  (with-output-to-string (stream) (apply #'write object :stream stream options)))

;;; It prints twice, since only printing shows what a structure's own function will print. The first time
;;; finds what is met more than once. In the table that is `shared`, until it has been given its label.
(defun put-with-labels (object stream)
  (let ((met (make-hash-table :test 'eq))
        (labels 0))
    (labels ((has-identity-p (x) (not (or (numberp x) (characterp x) (and (symbolp x) (not (%uninterned-p x))))))
             (met-before-p (x)
               (eq (setf (gethash x met) (if (gethash x met) 'shared 'once)) 'shared))
             (survey (x stream)
               (unless (and (has-identity-p x) (met-before-p x)) (put-unlabelled x stream)))
             (shared-p (x) (not (member (gethash x met) '(nil once))))
             (label (x stream)
               (cond ((integerp (gethash x met)) (format stream "#~D#" (gethash x met)))
                     (t (when (shared-p x) (format stream "#~D=" (setf (gethash x met) (incf labels))))
                        (put-unlabelled x stream)))))
      (let ((*style* (list* 'labeller #'survey 'shared-p #'met-before-p *style*)))
        (put-object object (string-sink)))
      (let ((*style* (list* 'labeller #'label 'shared-p #'shared-p *style*)))
        (put-object object stream)))))
