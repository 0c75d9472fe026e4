;;; The program's surroundings: files of source, the command line, the console, and L110 with its frames.

(defun load (file &key (dialect :common) (if-does-not-exist t) verbose print external-format)
  (when (or verbose print) (not-in-dialect "load's :verbose and :print"))
  (when (let ((stream (open file :if-does-not-exist (and if-does-not-exist :error)))) (and stream (close stream)))
    (ecase dialect
      (:common (%load file))
      (:l110 (%l110 "load" (list (%l110-atom file)))))
    t))

(defun argv () (%arguments))
(defun getenv (name) (%getenv (string name)))
(defun exit (&optional (status 0)) (%exit (if (integerp status) status (wrong-type status 'integer))))

(defun help (&optional (name "")) (write-string (%help (string-downcase name))) (values))

(export-function argv getenv exit help)

(defmacro from-l110 (&rest names)
  `(progn ,@(each (lambda (name)
                    `(progn (defun ,name (&rest arguments) (%l110 ,(string-downcase name) arguments))
                            (export-function ,name)))
                  names)))

(from-l110 frame funct args erret retry reset retbrk cont onerror
           errorvalue errorvalues iserror errno errcount errmax)

(defun errorset (form &optional printing)
  (%l110 "errorset" (list (list #'eval (list (%l110-atom "quote") form)) nil printing t)))

(defun errmsg () (each (lambda (line) (%symbol-spelling line)) (%l110 "errmsg" nil)))
(defun strerror (&optional x) (%symbol-spelling (%l110 "strerror" (list x))))
(defun newerror (text) (%l110 "newerror" (list (%l110-atom (string text)))))
(defun bt () (format t "~&~A" (%backtrace)) (values))

(export-function errorset errmsg strerror newerror bt)

(defun shown (values) (format nil "~{~S~%~}" values))

(defun compile-form (form)
  "False if the form's macros need something that has yet to run."
  (handler-case (progn (%compile form) t)
    (cell-error () nil)))
