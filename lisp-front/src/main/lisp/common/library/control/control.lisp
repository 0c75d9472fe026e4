;;; The macros that choose and repeat.

(defmacro when (test &body body) `(if ,test ,(as-one-form body)))
(defmacro unless (test &body body) `(if ,test nil ,(as-one-form body)))
(defmacro return (&optional value) `(return-from nil ,value))
(defmacro throw (tag value) `(%throw ,tag (%values ,value)))
(defmacro the (type form) form)

(defmacro prog1 (form &body later)
  (let ((value (temporary))) `(let ((,value ,form)) ,@later ,value)))

(defmacro prog2 (first second &body later) `(progn ,first (prog1 ,second ,@later)))

(defmacro prog (bindings &body body)
  `(block nil (let ,bindings ,@(declarations body) (tagbody ,@(without-declarations body)))))

(defun case-clause (key clause)
  (destructuring-bind (keys &body body) clause
    `(,(if (listp keys) `(or ,@(each (lambda (x) `(eql ,key ',x)) keys)) `(eql ,key ',keys))
      ,@(or body '(nil)))))

(defmacro case (form &body clauses)
  (let ((key (temporary)))
    `(let ((,key ,form))
       (cond ,@(each (lambda (clause)
                       (if (among (car clause) '(t otherwise))
                           `(t ,@(or (cdr clause) '(nil)))
                           (case-clause key clause)))
                     clauses)))))

(defmacro ecase (form &body clauses)
  (let ((key (temporary)))
    `(let ((,key ,form))
       (cond ,@(each (lambda (clause) (case-clause key clause)) clauses)
             (t (fell-through 'ecase ,key ',(each (lambda (clause) (car clause)) clauses)))))))

(defun parallel-assignment (assign pairs)
  "PAIRS alternates variables and forms. ASSIGN is setq or setf."
  (cond ((null pairs) nil)
        ((null (cdr pairs)) (refuse-form "each variable needs a value" pairs))
        ((null (cdr (cdr pairs))) `(,assign ,@pairs))
        (t `(,assign ,(car pairs) (prog1 ,(car (cdr pairs)) ,(parallel-assignment assign (cdr (cdr pairs))))))))

(defmacro psetq (&rest pairs) `(progn ,(parallel-assignment 'setq pairs) nil))

(defun iteration (binder stepper clauses end body)
  (labels ((steps (clauses)
             (cond ((null clauses) nil)
                   ((and (consp (car clauses)) (%list-tail 2 (car clauses)))
                    (list* (car (car clauses)) (%list-item 2 (car clauses)) (steps (cdr clauses))))
                   (t (steps (cdr clauses))))))
    (let ((next (temporary)))
      `(block nil
         (,binder ,(each (lambda (clause) (if (consp clause) (list (car clause) (%list-item 1 clause)) clause)) clauses)
           ,@(declarations body)
           (tagbody
              ,next
              (if ,(car end)
                  nil
                  (progn (tagbody ,@(without-declarations body)) (,stepper ,@(steps clauses)) (go ,next))))
           ,(as-one-form (cdr end)))))))

(defmacro do (clauses end &body body) (iteration 'let 'psetq clauses end body))
(defmacro do* (clauses end &body body) (iteration 'let* 'setq clauses end body))

(defmacro dolist ((variable list &optional result) &body body)
  (let ((rest (temporary)))
    `(do ((,rest ,list (cdr ,rest)))
         ((null ,rest) ,(if result `(let ((,variable nil)) ,result)))
       (let ((,variable (car ,rest))) ,@(declarations body) (tagbody ,@(without-declarations body))))))

(defmacro dotimes ((variable count &optional result) &body body)
  (let ((limit (temporary)))
    `(do ((,limit ,count) (,variable 0 (1+ ,variable))) ((not (< ,variable ,limit)) ,result) ,@body)))
