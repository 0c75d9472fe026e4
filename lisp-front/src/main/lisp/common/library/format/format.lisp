;;; `format` obeys the pieces of its control string in turn. Each directive is a function of its own, in the
;;; files that follow, so a program pays only for those that it uses.

;;; The arguments that are left, and all of them, for ~* to go back in.
(defvar *arguments* nil)
(defvar *all-arguments* nil)

;;; The most that a width, a count or a number of digits may be.
(defconstant +widest-field+ 1000000)

(defun format (destination control &rest arguments)
  (let ((text (and (null *style*) (%format-plainly control arguments))))
    (cond ((not text) (format-in-full destination control arguments))
          ((null destination) text)
          (t (put text (if (eq destination t) *standard-output* (format-stream destination)))
             nil))))

(defun format-stream (destination)
  (cond ((streamp destination) destination)
        ((null destination) (string-sink))
        ((eq destination t) *standard-output*)
        ((stringp destination) (string-filler destination))
        (t (wrong-type destination '(or stream boolean string)))))

(defun format-in-full (destination control arguments)
  (let ((stream (format-stream destination))
        (*arguments* arguments)
        (*all-arguments* arguments))
    (obey (parse-control control) stream)
    (and (null destination) (sink-text stream))))

;;; Gives nil, or the ~^ that has stopped it.
(defun obey (pieces stream)
  (dolist (piece pieces nil)
    (cond ((stringp piece) (put piece stream))
          ((functionp piece) (setq *arguments* (apply piece stream *arguments*)))
          (t (let ((escape (obey-directive piece stream)))
               (when escape (return escape)))))))

(defun obey-directive (directive stream)
  (case (directive-letter directive)
    (#\A (format-aesthetic directive stream))
    (#\% (format-newlines directive stream))
    (#\D (format-decimal directive stream))
    (#\S (format-standard directive stream))
    (#\^ (format-escape directive stream))
    (#\{ (format-iteration directive stream))
    (#\F (format-fixed directive stream))
    (#\& (format-fresh-line directive stream))
    (#\[ (format-choice directive stream))
    (#\C (format-character directive stream))
    (#\T (format-tab directive stream))
    (#\( (format-case directive stream))
    (#\$ (format-money directive stream))
    (#\E (format-exponential directive stream))
    (#\B (format-binary directive stream))
    (#\O (format-octal directive stream))
    (#\X (format-hexadecimal directive stream))
    (#\R (format-radix directive stream))
    (#\P (format-plural directive stream))
    (#\* (format-jump directive stream))
    (#\~ (format-tildes directive stream))
    (#\Newline (format-line-break directive stream))
    (t (refuse-directive directive))))

(defun refuse-directive (directive)
  (let ((letter (directive-letter directive)))
    (if (find letter "GWI_<>/?|")
        (fail-by (directive-control directive) 'simple-error "the directive ~~~A of FORMAT is not in this dialect"
                 letter)
        (miswritten directive "there is no directive ~~~:C" letter))))

(defun next-argument (directive)
  (if (consp *arguments*)
      (pop *arguments*)
      (refuse-format (if (find #\{ (directive-control directive)) nil 'call)
                     directive "no argument is left for this directive" nil)))

;;; The kind is `character`, `integer`, `size` for one that is not negative, `step` for one that is
;;; positive, or t for any value.
(defun checked-parameter (parameter kind default directive)
  (let ((value (case parameter
                 (from-argument (next-argument directive))
                 (argument-count (length *arguments*))
                 (t parameter))))
    (cond ((null value) default)
          ((eq kind t) value)
          ((eq kind 'character)
           (if (characterp value) value (misdirected directive "the parameter ~S should be a character" value)))
          ((not (integerp value)) (misdirected directive "the parameter ~S should be an integer" value))
          ((> (abs value) +widest-field+)
           (misdirected directive "the parameter ~D is beyond the limit of ~:D" value +widest-field+))
          ((and (eq kind 'size) (< value 0)) (misdirected directive "the parameter ~D should not be negative" value))
          ((and (eq kind 'step) (< value 1)) (misdirected directive "the parameter ~D should be positive" value))
          (t value))))

(defun refuse-modifiers (directive)
  (miswritten directive "this directive does not take ~:[~;:~]~:[~;@~]" (directive-colon directive)
              (directive-at directive)))

;;; Each parameter is (name kind default). The body also sees `directive`, `stream`, `colon` and `at`. The
;;; function gives nil, unless the body returns from it with a ~^ that is to stop the pieces around it.
(defmacro define-directive (name parameters &body body)
  `(defun ,name (directive stream)
     (let* ((given (directive-parameters directive))
            (colon (directive-colon directive))
            (at (directive-at directive))
            ,@(mapcar (lambda (parameter)
                        (destructuring-bind (name kind &optional default) parameter
                          `(,name (if given (checked-parameter (pop given) ',kind ,default directive) ,default))))
                      parameters))
       (declare (ignorable colon at))
       (when given (miswritten directive "this directive takes at most ~D parameter~:P" ,(length parameters)))
       ,@body
       nil)))
