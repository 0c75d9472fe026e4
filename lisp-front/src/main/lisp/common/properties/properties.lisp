;;; Defining properties, and searching for an input on which one fails.

;;; `prepare` draws the inputs, and gives a function that tests them, and then the inputs. The place is (file . line).
(define-plain-record property name place variables prepare)

(defvar *properties* nil "Newest first.")

(defun register-property (name place variables prepare)
  (setq *properties*
        (cons (make-property :name name :place place :variables variables :prepare prepare)
              (remove-if (lambda (old)
                           (and (eq (property-name old) name) (equal (car (property-place old)) (car place))))
                         *properties*)))
  name)

(defmacro defproperty (&whole form &optional name (bindings nil given) &body body)
  (unless (and name (symbolp name) given (listp bindings) body
               (every (lambda (binding)
                        (and (consp binding) (symbolp (car binding)) (consp (cdr binding)) (null (cddr binding))))
                      bindings))
    (refuse-form "defproperty takes a name, a list of (variable generator), and forms" form))
  (let ((variables (mapcar #'first bindings)))
    `(register-property ',name ',(%source-place form) ',variables
                        (lambda ()
                          (let* ,(mapcar (lambda (binding) `(,(first binding) (draw ,(second binding)))) bindings)
                            (list (lambda (,@variables) ,@body) ,@variables))))))

(defmacro signals (type form &optional text)
  (let ((type (if (and (consp type) (eq (car type) 'quote)) (second type) type)))
    `(expect-condition ',type (lambda () ,form) ,text)))

(defun expect-condition (type function text)
  (block arrived
    (let ((value (handler-bind ((condition (lambda (condition)
                                             (when (and (typep condition type)
                                                        (or (null text) (search text (princ-to-string condition))))
                                               (return-from arrived condition)))))
                   (funcall function))))
      (error "Expected ~A~@[ with ~S~], but the form gave ~A" type text (%brief value)))))

(%export-macro 'defproperty)
(%export-macro 'signals)

(defun try-within (property limit showing)
  "What a try does in its own machine. Only its notes get out."
  (setq *handlers* nil *step-limit* limit *chosen* nil *choice-count* 0 *spans* nil)
  (%limit-steps (max limit 10000000))
  (handler-bind ((error (lambda (condition) (%note (list :verdict (%record-type condition))))))
    (let ((prepared (catch 'no-input
                      (unwind-protect (funcall (property-prepare property))
                        (%note (list :choices (reverse (mapcar #'car *chosen*)) *spans*))))))
      (cond ((null prepared) (%note '(:verdict :no-input)))
            (showing
             (%note (cons :inputs (mapcar (lambda (x) (write-to-string x :circle (%cyclic-p x))) (cdr prepared)))))
            (t (%limit-steps limit)
               (%note (list :verdict (if (apply (car prepared) (cdr prepared)) :holds :false))))))))

(defun try-property (property script limit &optional showing)
  (destructuring-bind (words printed polls &rest notes)
      (let ((*script* script))
        ;; A lack of memory is the one error that reaches this machine.
        (handler-case (%try-apart (lambda () (try-within property limit showing)))
          (error (condition)
            (list (list (princ-to-string condition)) "" +shrinking-effort+
                  (list :choices (and (not showing) (trial-choices (try-property property script limit t))))))))
    (destructuring-bind (&optional choices spans) (cdr (assoc :choices notes))
      (make-trial :verdict (or (second (assoc :verdict notes)) :stopped)
                  :choices choices :spans (remove-duplicates spans :test #'equal) :inputs (cdr (assoc :inputs notes))
                  :words words :printed printed :cost (+ 1 (floor polls 2) (if (assoc :verdict notes) 0 20))))))

(defun failure-p (trial) (not (member (trial-verdict trial) '(:holds :no-input))))

(defun search-property (property seed tries limit)
  "Gives a trial that failed, or nil; the number of tries; and whether it has given up for want of inputs."
  (do ((done 0) (wasted 0)) ((or (>= done tries) (> wasted (max tries 20))) (values nil done (< done tries)))
    (let ((trial (let ((*dice* (dice-for seed (+ done wasted)))
                       (*size* (min 100 (+ wasted (floor (* 100 done) (min tries 200))))))
                   (try-property property :random limit))))
      (cond ((failure-p trial)
             (return (values (shrunk trial (lambda (choices) (try-property property choices limit))) (1+ done))))
            ((eq (trial-verdict trial) :no-input) (incf wasted))
            ((null (trial-choices trial)) (return (values nil 1)))
            (t (incf done))))))
