;;; The directives of `format` that print any object, a character, or white space.

;;; The padding is `least` characters, and then `step` more at a time until the width is reached.
(defun put-padded (text width step least pad on-left stream)
  (let* ((least (max least 0))
         (lacking (- width (length text) least))
         (count (if (> lacking 0) (+ least (* step (ceiling lacking step))) least)))
    (unless on-left (put text stream))
    (put-copies count pad stream)
    (when on-left (put text stream))))

(defmacro define-object-directive (name printer to-string)
  `(define-directive ,name ((width size 0) (step step 1) (least integer 0) (pad character #\Space))
     (let ((object (next-argument directive)))
       (cond ((and colon (null object)) (put-padded "()" width step least pad at stream))
             ((null (directive-parameters directive)) (,printer object stream))
             (t (put-padded (,to-string object) width step least pad at stream))))))

(define-object-directive format-aesthetic princ princ-to-string)
(define-object-directive format-standard prin1 prin1-to-string)

(define-directive format-character ()
  (let ((character (next-argument directive)))
    (cond ((not (characterp character)) (misdirected directive "~S is not a character" character))
          (colon (put (or (%character-name character) character) stream))
          (at (prin1 character stream))
          (t (put character stream)))))

(define-directive format-plural ()
  (when colon (go-to-argument (- (argument-position) 1) directive))
  (put (if (eql (next-argument directive) 1) (if at "y" "") (if at "ies" "s")) stream))

(define-directive format-newlines ((count integer 1))
  (when (or colon at) (refuse-modifiers directive))
  (put-copies count #\Newline stream))

(define-directive format-fresh-line ((count integer 1))
  (when (or colon at) (refuse-modifiers directive))
  (when (> count 0)
    (fresh-line stream)
    (put-copies (- count 1) #\Newline stream)))

(define-directive format-tildes ((count integer 1))
  (when (or colon at) (refuse-modifiers directive))
  (put-copies count #\~ stream))

;;; The blanks after it were dropped when the string was read.
(define-directive format-line-break ()
  (when (and colon at) (refuse-modifiers directive))
  (when at (put #\Newline stream)))

;;; With a colon it is for the pretty printer, and elsewhere does nothing.
(define-directive format-tab ((goal integer 1) (step integer 1))
  (let ((column (output-column stream)))
    (put-copies (cond (colon 0)
                      (at (if (> step 0) (- (* step (ceiling (+ column goal) step)) column) goal))
                      ((< column goal) (- goal column))
                      ((= step 0) 0)
                      (t (- step (rem (- column goal) step))))
                #\Space stream)))

(define-directive format-case ()
  (let* ((sink (string-sink (output-column stream)))
         (escape (obey (car (directive-clauses directive)) sink))
         (text (sink-text sink)))
    (put (cond ((and colon at) (string-upcase text))
               (colon (string-capitalize text))
               (at (capitalize-first-word text))
               (t (string-downcase text)))
         stream)
    (return-from format-case escape)))

(defun capitalize-first-word (text)
  (let ((start (position-if #'alphanumericp text)))
    (if start (string-upcase (string-downcase text) :start start :end (+ start 1)) text)))
