;;; The defstruct macro. See structures.lisp for how a structure and its slots are described.

(defmacro defstruct (header &rest specifications)
  (let* ((name (if (consp header) (car header) header))
         (options (and (consp header) (each #'structure-option (cdr header))))
         (representation (%list-item 1 (structure-entry :type options)))
         (include (structure-entry :include options))
         (parent (and include (included-structure (%list-item 1 include) representation)))
         (prefix (let ((option (structure-entry :conc-name options)))
                   (if option (%list-item 1 option) (joined-name name name "-"))))
         (inherited (inherited-slots (%list-item 2 parent) (%list-tail 2 include)))
         (padding (leading-slots name options representation))
         (own (each #'structure-slot (if (stringp (car specifications)) (cdr specifications) specifications)))
         (slots `(,@inherited ,@padding ,@own)))
    (check-structure name slots)
    `(progn
       (eval-when (now)
         (register-structure '(,name (,name ,@(%list-item 1 parent))
                                     ,(each (lambda (slot) (with-accessor slot name prefix)) slots)
                                     ,representation)))
       ,@(structure-constructors name options slots representation)
       ,(structure-predicate name options representation (length `(,@inherited ,@padding)))
       ,(structure-copier name options representation)
       ,@(structure-accessors name prefix slots representation 0)
       ,(structure-printer name (or (structure-entry :print-function options) (structure-entry :print-object options)))
       ',name)))

(defun structure-option (option)
  (let ((option (if (consp option) option (list option))))
    (if (among (car option) '(:conc-name :constructor :copier :predicate :include :print-function :print-object
                              :type :named :initial-offset))
        option
        (refuse-form "defstruct has no such option" option))))

(defun joined-name (like first second)
  (%symbol-named-like like (%concatenate (list (simple-string-of first) (simple-string-of second)))))

(defun check-structure (name slots)
  (unless (and name (symbolp name)) (refuse-form "this cannot be the name of a structure" name))
  (when (or (%standard-p name) (simple-type-test name)) (refuse-definition name))
  (do ((rest slots (cdr rest))) ((null rest))
    (when (and (car (car rest)) (structure-entry (car (car rest)) (cdr rest)))
      (refuse-form "two slots have this name" (car (car rest))))))

;;; Slots

(defun structure-slot (specification)
  (cond ((and specification (symbolp specification)) (list specification nil t nil nil))
        ((and (consp specification) (car specification) (symbolp (car specification)))
         (destructuring-bind (name &optional default &key (type t) read-only) specification
           (list name default type read-only nil)))
        (t (refuse-form "this is not a slot" specification))))

(defun included-structure (name representation)
  (let ((parent (structure-description name)))
    (cond ((null parent) (refuse-form "there is no such structure to include" name))
          ((equal (%list-item 3 parent) representation) parent)
          (t (refuse-form "a structure must have the :type of the one that it includes" name)))))

(defun inherited-slots (slots specifications)
  (dolist (specification specifications slots)
    (destructuring-bind (name default type read-only accessors) (structure-slot specification)
      (unless (structure-entry name slots) (refuse-form "the included structure has no such slot" name))
      (setq slots (each (lambda (old)
                          (if (eq (car old) name)
                              (list name default (if (eq type t) (third old) type) (or read-only (fourth old))
                                    (fifth old))
                              old))
                        slots)))))

(defun leading-slots (name options representation)
  (let ((slots (and representation (structure-entry :named options) `((nil ',name t))))
        (offset (structure-entry :initial-offset options)))
    (when offset
      (unless representation (refuse-form "this option needs :type" offset))
      (dotimes (i (second offset)) (push `(nil ,(if (eq representation 'list) nil 0) t) slots)))
    slots))

(defun accessor-name (name prefix slot) (if prefix (joined-name name prefix (car slot)) (car slot)))

(defun with-accessor (slot name prefix)
  (if (car slot)
      (list (car slot) (%list-item 1 slot) (%list-item 2 slot) (%list-item 3 slot)
            (cons (accessor-name name prefix slot) (%list-item 4 slot)))
      slot))

(defun checked-slot-value (form slot)
  (let ((type (%list-item 2 slot)))
    (if (eq type t) form `(let ((it ,form)) (if ,(type-test type) it (wrong-type it ',type))))))

;;; An accessor that the included structure has already is left to serve both.
(defun structure-accessors (name prefix slots representation index)
  (when slots
    (let* ((slot (car slots))
           (accessor (and (car slot) (accessor-name name prefix slot)))
           (record `(if (eq (%record-type structure) ',name) structure (checked-structure structure ',name)))
           (place (cond ((null representation) `(%structure-slot ,record ,index))
                        ((eq representation 'list) `(nth ,index structure))
                        (t `(aref structure ,index))))
           (later (structure-accessors name prefix (cdr slots) representation (+ index 1))))
      (cond ((or (null accessor) (among accessor (%list-item 4 slot))) later)
            (t `((defun ,accessor (structure) ,place)
                 ,@(and (not representation) `((eval-when (now) (%put-in-line ',accessor ',name ,index nil))))
                 ,@(and (not (%list-item 3 slot))
                        (slot-writer accessor name index
                                     (if representation
                                         `(setf ,place new)
                                         `(%set-structure-slot ,record ,index ,(checked-slot-value 'new slot)))
                                     (and (not representation) (eq (checked-slot-value 'new slot) 'new))))
                 ,@later))))))

(defun slot-writer (accessor name index form plain)
  `((defun (setf ,accessor) (new structure) ,form)
    ,@(and plain `((eval-when (now) (%put-in-line ',(%function-symbol `(setf ,accessor)) ',name ,index t))))))

;;; Constructors

(defun structure-constructors (name options slots representation)
  (let ((definitions nil))
    (dolist (option (if (structure-entry :constructor options) options '((:constructor))) definitions)
      (when (eq (car option) :constructor)
        (let ((constructor (if (cdr option) (car (cdr option)) (joined-name name "MAKE-" name))))
          (when constructor
            (push `(defun ,constructor
                       ,@(if (%list-tail 2 option)
                             (positional-constructor name (%list-item 2 option) slots representation)
                             (keyword-constructor name slots representation)))
                  definitions)))))))

(defun construction (name representation forms)
  (cond ((null representation) `(%record ',name ,@forms))
        ((eq representation 'list) `(list ,@forms))
        (t `(coerce (vector ,@forms) ',representation))))

;;; The variables are not the slots' names, which the default forms must not see.
(defun keyword-constructor (name slots representation)
  (let ((parameters nil) (forms nil))
    (dolist (slot (%reverse slots))
      (let ((variable (and (car slot) (temporary))) (default (%list-item 1 slot)))
        (when variable (push `((,(%keyword-for (car slot)) ,variable) ,default) parameters))
        (push (checked-slot-value (or variable default) slot) forms)))
    `((&key ,@parameters) ,(construction name representation forms))))

;;; An optional or keyword parameter with no default takes its slot's. An &aux with no value leaves its slot unchecked.
(defun positional-constructor (name lambda-list slots representation)
  (let ((section nil) (parameters nil) (bound nil) (unset nil))
    (dolist (parameter lambda-list)
      (let* ((head (if (consp parameter) (car parameter) parameter))
             (variable (if (consp head) (second head) head))
             (bare (or (atom parameter) (null (cdr parameter)))))
        (cond ((%lambda-keyword-p parameter) (setq section parameter))
              ((and bare (among section '(&optional &key)))
               (setq parameter (list head (second (structure-entry variable slots)))))
              ((and bare (eq section '&aux)) (push variable unset))
              ((not bare) (push (third parameter) bound)))
        (push variable bound)
        (push parameter parameters)))
    (list (%reverse parameters)
          (construction name representation
                        (each (lambda (slot)
                                (cond ((among (car slot) unset) (car slot))
                                      ((and (car slot) (among (car slot) bound)) (checked-slot-value (car slot) slot))
                                      (t (checked-slot-value (second slot) slot))))
                              slots)))))

;;; The other functions

(defun chosen-name (key options usual)
  (let ((option (structure-entry key options)))
    (if (cdr option) (car (cdr option)) usual)))

(defun structure-predicate (name options representation leading)
  (let* ((named (or (null representation) (structure-entry :named options)))
         (predicate (chosen-name :predicate options (and named (joined-name name name "-P")))))
    (cond ((null predicate) nil)
          ((null representation) `(defun ,predicate (x) (structure-typep x ',name)))
          (named `(defun ,predicate (x) (bears-name-p x ',representation ,(- leading 1) ',name)))
          (t (refuse-form "a structure with :type needs :named to have a predicate" name)))))

(defun structure-copier (name options representation)
  (let ((copier (chosen-name :copier options (joined-name name "COPY-" name))))
    (and copier `(defun ,copier (x) ,(if representation '(copy-seq x) `(copy-of-structure x ',name))))))

(defun structure-printer (name option)
  (and option
       `(register-structure-printer
         ',name
         ,(and (cdr option)
               `(lambda (x stream depth)
                  (funcall #',(car (cdr option)) x stream ,@(and (eq (car option) :print-function) '(depth))))))))
