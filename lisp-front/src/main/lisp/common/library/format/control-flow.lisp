;;; The directives of `format` that choose, repeat, stop, or move among the arguments.

(defun argument-position () (- (length *all-arguments*) (length *arguments*)))

(defun go-to-argument (position directive)
  (unless (<= 0 position (length *all-arguments*))
    (misdirected directive "there is no argument ~D to go to, counting from 0" position))
  (setq *arguments* (nthcdr position *all-arguments*)))

(define-directive format-jump ((count integer))
  (cond ((and colon at) (refuse-modifiers directive))
        (at (go-to-argument (or count 0) directive))
        (colon (go-to-argument (- (argument-position) (or count 1)) directive))
        (t (dotimes (i (or count 1)) (next-argument directive)))))

(define-directive format-choice ((index t))
  (let ((clauses (directive-clauses directive)))
    (flet ((expect-clauses (count)
             (unless (= (length clauses) count) (miswritten directive "this directive needs ~R clause~:P" count))))
      (return-from format-choice
        (obey (cond ((and colon at) (refuse-modifiers directive))
                    (colon (expect-clauses 2)
                           (if (next-argument directive) (car (cdr clauses)) (car clauses)))
                    (at (expect-clauses 1)
                        (and (or (car *arguments*) (next-argument directive)) (car clauses)))
                    (t (numbered-clause (or index (next-argument directive)) directive)))
              stream)))))

;;; After ~:; comes the clause for any other number.
(defun numbered-clause (index directive)
  (unless (integerp index) (misdirected directive "~S is not an integer" index))
  (do ((clauses (directive-clauses directive) (cdr clauses))
       (enders (directive-enders directive) (cdr enders))
       (number 0 (+ number 1)))
      ((or (null clauses) (= number index)) (car clauses))
    (when (and (directive-colon (car enders)) (cdr clauses))
      (when (cdr (cdr clauses)) (miswritten (car enders) "only the last clause may follow ~~:;"))
      (return (car (cdr clauses))))))

;;; Within ~:{, the lists of arguments that are still to come.
(defvar *later-lists* 'none)

(define-directive format-escape ((a t) (b t) (c t))
  (when at (refuse-modifiers directive))
  (when (and colon (eq *later-lists* 'none)) (misdirected directive "~~:^ must be inside ~~:{"))
  (when (cond (c (if (characterp c) (char<= a b c) (<= a b c)))
              (b (eql a b))
              (a (eql a 0))
              (t (null (if colon *later-lists* *arguments*))))
    (return-from format-escape directive)))

(defun list-argument (directive)
  (let ((list (next-argument directive)))
    (if (listp list) list (wrong-type list 'list))))

(define-directive format-iteration ((limit t))
  (unless (or (null limit) (integerp limit)) (misdirected directive "the parameter ~S should be an integer" limit))
  (let ((pieces (or (car (directive-clauses directive)) (parse-control (next-argument directive)))))
    (if at
        (iterate-pieces pieces limit directive stream)
        (let ((list (list-argument directive)))
          (let ((*arguments* list) (*all-arguments* list))
            (iterate-pieces pieces limit directive stream))))))

;;; What the pieces do depends only on the arguments that are left. So if those are ever as they were at
;;; `mark`, which is renewed whenever the count doubles, there would be no end.
(defun iterate-pieces (pieces limit directive stream)
  (do ((at-least-once (directive-colon (car (directive-enders directive))) nil)
       (count 0 (+ count 1))
       (renewal 1)
       (mark nil))
      ((or (and limit (>= count limit)) (and (null *arguments*) (not at-least-once))))
    (when (and mark (eq *arguments* mark) (or (null limit) (> limit +widest-field+)))
      (misdirected directive "this would never use up its arguments"))
    (when (= count renewal) (setq mark *arguments* renewal (* 2 count)))
    (when (if (directive-colon directive) (obey-with-sublist pieces directive stream) (obey pieces stream))
      (return))))

;;; Here ~^ ends only the one step, and ~:^ ends them all.
(defun obey-with-sublist (pieces directive stream)
  (let ((list (and *arguments* (list-argument directive))))
    (let ((*later-lists* *arguments*) (*arguments* list) (*all-arguments* list))
      (let ((escape (obey pieces stream)))
        (and escape (directive-colon escape))))))
