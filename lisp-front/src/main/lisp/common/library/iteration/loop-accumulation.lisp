;;; The clauses of loop that accumulate. An accumulator is (name manner variable helper), and its name is nil
;;; if it is the loop's value. The manners are
;;;
;;;   total     a sum or a count
;;;   extreme   the greatest or least so far; the helper says whether there has been one
;;;   items     a list, kept in reverse until the loop ends
;;;   pieces    the same, but of lists to be appended
;;;   linked    a list that is whole at every moment; the helper is its last pair
;;;
;;; Only the last changes pairs, so it is kept for nconc and for lists that the loop looks at on the way.

(defun loop-accumulation (operation)
  (let* ((form (loop-form))
         (name (and (loop-takes :into) (loop-symbol)))
         (accumulator (loop-accumulator name operation (loop-type)))
         (variable (%list-item 2 accumulator))
         (helper (%list-item 3 accumulator)))
    (case (%list-item 1 accumulator)
      (items `(setq ,variable (cons ,form ,variable)))
      (total
       (if (eq operation :sum) `(setq ,variable (+ ,variable ,form)) `(if ,form (setq ,variable (+ ,variable 1)))))
      (extreme `(let ((new ,form))
                  (if (or (not ,helper) (,(if (eq operation :maximize) '> '<) new ,variable))
                      (setq ,variable new ,helper t))))
      (pieces `(setq ,variable (cons ,(loop-piece operation form) ,variable)))
      (t `(let ((new ,(loop-piece operation form)))
            (if ,helper (rplacd ,helper new) (setq ,variable new))
            (if (consp new) (setq ,helper (last new))))))))

(defun loop-piece (operation form)
  (case operation (:collect `(list ,form)) (:append `(copy-list ,form)) (t form)))

(defun loop-joined (pieces)
  (let ((whole (car pieces)))
    (dolist (piece (cdr pieces) whole)
      (setq whole (append piece whole)))))

(defun loop-accumulator (name operation type)
  (let ((manner (case operation ((:sum :count) 'total) ((:maximize :minimize) 'extreme) (t (loop-list-manner name)))))
    (dolist (old *loop-accumulators* (car (push (new-accumulator name manner type) *loop-accumulators*)))
      (when (eq (car old) name)
        (unless (eq (%list-item 1 old) manner)
          (loop-refuses "~A cannot share a result with the accumulations before it" operation))
        (return old)))))

(defun new-accumulator (name manner type)
  (loop-begins-bindings)
  (let* ((variable (loop-bind (or name (temporary))
                              (and (among manner '(total extreme)) (or (and type (loop-default type)) 0))))
         (result (case manner (items `(%reverse ,variable)) (pieces `(loop-joined ,variable)) (t variable))))
    (cond ((null name) (loop-gives 'accumulated result))
          ((consp result) (setq *loop-epilogue* `(,@*loop-epilogue* (setq ,name ,result)))))
    (list name manner variable (and (among manner '(extreme linked)) (loop-temporary nil)))))

;;; Looks through the whole loop. A special variable can be seen from any function that the loop calls.
(defun loop-list-manner (name)
  (let ((manner 'items) (word nil))
    (dolist (x *loop-clauses* (if (and name (%special-p name)) 'linked manner))
      (when (and name (not (eq word (if (consp x) :finally :into))) (mentions-p x name))
        (return 'linked))
      (when (atom x)
        (case (setq word (loop-word x))
          ((:append :appending) (setq manner 'pieces))
          ((:nconc :nconcing) (return 'linked)))))))

(defun mentions-p (form name)
  (if (consp form) (or (mentions-p (car form) name) (mentions-p (cdr form) name)) (eq form name)))
