;;; Restarts, and the ways of signalling that offer one.

(defvar *restarts* nil "Records of (name function report), innermost first.")

(defun restart-parts (clause)
  "Gives the form for a clause's report, and its body."
  (do ((body (cddr clause) (cddr body)) (report nil))
      ((not (and (cdr body) (among (car body) '(:report :interactive :test)))) (values report body))
    (when (eq (car body) :test) (refuse-form "a restart's :test is not in this dialect" clause))
    (when (eq (car body) :report) (setq report (if (stringp (second body)) (second body) `(function ,(second body)))))))

(defmacro restart-case (form &body clauses)
  (let ((outer (temporary)) (inner (temporary)) (chosen (temporary)) (restarts nil) (cases nil) (index 0))
    (dolist (clause clauses)
      (multiple-value-bind (report body) (restart-parts clause)
        (push `(%record 'restart ',(car clause)
                        (lambda (&rest arguments) (return-from ,inner (cons ,(incf index) arguments))) ,report)
              restarts)
        (push `(,index ,(if (second clause) `(apply (lambda ,(second clause) ,@body) (cdr ,chosen)) `(let () ,@body)))
              cases)))
    `(block ,outer
       (let ((,chosen
              (block ,inner (return-from ,outer (let ((*restarts* (list* ,@(reverse restarts) *restarts*))) ,form)))))
         (case (car ,chosen) ,@cases)))))

(defun restart-named (name)
  (dolist (restart *restarts*)
    (when (or (eq restart name) (eq (%slot restart 0) name)) (return restart))))

(defun invoke-restart (name &rest arguments)
  (apply (%slot (or (restart-named name) (fail 'control-error "No restart ~S is active." name)) 1) arguments))

(defun use-value (value &optional condition) (when (restart-named 'use-value) (invoke-restart 'use-value value)))
(defun continue (&optional condition) (when (restart-named 'continue) (invoke-restart 'continue)))

(defun restart-hints ()
  (when (and *restarts* (%interactive-p))
    (format nil "~{hint: (invoke-restart '~(~A~) ...)~@[ ; ~A~]~^~%~}"
            (do ((rest (reverse *restarts*) (cdr rest)) (parts nil)) ((null rest) parts)
              (let ((report (%slot (car rest) 2)) (sink (string-sink)))
                (when (functionp report) (funcall report sink))
                (setq parts (list* (%slot (car rest) 0) (if (functionp report) (sink-text sink) report) parts)))))))

(defun cerror (way datum &rest arguments)
  (restart-case (apply #'error datum arguments)
    (continue () :report (lambda (stream) (apply #'format stream way arguments)) nil)))

(defun warn (datum &rest arguments)
  (let ((condition (as-condition datum arguments 'simple-warning)))
    (unless (condition-typep condition 'warning) (wrong-type condition 'warning))
    (restart-case (progn (offer condition) (format *error-output* "~&WARNING: ~A~%" condition) nil)
      (muffle-warning () nil))))

(defun break (&optional (text "break") &rest arguments)
  (restart-case (%break (apply #'format nil text arguments))
    (continue () nil))
  nil)

(defmacro assert (test &optional places datum &rest arguments)
  (if (or datum
          (not (and (consp test)
                    (symbolp (car test))
                    (%function-named (car test))
                    (not (among (car test) '(funcall values))))))
      `(do () (,test) (assertion-failed ,@(if datum `(,datum ,@arguments) `("The assertion ~S failed." ',test))))
      (multiple-value-bind (bindings operands) (evaluated-once (cdr test))
        (let ((shown nil))
          (dolist (binding (reverse bindings))
            (unless (and (consp (second binding)) (eq (car (second binding)) 'quote))
              (setq shown (list* `',(second binding) (car binding) shown))))
          `(do () ((let ,bindings
                     (or (,(car test) ,@operands)
                         (assertion-failed "The assertion ~S failed~@[ with ~{~S = ~S~^, ~}~]." ',test
                                           (list ,@shown))))))))))

(defun assertion-failed (datum &rest arguments)
  (restart-case (apply #'error datum arguments)
    (continue () :report "Retry assertion." nil)))

(defmacro check-type (place type &optional description)
  `(do () ((typep ,place ',type)) (setf ,place (type-check-failed ',place ,place ',type ,description))))

(defun type-check-failed (place value type description)
  (restart-case (fail 'simple-type-error "The value of ~S is ~S, which is not ~:[of type ~S~;~:*~A~]." place value
                      description type)
    (store-value (value) value)))
