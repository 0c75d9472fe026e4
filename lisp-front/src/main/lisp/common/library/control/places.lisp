;;; setf and its kin. A place opens into the bindings that evaluate its subforms once, a form that reads it,
;;; and a function that makes the form that writes it.

(defun open-place (place environment)
  "Gives the bindings, the reader and the writer."
  (multiple-value-bind (expansion expanded) (%macroexpand-1 place environment)
    (cond ((symbolp place) (values nil place (lambda (value) `(setq ,place ,value))))
          ((not (and (consp place) (symbolp (car place)))) (refuse-form "this is not a place" place))
          (expanded (open-place expansion environment))
          ((%left-out-p (car place)) (values nil place (lambda (value) place)))
          ((eq (car place) 'getf) (open-property (cdr place) environment))
          ((eq (car place) 'values) (open-values (cdr place) environment))
          (t (multiple-value-bind (bindings operands) (evaluated-once (cdr place))
               (values bindings
                       `(,(car place) ,@operands)
                       (lambda (value) `(,(%function-symbol `(setf ,(car place))) ,value ,@operands))))))))

(defun evaluated-once (forms)
  "Gives bindings for the forms, and what then stands for each."
  (if forms
      (multiple-value-bind (bindings operands) (evaluated-once (cdr forms))
        (if (or (consp (car forms)) (and (symbolp (car forms)) (not (%constantp (car forms)))))
            (let ((name (temporary))) (values `((,name ,(car forms)) ,@bindings) (cons name operands)))
            (values bindings (cons (car forms) operands))))))

(defun open-property (operands environment)
  (multiple-value-bind (bindings reader writer) (open-place (car operands) environment)
    (multiple-value-bind (more names) (evaluated-once (cdr operands))
      (values `(,@bindings ,@more)
              `(getf ,reader ,@names)
              (lambda (value)
                (let ((new (temporary)))
                  `(let ((,new ,value)) ,(funcall writer `(with-property ,reader ,(car names) ,new)) ,new)))))))

(defun with-property (plist key value)
  (do ((rest plist (cdr (cdr rest))))
      ((null rest) (list* key value plist))
    (when (eq (car rest) key)
      (rplaca (cdr rest) value)
      (return plist))))

(defun open-places (places environment)
  "Gives all the bindings, and a list of (reader . writer)."
  (if places
      (multiple-value-bind (bindings reader writer) (open-place (car places) environment)
        (multiple-value-bind (more accessors) (open-places (cdr places) environment)
          (values `(,@bindings ,@more) `((,reader . ,writer) ,@accessors))))))

(defun readers (accessors) (each (lambda (accessor) (car accessor)) accessors))

(defun writes (accessors values)
  (if accessors (cons (funcall (cdr (car accessors)) (car values)) (writes (cdr accessors) (cdr values)))))

(defun open-values (places environment)
  (multiple-value-bind (bindings accessors) (open-places places environment)
    (let ((names (each (lambda (place) (temporary)) places)))
      (values bindings
              `(values ,@(readers accessors))
              (lambda (value) `(multiple-value-bind ,names ,value (values ,@(writes accessors names))))))))

(defun modification (place environment first change)
  "The form that makes the bindings FIRST, and gives the place what CHANGE makes of its reader."
  (multiple-value-bind (bindings reader writer) (open-place place environment)
    (let ((form (funcall writer (funcall change reader))))
      (if (or first bindings) `(let* (,@first ,@bindings) ,form) form))))

(defmacro setf (&environment environment &rest pairs)
  (labels ((assignments (pairs)
             (cond ((null pairs) nil)
                   ((null (cdr pairs)) (refuse-form "each place needs a value" pairs))
                   (t (cons (modification (car pairs) environment nil (lambda (old) (car (cdr pairs))))
                            (assignments (cdr (cdr pairs))))))))
    (as-one-form (assignments pairs))))

(defmacro psetf (&environment environment &rest pairs)
  (labels ((assignment (pairs)
             (when pairs
               (unless (cdr pairs) (refuse-form "each place needs a value" pairs))
               (modification (car pairs) environment nil
                             (lambda (old) `(prog1 ,(car (cdr pairs)) ,(assignment (cdr (cdr pairs)))))))))
    `(progn ,(assignment pairs) nil)))

(defun adjustment (operator place amount environment)
  (modification place environment nil
                (lambda (old)
                  (if (atom amount)
                      `(,operator ,old ,amount)
                      (let ((change (temporary))) `(let ((,change ,amount)) (,operator ,old ,change)))))))

;;; Counting in a table is so common that it has an operation of its own, which gives nil for what it leaves alone.
(defun entry-increase (operands amount)
  (multiple-value-bind (bindings names)
      (evaluated-once (list (car operands) (car (cdr operands)) (car (cdr (cdr operands))) amount))
    `(let* ,bindings
       (or (%add-to-entry ,@names)
           ,(adjustment '+ `(gethash ,(%list-item 0 names) ,(%list-item 1 names) ,(%list-item 2 names))
                        (%list-item 3 names) nil)))))

(defmacro incf (&environment environment place &optional (amount 1))
  (if (and (consp place) (eq (car place) 'gethash) (%fits-p (cdr place) 2 3))
      (entry-increase (cdr place) amount)
      (adjustment '+ place amount environment)))

(defmacro decf (&environment environment place &optional (amount 1)) (adjustment '- place amount environment))

(defmacro push (&environment environment item place)
  (if (symbolp place)
      `(setq ,place (cons ,item ,place))
      (let ((new (temporary))) (modification place environment `((,new ,item)) (lambda (old) `(cons ,new ,old))))))

(defmacro pushnew (&environment environment item place &rest options)
  (let ((new (temporary)))
    (modification place environment `((,new ,item)) (lambda (old) `(adjoin ,new ,old ,@options)))))

(defmacro pop (&environment environment place)
  (multiple-value-bind (bindings reader writer) (open-place place environment)
    (let ((list (temporary)))
      `(let* (,@bindings (,list ,reader)) (prog1 (car ,list) ,(funcall writer `(cdr ,list)))))))

(defun shifting (places last result environment)
  "Gives each place the value of the next. LAST and RESULT make forms from the variable with the first's old value."
  (multiple-value-bind (bindings accessors) (open-places places environment)
    (let* ((olds (each (lambda (reader) (list (temporary) reader)) (readers accessors)))
           (first (car (car olds)))
           (new (temporary)))
      `(let* (,@bindings ,@olds (,new ,(funcall last first)))
         ,@(writes accessors `(,@(readers (cdr olds)) ,new))
         ,(funcall result first)))))

(defmacro rotatef (&environment environment &rest places)
  (shifting places (lambda (first) first) (lambda (first) nil) environment))

(defmacro shiftf (&environment environment place &rest more)
  (labels ((places (items) (if (cdr items) (cons (car items) (places (cdr items)))))
           (value (items) (if (cdr items) (value (cdr items)) (car items))))
    (shifting (places (cons place more)) (lambda (first) (value more)) (lambda (first) first) environment)))
