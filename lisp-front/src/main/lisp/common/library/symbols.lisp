;;; Global variables and functions, by name.

(defun symbolp (x) (symbolp x))
(defun keywordp (x) (keywordp x))

(defun checked-symbol (x) (if (symbolp x) x (wrong-type x 'symbol)))
(defun self-evaluating-p (symbol) (or (null symbol) (eq symbol t) (keywordp symbol)))

(defun gensym (&optional (prefix "G"))
  (cond ((stringp prefix) (%gensym prefix))
        ((integerp prefix) (%make-symbol (format nil "G~D" prefix)))
        (t (wrong-type prefix '(or string unsigned-byte)))))

(defun boundp (symbol) (or (self-evaluating-p symbol) (%boundp (checked-symbol symbol))))

(defun symbol-value (symbol)
  (cond ((self-evaluating-p symbol) symbol)
        ((boundp symbol) (%symbol-value symbol))
        (t (no-value symbol))))

(defun (setf symbol-value) (value symbol)
  (%set-symbol-value (checked-variable symbol) value))

(defun checked-variable (symbol)
  (cond ((%constantp (checked-symbol symbol)) (fail 'program-error "~S is a constant" symbol))
        ((%left-out-variable-p symbol) (not-in-dialect symbol))
        (t symbol)))

(defun fboundp (name)
  (let ((symbol (or (%function-symbol name) (checked-symbol name))))
    (or (%function-named symbol) (%operator-p symbol))))

(defun symbol-function (symbol) (as-function (checked-symbol symbol)))

(defun (setf symbol-function) (function symbol)
  (unless (functionp function) (wrong-type function 'function))
  (%set-function (checked-variable symbol) function nil)
  function)

(defun proclaim-special (name) (%proclaim (checked-variable name) nil))

(defmacro defvar (name &optional (value nil given) documentation)
  `(progn (eval-when (now) (proclaim-special ',name))
          ,(if given `(progn (if (%boundp ',name) nil (%set-symbol-value ',name ,value)) ',name) `',name)))

(defmacro defparameter (name value &optional documentation)
  `(progn (eval-when (now) (proclaim-special ',name))
          (%set-symbol-value ',name ,value)
          ',name))

(defmacro defconstant (name value &optional documentation)
  `(eval-when (:execute ,@(if (and (atom value) (not (symbolp value))) '(:compile-toplevel)))
     (define-constant ',name ,value)))

(defun define-constant (name value)
  (when (and (%constantp (checked-symbol name)) (not (eql value (symbol-value name))))
    (error "The constant ~S is being redefined (from ~S to ~S)" name (symbol-value name) value))
  (%set-symbol-value name value)
  (%proclaim name t))

(defmacro declaim (&rest declarations)
  `(eval-when (now)
     ,@(each (lambda (declaration)
               (if (eq (car declaration) 'special)
                   `(progn ,@(each (lambda (name) `(proclaim-special ',name)) (cdr declaration)))))
             declarations)))

(defmacro export-function (&rest names) `(progn ,@(each (lambda (name) `(%export ',name)) names)))
