;;; Streams, and writing text to them. A stream is a record, and its kind says what its target is:
;;;
;;;   terminal   standard output, which gathers in the machine
;;;   channel    the port of a file that is being written, or of standard error
;;;   sink       the text that a string stream has gathered
;;;   filler     a string with a fill pointer
;;;   source     the port of standard input, a file or a string that is being read
;;;   closed     nothing

(defun new-stream (kind target name) (%record 'stream kind target 0 name))

(defmacro stream-kind (stream) `(%slot ,stream 0))
(defmacro stream-target (stream) `(%slot ,stream 1))

;;; A channel's present column, or the one at which a sink's text begins.
(defmacro stream-column (stream) `(%slot ,stream 2))

;;; Nil for a string stream.
(defmacro stream-name (stream) `(%slot ,stream 3))

(defun streamp (x) (eq (%record-type x) 'stream))

(defconstant +terminal+ (new-stream 'terminal 0 "standard output"))
(defconstant +keyboard+ (new-stream 'source 0 "standard input"))

(defvar *standard-output* +terminal+)
(defvar *standard-input* +keyboard+)
(defvar *error-output* (new-stream 'channel -1 "standard error"))

(defun misused-stream (stream purpose)
  (cond ((not (streamp stream)) (wrong-type stream 'stream))
        ((eq (stream-kind stream) 'closed) (error "~S is closed" stream))
        (t (fail 'type-error "~S is not a stream for ~A" stream purpose))))

(defmacro output-stream (designator)
  `(cond ((null ,designator) *standard-output*)
         ((eq ,designator t) +terminal+)
         (t ,designator)))

;;; The value of a request to the driver, unless it is refused.
(defmacro or-file-error (request &optional culprit)
  `(multiple-value-bind (answer reason) ,request
     (if reason (fail-by ',culprit 'file-error "~A" reason) answer)))

;;; All output comes through here. The text is a string or a character.
(defun put (text stream)
  (unless (and (eq stream +terminal+) (%show text))
    (put-elsewhere text stream)))

(defun put-elsewhere (text stream)
  (case (and (streamp stream) (stream-kind stream))
    (sink (%set-slot stream 1 (%gather text (stream-target stream))))
    (terminal (%send text 0))
    (channel (put-in-channel text stream))
    (filler (put-in-string text (stream-target stream)))
    (t (misused-stream stream "output"))))

(defun put-in-channel (text stream)
  (or-file-error (%send text (stream-target stream)) device)
  (%set-slot stream 2 (%column-after text (stream-column stream))))

(defun put-in-string (text string)
  (dolist (character (if (characterp text) (list text) (%string-to-list text)))
    (vector-push-extend character string)))

(defun put-copies (count character stream)
  (when (> count 0) (put (if (= count 1) character (%make-string count character)) stream)))

(defun output-column (stream)
  (case (and (streamp stream) (stream-kind stream))
    (terminal (%terminal-column))
    (sink (%gathered-column (stream-target stream) (stream-column stream)))
    (channel (stream-column stream))
    (filler (%column-after (stream-target stream) 0))
    (t (misused-stream stream "output"))))

;;; A line may be long, so this does not measure it.
(defun at-line-start-p (stream)
  (case (and (streamp stream) (stream-kind stream))
    (terminal (%terminal-fresh-p))
    (sink (%gathered-fresh-p (stream-target stream) (stream-column stream)))
    (t (= (output-column stream) 0))))

(defun terpri (&optional stream)
  (put #\Newline (output-stream stream))
  nil)

(defun fresh-line (&optional stream)
  (let ((stream (output-stream stream)))
    (unless (at-line-start-p stream)
      (put #\Newline stream)
      t)))

(defun write-char (character &optional stream)
  (unless (characterp character) (wrong-type character 'character))
  (put character (output-stream stream))
  character)

(defun string-between (string &key (start 0) end)
  (unless (stringp string) (wrong-type string 'string))
  (subseq string start end))

(defmacro text-to-write (string bounds)
  `(if (and (null ,bounds) (stringp ,string)) ,string (apply #'string-between ,string ,bounds)))

(defun write-string (string &optional stream &rest bounds)
  (put (text-to-write string bounds) (output-stream stream))
  string)

(defun write-line (string &optional stream &rest bounds)
  (put (%concatenate (list (text-to-write string bounds) (string #\Newline))) (output-stream stream))
  string)

(defun finish-output (&optional stream)
  (let ((stream (output-stream stream)))
    (case (and (streamp stream) (stream-kind stream))
      ((terminal channel) (or-file-error (%flush (stream-target stream)) device))
      ((sink filler))
      (t (misused-stream stream "output")))
    nil))

(defun force-output (&optional stream) (finish-output stream))

;;; String streams for output.

(defun string-sink (&optional (column 0)) (%record 'stream 'sink (%nothing-gathered) column nil))
(defun sink-text (sink) (%gathered-string (stream-target sink)))

(defun string-filler (string)
  (unless (and (stringp string) (fancy-array-p string) (fill-pointer string))
    (fail 'type-error "~S is not a string with a fill pointer" string))
  (new-stream 'filler string nil))

(defun check-element-type (type)
  (unless (member type '(character base-char standard-char :default))
    (not-in-dialect (format nil "a stream of ~S" type))))

(defmacro with-output-to-string ((variable &optional string &key element-type) &body body)
  (let ((stream (temporary)))
    `(let ((,stream ,(if string `(string-filler ,string) '(string-sink))))
       ,@(and element-type `((check-element-type ,element-type)))
       (let ((,variable ,stream)) ,@body)
       ,@(and (not string) `((sink-text ,stream))))))
