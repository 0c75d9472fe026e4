;;; Signalling and handling. An error that no handler takes becomes the system's, so `errorset`, the break loop and the
;;; backtrace treat it as they do L110's. The system's own errors are offered to the handlers first.

(defvar *handlers* nil
  "A cluster for each handler-bind, innermost first: (break-level shelter (test . handler) ...).")

(defun handler-test (type)
  (cond ((eq type t) ''condition)
        ((symbolp type) `',type)
        (t `(lambda (condition) (typep condition ',type)))))

(defmacro handler-bind (bindings &body body)
  `(let ((*handlers* (cons (list (%break-level) (%shelter)
                                 ,@(each (lambda (binding)
                                           (destructuring-bind (type handler) binding
                                             `(cons ,(handler-test type) ,handler)))
                                         bindings))
                           *handlers*)))
     (progn ,@body)))

(defun passes-p (condition test) (if (symbolp test) (condition-typep condition test) (funcall test condition)))

(defun offer (condition)
  "Calls the handlers that apply. A break hides those outside it, and an errorset hides them from errors."
  (do ((clusters *handlers* (cdr clusters)))
      ((or (null clusters)
           (not (eql (first (car clusters)) (%break-level)))
           (and (not (eql (second (car clusters)) (%shelter))) (condition-typep condition 'error))))
    (let ((*handlers* (cdr clusters)))
      (dolist (binding (cddr (car clusters)))
        (when (passes-p condition (car binding)) (funcall (cdr binding) condition))))))

(defmacro handler-case (form &rest clauses)
  (let ((outer (temporary)) (inner (temporary)) (caught (temporary)) (exit (temporary)) (success nil) (failures nil))
    (dolist (clause clauses)
      (if (eq (car clause) :no-error) (setq success clause) (setq failures `(,@failures ,clause))))
    `(block ,outer
       (let ((,caught
               (block ,inner
                 (return-from ,outer
                   ,(let ((guarded `(let ((,exit (lambda (condition) (return-from ,inner condition))))
                                      (handler-bind ,(each (lambda (clause) (list (car clause) exit)) failures)
                                        ,form))))
                      (if success `(multiple-value-call (lambda ,@(cdr success)) ,guarded) guarded))))))
         (cond ,@(each (lambda (clause)
                         (destructuring-bind (type (&optional variable) &body body) clause
                           `(,(if (cdr failures) `(passes-p ,caught ,(handler-test type)) t)
                             (let ,(if variable `((,variable ,caught))) ,@body))))
                       failures))))))

(defmacro ignore-errors (&body body)
  `(handler-case (progn ,@body) (error (condition) (values nil condition))))

(defun as-condition (datum arguments simple-type)
  (cond ((or (stringp datum) (functionp datum)) (%record simple-type (list 'text datum 'arguments arguments)))
        ((conditionp datum) datum)
        ((symbolp datum) (apply #'make-condition datum arguments))
        (t (wrong-type datum '(or condition symbol string)))))

(defvar *reporting* nil "True while an error's report is being made, which may fail in its turn.")

(defun report-text (condition)
  (cond (*reporting* (%brief (list* 'while-reporting *reporting* (%record-type condition) (%slot condition 0))))
        (t (let ((*reporting* (%record-type condition)) (*handlers* nil))
             (format nil "~:[~(~A~): ~;~*~]~A" (eq *reporting* 'simple-error) *reporting* condition)))))

(defun signal (datum &rest arguments)
  (offer (as-condition datum arguments 'simple-condition))
  nil)

(defun raise (condition)
  (offer condition)
  (%unhandled condition (report-text condition) (and (not *reporting*) (restart-hints))))

(defun error (datum &rest arguments) (raise (as-condition datum arguments 'simple-error)))

(defun signal-foreign (text) (offer (as-condition "~A" (list text) 'simple-error)))
