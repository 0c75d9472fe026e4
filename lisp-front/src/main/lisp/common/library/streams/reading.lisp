;;; Reading from streams. Each function takes what has arrived at the stream's port, and waits for more
;;; only when that is not enough.

(defun input-stream (designator)
  (let ((stream (cond ((null designator) *standard-input*)
                      ((eq designator t) +keyboard+)
                      (t designator))))
    (if (and (eq (%record-type stream) 'stream) (eq (stream-kind stream) 'source))
        stream
        (misused-stream stream "input"))))

(defun at-end-of (stream eof-error-p eof-value)
  (if eof-error-p (fail 'end-of-file "end of file on ~S" stream) eof-value))

(defun read-line (&optional stream (eof-error-p t) eof-value recursive-p)
  (let* ((stream (input-stream stream))
         (port (stream-target stream))
         (line (%take-line port)))
    (cond (line (values line nil))
          ((%await-line port) (read-line stream eof-error-p eof-value recursive-p))
          ((%next-character port) (values (%take-rest port) t))
          (t (values (at-end-of stream eof-error-p eof-value) t)))))

(defun read-char (&optional stream (eof-error-p t) eof-value recursive-p)
  (let* ((stream (input-stream stream))
         (port (stream-target stream)))
    (cond ((%take-character port))
          ((%await-text port) (read-char stream eof-error-p eof-value recursive-p))
          (t (at-end-of stream eof-error-p eof-value)))))

;;; Nil at the end.
(defun coming-character (port)
  (or (%next-character port)
      (and (%await-text port) (coming-character port))))

(defun white-space-p (character)
  (member character '(#\Space #\Newline #\Tab #\Return #\Page)))

(defun peek-char (&optional peek-type stream (eof-error-p t) eof-value recursive-p)
  (unless (or (null peek-type) (eq peek-type t) (characterp peek-type))
    (wrong-type peek-type '(or character boolean)))
  (let* ((stream (input-stream stream))
         (next (coming-character (stream-target stream))))
    (cond ((null next) (at-end-of stream eof-error-p eof-value))
          ((if (eq peek-type t) (white-space-p next) (and peek-type (not (eql next peek-type))))
           (%take-character (stream-target stream))
           (peek-char peek-type stream eof-error-p eof-value recursive-p))
          (t next))))

(defun read-object (stream eof-error-p eof-value preserve-whitespace)
  (let ((port (stream-target stream)))
    (multiple-value-bind (object problem cut-short) (%read port)
      (cond ((eq problem t) (at-end-of stream eof-error-p eof-value))
            (problem (fail (if cut-short 'end-of-file 'reader-error) "~A" problem))
            (t (when (and (not preserve-whitespace) (white-space-p (coming-character port)))
                 (%take-character port))
               object)))))

(defun read (&optional stream (eof-error-p t) eof-value recursive-p)
  (read-object (input-stream stream) eof-error-p eof-value recursive-p))

;;; Calls the function with a stream of part of a string. If it returns, then `note-index`, unless it is nil,
;;; is called with the index of the first character that has not been read.
(defun call-with-string-source (function note-index string start end)
  (let* ((text (string-between string :start start :end end))
         (port (%new-port))
         (stream (new-stream 'source port nil)))
    (%begin-input port "string" text)
    (unwind-protect
         (let ((results (multiple-value-list (funcall function stream))))
           (when (and note-index (eq (stream-kind stream) 'source))
             (funcall note-index (- (+ start (length text)) (length (%take-rest port)))))
           (values-list results))
      (%set-slot stream 0 'closed)
      (%end-input port))))

(defmacro with-input-from-string ((variable string &key index (start 0) end) &body body)
  (let ((reached (temporary)))
    `(call-with-string-source (lambda (,variable) ,@body)
                              ,(and index `(lambda (,reached) (setf ,index ,reached)))
                              ,string ,start ,end)))

(defun read-from-string (string &optional (eof-error-p t) eof-value &key (start 0) end preserve-whitespace)
  (let ((index nil))
    (values (with-input-from-string (stream string :start start :end end :index index)
              (read-object stream eof-error-p eof-value preserve-whitespace))
            index)))
