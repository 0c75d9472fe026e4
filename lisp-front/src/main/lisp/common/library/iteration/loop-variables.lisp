;;; The clauses of loop that bind and step variables: with, for and repeat.

;;; Variables

;;; The variables of one clause, and of those that `and` joins to it, are bound in parallel.
(defun loop-begins-bindings () (push nil *loop-bindings*))

(defun loop-bind (variable form)
  (unless (symbolp variable) (loop-refuses "a variable is needed in place of ~S" variable))
  (when (among variable *loop-variables*) (loop-refuses "the variable ~S is bound twice" variable))
  (push variable *loop-variables*)
  (setq *loop-bindings* `(((,variable ,form) ,@(car *loop-bindings*)) ,@(cdr *loop-bindings*)))
  variable)

(defun loop-temporary (form) (loop-bind (temporary) form))

;;; A type changes nothing but the value that a variable has at first.
(defun loop-type (&optional pattern)
  (let ((next (car *loop-unread*)))
    (cond ((loop-takes :of-type) (loop-form))
          ((if (consp next)
               (consp pattern)
               (among next
                      '(fixnum float t nil integer number rational double-float character string symbol list vector)))
           (pop *loop-unread*)))))

(defun loop-default (type)
  (case (if (consp type) (car type) type)
    ((fixnum integer unsigned-byte signed-byte mod bit rational real number) 0)
    ((float double-float single-float short-float long-float) (float 0))
    ((string simple-string) "")
    ((vector simple-vector) (vector))))

(defun loop-bind-pattern (pattern type)
  (cond ((consp pattern)
         (loop-bind-pattern (car pattern) (if (consp type) (car type) type))
         (loop-bind-pattern (cdr pattern) (if (consp type) (cdr type) type)))
        (pattern (loop-bind pattern (and type (loop-default type))))))

;;; Items that are missing are nil, and those left over are ignored.
(defun loop-assignment (pattern form)
  (cond ((null pattern) `(progn ,form))
        ((atom pattern) `(setq ,pattern ,form))
        (t `(let ((whole ,form))
              ,(and (car pattern) (loop-assignment (car pattern) '(car whole)))
              ,(and (cdr pattern) (loop-assignment (cdr pattern) '(cdr whole)))))))

(defun loop-bind-parts (pattern form)
  (cond ((consp pattern)
         (loop-bind-parts (car pattern) `(car ,form))
         (loop-bind-parts (cdr pattern) `(cdr ,form)))
        (pattern (loop-bind pattern form))))

(defun loop-with ()
  (let ((wholes nil))
    (loop-begins-bindings)
    (do ((more t (loop-takes :and))) ((not more))
      (let* ((pattern (loop-form)) (type (loop-type pattern)))
        (cond ((not (loop-takes :=)) (loop-bind-pattern pattern type))
              ((listp pattern) (push (cons pattern (loop-temporary (loop-form))) wholes))
              (t (loop-bind pattern (loop-form))))))
    (when wholes (loop-begins-bindings))
    (dolist (whole wholes) (loop-bind-parts (car whole) (cdr whole)))))

(defun loop-repeat ()
  (loop-begins-bindings)
  (let ((left (loop-temporary (loop-form))))
    (loop-step `(if (> ,left 0) (setq ,left (- ,left 1)) (go loop-end)))))

;;; Drivers. Each `for` gives (exhausted first later afterwards). The first is a test for the end.
;;; The next two are the (pattern . form) to assign in the first turn and in later ones, and the last is a
;;; form to follow that. Any may be nil.

(defun loop-for ()
  (when *loop-body* (loop-error "`for` must come before the body"))
  (loop-begins-bindings)
  (let ((drivers (loop-drivers)) (firsts nil) (laters nil) (alike t))
    (dolist (driver drivers)
      (let ((first (%list-item 1 driver)) (later (%list-item 2 driver)))
        (when (car driver) (loop-step `(if ,(car driver) (go loop-end))))
        (when first (push first firsts))
        (when later (push later laters))
        (unless (eq first later) (setq alike nil))))
    (when laters
      (let ((later (loop-assignments (%reverse laters))))
        (push later *loop-later-steps*)
        (when firsts (push (if alike later (loop-assignments (%reverse firsts))) *loop-first-steps*))))
    (dolist (driver drivers)
      (when (%list-item 3 driver) (loop-step (%list-item 3 driver))))))

(defun loop-assignments (steps)
  (let ((form (cdr (car steps))))
    (loop-assignment (car (car steps)) (if (cdr steps) `(prog1 ,form ,(loop-assignments (cdr steps))) form))))

(defun loop-drivers ()
  (let* ((pattern (loop-form))
         (type (loop-type pattern))
         (driver (if (loop-counting-word (loop-next-word))
                     (loop-counting pattern type)
                     (loop-traversal pattern type (loop-word (loop-form))))))
    (cons driver (and (loop-takes :and) (loop-drivers)))))

(defun loop-traversal (pattern type word)
  (loop-bind-pattern pattern type)
  (case word
    (:in (loop-in pattern (loop-form)))
    (:= (let ((first (cons pattern (loop-form))))
          (list nil first (if (loop-takes :then) (cons pattern (loop-form)) first))))
    (:across (loop-across pattern))
    (:on (loop-on pattern))
    (:being (loop-being pattern))
    (t (loop-refuses "`for` cannot go on with ~A" word))))

(defun loop-successor (tail)
  (if (loop-takes :by) `(funcall ,(loop-temporary (loop-form)) ,tail) `(cdr ,tail)))

(defun loop-in (pattern list)
  (let* ((tail (loop-temporary list)) (step `(,pattern car ,tail)))
    (list `(null ,tail) step step `(setq ,tail ,(loop-successor tail)))))

;;; A lone variable is stepped after the body, which may have changed it or its list.
(defun loop-on (pattern)
  (let ((tail (loop-temporary (loop-form))))
    (if (listp pattern)
        (let ((step (cons pattern tail)))
          (list `(atom ,tail) step step `(setq ,tail ,(loop-successor tail))))
        (progn (push `(setq ,pattern ,tail) *loop-prologue*)
               (list nil nil (cons pattern (loop-successor pattern)) `(if (atom ,pattern) (go loop-end)))))))

(defun loop-length (vector) (if (vectorp vector) (length vector) (wrong-type vector 'vector)))

(defun loop-across (pattern)
  (let* ((vector (loop-temporary (loop-form)))
         (index (loop-temporary 0))
         (limit (loop-temporary 0))
         (step `(,pattern aref ,vector ,index)))
    (push `(setq ,limit (loop-length ,vector)) *loop-first-steps*)
    (list `(>= ,index ,limit) step step `(setq ,index (+ ,index 1)))))

(defun loop-entries (table) (if (hash-table-p table) (table-entries table) (wrong-type table 'hash-table)))

(defun loop-being (pattern)
  (or (loop-takes :the) (loop-takes :each) (loop-error "`being` needs `the` or `each`"))
  (let ((keys (case (loop-word (loop-form))
                ((:hash-key :hash-keys) t)
                ((:hash-value :hash-values) nil)
                ((:symbol :symbols :present-symbol :present-symbols :external-symbol :external-symbols)
                 (not-in-dialect "a loop over a package"))
                (t (loop-error "`being` needs hash-keys or hash-values"))))
        (table (if (or (loop-takes :of) (loop-takes :in)) (loop-form) (loop-error "`being` needs `of` or `in`")))
        (other nil))
    (when (loop-takes :using)
      (let ((phrase (loop-form)))
        (unless (and (consp phrase) (consp (cdr phrase)) (eq (loop-word (car phrase)) (if keys :hash-value :hash-key)))
          (loop-refuses "`using` cannot take ~S here" phrase))
        (loop-bind-pattern (setq other (car (cdr phrase))) nil)))
    (loop-in (if keys (cons pattern other) (cons other pattern)) `(loop-entries ,table))))

;;; Counting

;;; (role direction exclusive)
(defun loop-counting-word (word)
  (case word
    (:from '(start)) (:to '(limit)) (:below '(limit up t)) (:by '(step))
    (:upto '(limit up)) (:downto '(limit down)) (:above '(limit down t))
    (:upfrom '(start up)) (:downfrom '(start down))))

(defun loop-stride (x) (if (and (realp x) (> x 0)) x (wrong-type x '(real (0)))))

(defun loop-counting (variable type)
  (let ((variable (or variable (temporary))) (step 1) roles direction limit exclusive)
    (do ((meaning (loop-counting-word (loop-next-word)) (loop-counting-word (loop-next-word))))
        ((null meaning))
      (let ((word (loop-form)) (form (loop-form)) (role (car meaning)) (way (%list-item 1 meaning)))
        (when (or (among role roles) (and way direction (not (eq way direction))))
          (loop-refuses "~A is at odds with the rest of its clause" word))
        (setq roles (cons role roles) direction (or way direction))
        (case role
          (start (loop-bind variable form))
          (limit (setq limit (if (integerp form) form (loop-temporary form)) exclusive (%list-item 2 meaning)))
          (t (setq step (if (and (integerp form) (> form 0)) form (loop-temporary `(loop-stride ,form))))))))
    (let ((down (eq direction 'down)))
      (unless (among 'start roles)
        (when down (loop-error "counting down needs a place to start"))
        (loop-bind variable (or (and type (loop-default type)) 0)))
      (list nil nil `(,variable ,(if down '- '+) ,variable ,step)
            (and limit
                 `(if (,(if down (if exclusive '<= '<) (if exclusive '>= '>)) ,variable ,limit) (go loop-end)))))))
