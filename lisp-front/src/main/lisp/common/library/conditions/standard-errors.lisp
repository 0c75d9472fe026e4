;;; The standard types of condition, and the errors that the core and the library signal.

(defmacro standard-conditions (&rest definitions)
  "Each is (name parents [report] (slot initarg) ...)."
  `(progn ,@(each (lambda (definition)
                    (destructuring-bind (name parents &optional report &rest slots) definition
                      `(register-condition ',name ',parents ',(each (lambda (slot) (list (car slot) (cdr slot))) slots)
                                           ',report nil)))
                  definitions)))

(standard-conditions
 (condition () report-any-condition)
 (serious-condition (condition))
 (warning (condition))
 (style-warning (warning))
 (error (serious-condition))
 (storage-condition (serious-condition))
 (simple-condition (condition) report-simple-condition (text :format-control) (arguments :format-arguments))
 (simple-warning (simple-condition warning))
 (program-error (error))
 (control-error (error))
 (parse-error (error))
 (file-error (error) nil (pathname :pathname))
 (stream-error (error) nil (stream :stream))
 (end-of-file (stream-error))
 (reader-error (parse-error stream-error))
 (cell-error (error) nil (name :name))
 (undefined-function (cell-error) report-undefined-function)
 (unbound-variable (cell-error) report-unbound-variable)
 (arithmetic-error (error) report-arithmetic-error (operation :operation) (operands :operands))
 (floating-point-overflow (arithmetic-error))
 (floating-point-underflow (arithmetic-error))
 (floating-point-invalid-operation (arithmetic-error))
 (division-by-zero (arithmetic-error))
 (type-error (error) report-type-error (datum :datum) (expected-type :expected-type))
 (simple-type-error (simple-condition type-error))
 (simple-error (simple-condition error)))

(defvar *standard-conditions* (each #'car *condition-types*))

(defun report-any-condition (condition stream)
  (format stream "Condition ~A was signalled." (qualified (%record-type condition))))

(defun qualified (symbol)
  (format nil (if (or (%standard-p symbol)
                      (keywordp symbol)
                      (%uninterned-p symbol)
                      (among symbol *standard-conditions*)) "~S" "COMMON-LISP-USER::~S") symbol))

(defun report-simple-condition (condition stream)
  (apply #'format stream (condition-slot condition 'text) (condition-slot condition 'arguments)))

(defun report-undefined-function (condition stream)
  (let ((name (condition-slot condition 'name)))
    (if (and (symbolp name) (%left-out-p name))
        (format stream "~S is not in this dialect" name)
        (format stream "The function ~A is undefined." (qualified name)))))

(defun report-unbound-variable (condition stream)
  (format stream "The variable ~S is unbound." (condition-slot condition 'name)))

(defun report-arithmetic-error (condition stream)
  (format stream "arithmetic error ~S signalled" (%record-type condition))
  (when (condition-slot condition 'operation)
    (format stream "~%Operation was ~S."
            (cons (condition-slot condition 'operation) (condition-slot condition 'operands)))))

(defun report-type-error (condition stream)
  "When the system reports it, a datum that is huge or circular is cut short."
  (declare (special *style*))
  (let ((*style* (if *reporting* '(:length 20 :level 4) *style*)))
    (declare (special *style*))
    (format stream "The value ~S is not of type ~S" (condition-slot condition 'datum)
            (condition-slot condition 'expected-type))))

(defun fail (type text &rest arguments) (raise (%record type (list 'text text 'arguments arguments))))
;;; `espalier each` skips no record for an error whose culprit is a DEVICE, a CALL as it is written, or a constant
;;; string.
(defun fail-by (culprit type text &rest arguments)
  (raise (%record type (list 'text text 'arguments arguments 'culprit culprit))))

(defun wrong-type (datum type) (raise (%record 'type-error (list 'datum datum 'expected-type type))))
(defun not-in-dialect (what) (fail 'simple-error "~A is not in this dialect" what))

(defun fell-through (operator value wanted)
  (fail 'type-error "~S fell through ~S expression. Wanted one of ~:S." value operator
        (if (eq operator 'ecase)
            (apply #'splice (each (lambda (keys) (if (listp keys) keys (list keys))) wanted))
            wanted)))

;;; While calc's error values are on, these two give one in place of an error.

(defun not-a-number (x)
  (cond ((%error-value-p x) x)
        ((%making-values-p) (%error-value 10003))
        (t (wrong-type x 'number))))

(defun zero-divisor (operation operands)
  (if (%making-values-p)
      (%error-value (if (eql (car operands) 0) 10002 10001))
      (raise (%record 'division-by-zero (list 'operation operation 'operands operands)))))

;;; The core calls these by name.

(defun no-function (name)
  (restart-case (raise (%record 'undefined-function (list 'name name)))
    (use-value (function) (as-function function))))

(defun call-undefined (name &rest arguments) (apply (no-function name) arguments))

(defun no-value (name)
  (restart-case (raise (%record 'unbound-variable (list 'name name)))
    (use-value (value) value)))

(defun no-catcher (&optional (tag nil given))
  (if given
      (fail 'control-error "attempt to THROW to a tag that does not exist: ~S" tag)
      (fail 'control-error "attempt to leave a block or tagbody that has already been left")))

(defun wrong-count (function arguments)
  (fail-by 'call 'program-error "invalid number of arguments: ~D" (length arguments)))
(defun refuse-definition (name) (fail 'program-error "~S is part of the dialect, and cannot be defined again" name))

(defun refuse-form (cause form) (fail 'program-error "~A: ~A" cause (%brief form)))
