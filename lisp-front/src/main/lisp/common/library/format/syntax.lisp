;;; Reads a control string of `format` into a list of pieces, each a string or a directive. One that opens
;;; a bracket holds the clauses inside it, each a list of pieces, and the directives that end them.

;;; primitives/format.k makes these records. A letter is a capital. A parameter is an integer, a character,
;;; nil if it is omitted, `from-argument` for V, or `argument-count` for #.
(defmacro directive-letter (directive) `(%slot ,directive 0))
(defmacro directive-parameters (directive) `(%slot ,directive 1))
(defmacro directive-colon (directive) `(%slot ,directive 2))
(defmacro directive-at (directive) `(%slot ,directive 3))
(defmacro directive-control (directive) `(%slot ,directive 4))
(defmacro directive-index (directive) `(%slot ,directive 5))
(defmacro directive-clauses (directive) `(%slot ,directive 6))
(defmacro directive-enders (directive) `(%slot ,directive 7))

;;; The line of the control string that has this index, with a caret under it.
(defun place-in-control (control index)
  (let* ((newline (position #\Newline control :end index :from-end t))
         (start (max (if newline (+ newline 1) 0) (- index 70)))
         (end (min (or (position #\Newline control :start index) (length control)) (+ index 30))))
    (%concatenate (list (subseq control start end) (string #\Newline) "  "
                        (make-string (- index start) :initial-element #\Space) "^"))))

(defun misdirected (directive complaint &rest arguments) (refuse-format nil directive complaint arguments))

;;; The control string is wrong, whatever the arguments are.
(defun miswritten (directive complaint &rest arguments)
  (refuse-format (directive-control directive) directive complaint arguments))

(defun refuse-format (culprit directive complaint arguments)
  (fail-by culprit 'simple-error "error in FORMAT: ~A~%  ~A"
           (apply #'format nil complaint arguments)
           (place-in-control (directive-control directive) (directive-index directive))))

;;; A function may stand for a control string.
(defun parse-control (control)
  (cond ((stringp control)
         (multiple-value-bind (pieces rest) (parse-clause (%control-pieces control))
           (when rest
             (miswritten (car rest) "this ~~~A is not inside brackets that it could end" (directive-letter (car rest))))
           pieces))
        ((functionp control) (list control))
        (t (wrong-type control '(or string function)))))

;;; Takes the pieces as they were scanned. Gives those of one clause, and the rest from the directive that ends it.
(defun parse-clause (rest)
  (do ((pieces nil))
      ((null rest) (values (reverse pieces) nil))
    (let ((piece (car rest)))
      (case (if (stringp piece) t (directive-letter piece))
        ((#\; #\] #\} #\)) (return (values (reverse pieces) rest)))
        ((#\[ #\{ #\() (multiple-value-setq (piece rest) (parse-brackets rest)))
        ((nil) (miswritten piece "the string ends inside this directive")))
      (push piece pieces)
      (pop rest))))

;;; Gives the opening bracket with its clauses, and the rest from the closing one.
(defun parse-brackets (rest)
  (do* ((opener (car rest))
        (closer (case (directive-letter opener) (#\[ #\]) (#\{ #\}) (t #\))))
        (clauses nil)
        (enders nil))
       ((eql (directive-letter (car rest)) closer)
        (values (%make-record 'directive (append (%slots opener) (list (reverse clauses) (reverse enders)))) rest))
    (multiple-value-bind (pieces later) (parse-clause (cdr rest))
      (let ((letter (and later (directive-letter (car later)))))
        (cond ((null later) (miswritten opener "this ~~~A is never closed" (directive-letter opener)))
              ((not (or (eql letter closer) (and (eql letter #\;) (eql closer #\]))))
               (miswritten (car later) "~~~A was expected before this ~~~A" closer letter))))
      (push pieces clauses)
      (push (car later) enders)
      (setq rest later))))
