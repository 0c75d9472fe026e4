;;; Hash tables, which keep their keys in the order of insertion; see core/values/tables.k.

(defun hash-table-p (x) (%tablep x))
(defun checked-table (x) (if (hash-table-p x) x (wrong-type x 'hash-table)))

(defun table-test (table) (%table-test table))
(defun table-entries (table) (%table-entries (checked-table table)))

;; Nil unless a table can have this test.
(defun table-test-name (test)
  (let ((name (if (functionp test) (%function-name test) test)))
    (and (member name '(eq eql equal equalp)) name)))

(defun make-hash-table (&key (test 'eql) size rehash-size rehash-threshold)
  (declare (ignore size rehash-size rehash-threshold))
  (%make-table (or (table-test-name test) (error "Unknown :TEST for MAKE-HASH-TABLE: ~S" test))))

(defmacro probe (key table)
  `(if (%plain-table-p ,table) ,key (progn (checked-table ,table) (equalp-form ,key))))

(defun gethash (key table &optional default)
  (let ((value (%table-get table (probe key table) 'no-entry)))
    (if (eq value 'no-entry) (values default nil) (values value t))))

(defun (setf gethash) (new key table &optional default)
  (declare (ignore default))
  (when (stringp key) (%warn-of-key key table))
  (%table-put table (probe key table) key new))

(defun remhash (key table) (%table-remove table (probe key table)))
(defun clrhash (table) (%table-clear (checked-table table)))
(defun hash-table-count (table) (%table-count (checked-table table)))

(defun maphash (function table)
  (let ((function (as-function function)))
    (dolist (entry (table-entries table))
      (funcall function (car entry) (cdr entry)))))
