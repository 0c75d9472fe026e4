;;; The loop macro. Its clauses are read from left to right, and each adds to the parts of one tagbody:
;;;
;;;   (block name (let ... (tagbody prologue first-steps next body later-steps (go next) end) epilogue result))
;;;
;;; Each part is gathered in reverse. Nothing is changed in place, since that would slow every later `car`.

(defvar *loop-clauses*)
(defvar *loop-unread*)
(defvar *loop-name*)
(defvar *loop-variables*)
(defvar *loop-bindings*)
(defvar *loop-prologue*)
(defvar *loop-first-steps*)
(defvar *loop-later-steps*)
(defvar *loop-body*)
(defvar *loop-epilogue*)
(defvar *loop-accumulators*)

;;; Nil, or (kind . form), where the kind is `accumulated` or `tested`.
(defvar *loop-result*)

(defmacro loop-finish () '(go loop-end))

(defmacro loop (&rest clauses)
  (if (dolist (clause clauses t) (when (atom clause) (return nil)))
      `(block nil (tagbody loop-next ,@clauses (go loop-next)))
      (let ((*loop-clauses* clauses) (*loop-unread* clauses)
            *loop-name* *loop-variables* *loop-bindings* *loop-prologue* *loop-first-steps* *loop-later-steps*
            *loop-body* *loop-epilogue* *loop-accumulators* *loop-result*)
        (when (loop-takes :named) (setq *loop-name* (loop-symbol)))
        (do () ((null *loop-unread*) (assemble-loop))
          (loop-clause (loop-word (loop-form)))))))

;;; The steps with which every turn ends are written once, after the label.
(defun assemble-loop ()
  (let ((first *loop-first-steps*) (later *loop-later-steps*) (turn (%reverse *loop-body*)))
    (do () ((not (and first (eq (car first) (car later)))))
      (setq turn (cons (car first) turn) first (cdr first) later (cdr later)))
    (let ((form `(progn (tagbody ,@(%reverse *loop-prologue*) ,@(%reverse first)
                           loop-next ,@turn ,@(%reverse later) (go loop-next)
                           loop-end)
                        ,@(%reverse *loop-epilogue*)
                        ,(cdr *loop-result*))))
      (dolist (bindings *loop-bindings* `(block ,*loop-name* ,form))
        (setq form `(let ,(%reverse bindings) ,form))))))

;;; Reading clauses

(defun loop-error (cause)
  (refuse-form cause (cons 'loop *loop-clauses*)))

(defun loop-refuses (control datum)
  (loop-error (format nil control datum)))

;;; A loop keyword is known by its name alone.
(defun loop-word (x) (if (symbolp x) (%keyword-for x) x))

(defun loop-next-word () (loop-word (car *loop-unread*)))

(defun loop-form ()
  (unless *loop-unread* (loop-error "the loop ends in the middle of a clause"))
  (pop *loop-unread*))

(defun loop-takes (word)
  (when (eq (loop-next-word) word)
    (pop *loop-unread*)
    t))

(defun loop-symbol ()
  (let ((x (loop-form)))
    (if (symbolp x) x (loop-refuses "a name is needed in place of ~S" x))))

(defun loop-compound-forms ()
  (let ((forms (list (loop-form))))
    (when (atom (car forms)) (loop-refuses "a compound form is needed in place of ~S" (car forms)))
    (do () ((atom (car *loop-unread*)) (as-one-form (%reverse forms)))
      (push (pop *loop-unread*) forms))))

(defun loop-clause (word)
  (case word
    ((:for :as) (loop-for))
    (:with (loop-with))
    (:repeat (loop-repeat))
    (:while (loop-guard `(if ,(loop-form) nil (go loop-end))))
    (:until (loop-guard `(if ,(loop-form) (go loop-end))))
    ((:always :never :thereis) (push (loop-test word (loop-form)) *loop-body*))
    (:initially (push (loop-compound-forms) *loop-prologue*))
    (:finally (push (loop-compound-forms) *loop-epilogue*))
    (t (let ((form (loop-action word))) (push form *loop-body*)))))

;;; The form for one of the clauses that a conditional can govern.
(defun loop-action (word)
  (case word
    ((:do :doing) (loop-compound-forms))
    ((:collect :collecting) (loop-accumulation :collect))
    ((:if :when) (loop-conditional t))
    (:unless (loop-conditional nil))
    (:return `(return-from ,*loop-name* ,(loop-form)))
    ((:sum :summing) (loop-accumulation :sum))
    ((:count :counting) (loop-accumulation :count))
    ((:append :appending) (loop-accumulation :append))
    ((:nconc :nconcing) (loop-accumulation :nconc))
    ((:maximize :maximizing) (loop-accumulation :maximize))
    ((:minimize :minimizing) (loop-accumulation :minimize))
    (t (loop-refuses "no clause can begin here with ~A" word))))

;;; Conditions

(defun loop-step (form)
  (push form *loop-first-steps*)
  (push form *loop-later-steps*))

;;; A test that comes before the body takes its turn among the steps.
(defun loop-guard (form)
  (if *loop-body* (push form *loop-body*) (loop-step form)))

(defun loop-gives (kind form)
  (cond ((null *loop-result*) (setq *loop-result* (cons kind form)))
        ((not (eq (car *loop-result*) kind))
         (loop-error "always, never and thereis can go only with accumulations that have `into`"))
        (form (setq *loop-result* (cons kind form)))))

(defun loop-test (word form)
  (loop-gives 'tested (not (eq word :thereis)))
  (case word
    (:always `(if ,form nil (return-from ,*loop-name* nil)))
    (:never `(if ,form (return-from ,*loop-name* nil)))
    (t `(let ((found ,form)) (if found (return-from ,*loop-name* found))))))

(defun loop-actions ()
  (let ((form (loop-action (loop-word (loop-form)))))
    (if (loop-takes :and) `(progn ,form ,(loop-actions)) form)))

;;; Only the first clause can have `it` for its form.
(defun loop-conditional (sense)
  (let* ((test (loop-form))
         (it (and (eq (loop-word (%list-item 1 *loop-unread*)) :it) (temporary))))
    (when it (setq *loop-unread* (list* (car *loop-unread*) it (%list-tail 2 *loop-unread*))))
    (let* ((then (loop-actions))
           (else (and (loop-takes :else) (loop-actions)))
           (branches (if sense (list then else) (list else then))))
      (loop-takes :end)
      (if it `(let ((,it ,test)) (if ,it ,@branches)) `(if ,test ,@branches)))))
