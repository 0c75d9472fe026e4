;;; The functions that `espalier each` gives its programs, for calls that are not put in line, and its errors.

(defun field (&rest path) (%field path))
(defun num (&rest path) (%num path))
(defun fields () (fields))
(defun emit (value) (emit value))

(defun skip-record () (%skip-record))
(defun retry-record (&optional text) (%retry-record (and text (checked-string text))))

;; The quoted names keep their functions in a compiled filter.
(defun each-record () (%each 'refuse-record 'refuse-job))

;; Bad records may be many, so the report is the text itself, and needs no formatting.
(defun refuse-record (text)
  (let ((condition (%record 'parse-error (list 'text "~A" 'arguments (list text)))))
    (when *handlers* (offer condition))
    (%unhandled condition text nil)))

;; No handler is asked, and no option skips it.
(defun refuse-job (text) (%unhandled (%record 'job-error nil) text nil))
