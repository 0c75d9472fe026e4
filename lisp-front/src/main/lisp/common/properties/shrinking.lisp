;;; Shrinks a failure by editing its choices. An edit is kept if the property still fails in the same way, on choices
;;; that are fewer, or as many and smaller. Nothing here knows what they stand for.

;;; Every compiled program that prints a structure would hold the description that defstruct makes.
(defmacro define-plain-record (name &rest slots)
  (flet ((named (&rest parts) (%intern (join (mapcar #'symbol-name parts) "-"))))
    `(progn (defun ,(named 'make name) (&key ,@slots) (%record ',name ,@slots))
            ,@(loop for slot in slots for index from 0 collect `(defun ,(named name slot) (x) (%slot x ,index))))))

;;; The verdict is :holds, :no-input, :false, :stopped, or the type of an error. `words` say how a try that did not
;;; return ended.
(define-plain-record trial verdict choices spans inputs words printed cost)

(defvar *best* nil "The simplest trial that has failed.")
(defvar *retry* nil "Takes choices to a trial.")
(defvar *edits-tried* nil)
(defvar *effort-left* 0)

;;; Shrinking settles for what it has after this many quick tries, or fewer slow ones.
(defconstant +shrinking-effort+ 5000)

(defun best-choices () (trial-choices *best*))

(defun simpler-p (a b)
  (if (eql (length a) (length b))
      (let ((at (mismatch a b))) (and at (< (nth at a) (nth at b))))
      (< (length a) (length b))))

(defun improves-p (choices)
  (when (<= *effort-left* 0) (throw 'settled nil))
  (when (and (simpler-p choices (best-choices)) (not (gethash choices *edits-tried*)))
    (setf (gethash choices *edits-tried*) t)
    (let ((trial (funcall *retry* choices)))
      (decf *effort-left* (trial-cost trial))
      (when (and (eq (trial-verdict trial) (trial-verdict *best*)) (simpler-p (trial-choices trial) (best-choices)))
        (setq *best* trial)))))

(defun spliced (choices start end new) (append (subseq choices 0 start) new (nthcdr end choices)))
(defun with-choice (choices index new) (spliced choices index (1+ index) (list new)))

(defun each-span (edit)
  "Calls (edit start end) on each span, outermost first, and again on whatever takes the place of one that it improves."
  (let ((spans nil) (of nil) (index 0))
    (loop (unless (eq of *best*)
            (setq of *best*
                  spans (sort (coerce (trial-spans of) 'vector)
                              (lambda (a b)
                                (if (eql (first a) (first b)) (> (second a) (second b)) (< (first a) (first b)))))))
          (when (>= index (length spans)) (return))
          (unless (apply edit (aref spans index)) (incf index)))))

(defun each-choice (edit)
  (do ((index 0 (1+ index))) ((>= index (length (best-choices))))
    (unless (eql (nth index (best-choices)) 0) (funcall edit index))))

(defun cut-span (start end) (improves-p (spliced (best-choices) start end nil)))
(defun zero-span (start end)
  (improves-p (spliced (best-choices) start end (make-list (- end start) :initial-element 0))))

(defun promote-part (start end)
  "Puts a part of a value in place of the whole, as a tree needs."
  (loop for (from to) in (trial-spans *best*)
        thereis (and (<= start from) (<= to end) (< (- to from) (- end start))
                     (improves-p (spliced (best-choices) start end (subseq (best-choices) from to))))))

(defun cut-counted-span (start end)
  "Cuts out an item and lowers a choice shortly before it, which may be the length of its list."
  (loop for index from (1- start) downto (max 0 (- start 8))
        for choice = (nth index (best-choices))
        thereis (and (> choice 0) (improves-p (with-choice (spliced (best-choices) start end nil) index (1- choice))))))

(defun swap-with-next (start end)
  (loop with choices = (best-choices)
        for (from to) in (trial-spans *best*)
        thereis (and (eql from end)
                     (improves-p (spliced choices start to
                                          (append (subseq choices from to) (subseq choices start end)))))))

(defun join-lists (start end)
  "Cuts out the end of one list and the start of the next."
  (and (< end (length (best-choices))) (eql (nth (1- end) (best-choices)) 0) (cut-span (1- end) (1+ end))))

(defun lower (value edit)
  "Seeks the least n below the value for which (edit n) improves. Small steps pass the gaps that a filter leaves."
  (unless (loop for n below (min value 3) thereis (improves-p (funcall edit n)))
    (flet ((reaches (n) (loop for m from n downto (max 0 (- n 2)) when (improves-p (funcall edit m)) return m)))
      (do ((low 2) (high value)) ((<= high (1+ low)))
        (let* ((middle (min (floor (+ low high) 2) (* low low))) (reached (reaches middle)))
          (if reached (setq high reached) (setq low middle)))))))

(defun lower-choice (index)
  (let ((choices (best-choices))) (lower (nth index choices) (lambda (n) (with-choice choices index n)))))

(defun lower-equals (index)
  (let* ((choices (best-choices)) (value (nth index choices)))
    (when (and (> value 1) (eql (position value choices) index) (> (count value choices) 1))
      (lower value (lambda (n) (substitute n value choices))))))

(defun lower-with-later (index)
  "Lowers a choice while one shortly after it keeps their sum, or their difference."
  (loop for other from (1+ index) to (+ index 4)
        do (dolist (sign '(1 -1))
             (let* ((choices (best-choices)) (a (nth index choices)) (b (nth other choices)))
               (flet ((edit (n) (with-choice (with-choice choices index n) other (max 0 (+ b (* sign (- a n)))))))
                 (when (and b (> a 0) (improves-p (edit (1- a)))) (lower (1- a) #'edit)))))))

(defun shrunk (trial retry)
  (let ((*best* trial)
        (*retry* retry)
        (*edits-tried* (make-hash-table :test 'equal))
        (*effort-left* +shrinking-effort+))
    (catch 'settled
      (loop (let ((before *best*))
              (each-span #'cut-span)
              (each-span #'zero-span)
              (each-choice #'lower-equals)
              (each-choice #'lower-choice)
              (when (eq before *best*)
                (mapc #'each-span (list #'promote-part #'cut-counted-span #'join-lists #'swap-with-next))
                (each-choice #'lower-with-later))
              (when (eq before *best*) (return)))))
    *best*))
