;;; Functions as values, and evaluation.

(defun functionp (x) (functionp x))

(defun as-function (designator)
  (cond ((functionp designator) designator)
        ((symbolp designator) (or (%function-named designator) (no-function designator)))
        (t (wrong-type designator '(or function symbol)))))

(defun funcall (function &rest arguments) (%apply (as-function function) arguments))

(defun apply (function argument &rest more)
  (%apply (as-function function) (proper-list (spread argument more))))

(defun identity (x) x)
(defun constantly (value) (lambda (&rest arguments) value))
(defun complement (function) (lambda (&rest arguments) (not (apply function arguments))))

(defun eval (form) (%eval form))
(defun macroexpand-1 (form &optional environment) (%macroexpand-1 form environment))

(defun macroexpand (form &optional environment)
  (labels ((again (form changed)
             (multiple-value-bind (expansion expanded) (%macroexpand-1 form environment)
               (if expanded (again expansion t) (values form changed)))))
    (again form nil)))
