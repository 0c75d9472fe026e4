;;; Opening and closing files. A file is named by a string, and holds characters in UTF-8.

(defun open (name &key (direction :input) (element-type 'character) (external-format :default)
                    (if-exists :error) (if-does-not-exist nil absence-provided-for))
  (check-element-type element-type)
  (unless (member (if (consp external-format) (and (null (cdr external-format)) (car external-format)) external-format)
                  '(:default :utf-8 :utf8))
    (not-in-dialect (format nil "the external format ~S" external-format)))
  (unless (member if-does-not-exist '(:error :create nil))
    (wrong-type if-does-not-exist '(member :error :create nil)))
  (let ((name (file-name name)))
    (flet ((if-absent (default) (if absence-provided-for if-does-not-exist default)))
      (case direction
        (:input (open-for-input name (if-absent :error)))
        (:output
         (open-for-output name if-exists (if-absent (if (member if-exists '(:append :overwrite)) :error :create))))
        (:probe (and (file-present-p name (if-absent nil)) (new-stream 'closed nil name)))
        (:io (not-in-dialect "a stream for both input and output"))
        (t (wrong-type direction '(member :input :output :io :probe)))))))

;;; A file's stream stands for its name.
(defun file-name (designator)
  (cond ((stringp designator) (copy-seq designator))
        ((and (streamp designator) (stream-name designator)))
        (t (wrong-type designator 'string))))

(defun open-port (name mode)
  (let ((port (%new-port)))
    (or-file-error (%open port mode name))
    port))

(defun no-such-file (name) (fail 'file-error "~A: No such file or directory" name))

(defun file-present-p (name if-absent)
  (cond ((or-file-error (%file-exists-p name)))
        ((eq if-absent :error) (no-such-file name))
        (if-absent (or-file-error (%close (open-port name "append") nil))
                   t)))

;;; The driver knows best why a file cannot be read.
(defun open-for-input (name if-absent)
  (when (or (eq if-absent :error) (file-present-p name if-absent))
    (let ((port (open-port name "read")))
      (%begin-input port name nil)
      (new-stream 'source port name))))

(defun open-for-output (name if-exists if-absent)
  (let ((mode (case if-exists
                ((:supersede :rename-and-delete :error :new-version nil) "supersede")
                (:append "append")
                (:overwrite "overwrite")
                (:rename (not-in-dialect ":if-exists :rename"))
                (t (wrong-type if-exists
                               '(member :error :new-version :rename :rename-and-delete :overwrite :append :supersede
                                 nil))))))
    (when (if (or-file-error (%file-exists-p name))
              (if (member if-exists '(:error :new-version))
                  (fail 'file-error "~A: File exists; give :if-exists :supersede to replace it" name)
                  if-exists)
              (if (eq if-absent :error) (no-such-file name) if-absent))
      (new-stream 'channel (open-port name mode) name))))

;;; With `abort`, a file that was being superseded stays as it was, and a new one is removed. The standard
;;; streams stay open, since errors are reported on them.
(defun close (stream &key abort)
  (unless (streamp stream) (wrong-type stream 'stream))
  (let ((kind (stream-kind stream))
        (port (stream-target stream)))
    (when (and (member kind '(source channel)) (> port 0))
      (%set-slot stream 0 'closed)
      (when (eq kind 'source) (%end-input port))
      (when (stream-name stream) (or-file-error (%close port abort) device)))
    (when (member kind '(sink filler))
      (%set-slot stream 0 'closed))
    t))

(defun call-with-open-stream (stream function)
  (let ((abort t))
    (unwind-protect
         (let ((results (multiple-value-list (funcall function stream))))
           (setq abort nil)
           (values-list results))
      (when stream (close stream :abort abort)))))

(defmacro with-open-file ((variable name &rest options) &body body)
  `(call-with-open-stream (open ,name ,@options) (lambda (,variable) ,@body)))
