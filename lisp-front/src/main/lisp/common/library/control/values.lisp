;;; Multiple values. (%values form) gives all of a form's values as one bundle, which %release makes values again.

(defun values (&rest values) (%values-list values))
(defun values-list (list) (%values-list (proper-list list)))

(defun proper-list (list)
  (do ((rest list (cdr rest))) ((null rest) list)))

(defmacro multiple-value-list (form) `(%bundle-list (%values ,form)))

(defmacro nth-value (index form) `(%nth-value (value-index ,index) (%values ,form)))

(defun value-index (index)
  (if (and (integerp index) (>= index 0)) index (wrong-type index 'unsigned-byte)))

(defun value-bindings (variables bundle index)
  (if variables `((,(car variables) (%nth-value ,index ,bundle)) ,@(value-bindings (cdr variables) bundle (1+ index)))))

(defmacro multiple-value-bind (variables form &body body)
  (let ((bundle (temporary)))
    `(let ((,bundle (%values ,form))) (let ,(value-bindings variables bundle 0) ,@body))))

(defmacro multiple-value-setq (variables form)
  (let ((bundle (temporary)))
    `(let ((,bundle (%values ,form)))
       ,@(each (lambda (binding) `(setq ,@binding)) (value-bindings variables bundle 0))
       (%nth-value 0 ,bundle))))

(defmacro multiple-value-call (function &rest forms)
  `(apply ,function (splice ,@(each (lambda (form) `(multiple-value-list ,form)) forms))))
