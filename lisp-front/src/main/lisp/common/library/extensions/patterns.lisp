;;; Patterns, with RE2's syntax and meaning; see kernel/patterns.

(defun matches (pattern text)
  (let ((found (%matches (checked-string pattern) (checked-string text))))
    (if (eql found 0) (refuse-pattern pattern nil) found)))

;; A group that took no part in the match is NIL.
(defun match (pattern text)
  (let ((groups (%match (checked-string pattern) (checked-string text))))
    (if (eql groups 0) (refuse-pattern pattern nil) groups)))

(defun replace-all (pattern text new)
  (let ((replaced (%replace-all (checked-string pattern) (checked-string text) (checked-string new))))
    (if (eql replaced 0) (refuse-pattern pattern new) replaced)))

(defun refuse-pattern (pattern new)
  (let ((problem (%pattern-error pattern)))
    (destructuring-bind (cause index) (or problem (%replacement-error pattern new))
      (fail-by (if problem pattern new) 'parse-error "~A, at character ~D of the ~A ~S"
               cause (1+ index) (if problem "pattern" "replacement") (text-around index (if problem pattern new))))))

;; A long text is cut down to what is near the index.
(defun text-around (index text)
  (let ((start (max 0 (- index 40)))
        (end (min (length text) (+ index 40))))
    (%concatenate (list (if (> start 0) "..." "") (subseq text start end) (if (< end (length text)) "..." "")))))

(export-function matches match replace-all)
