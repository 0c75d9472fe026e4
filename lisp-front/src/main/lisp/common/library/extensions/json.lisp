;;; JSON. Objects are EQUAL tables, arrays are vectors, and true, false and null are T, NIL and :NULL.

(defun parse-json (text)
  (let ((outcome (%parse-json (checked-string text))))
    (cond ((stringp outcome) (fail 'parse-error "the JSON number ~A is too large for a float" (text-around 0 outcome)))
          ((car outcome) (cdr outcome))
          (t (refuse-json text (cadr outcome) (caddr outcome))))))

(defun refuse-json (text cause index)
  (let* ((lines (%split (subseq text 0 index) (string #\Newline)))
         (column (length (car (last lines)))))
    (fail 'parse-error "~A, at line ~D, column ~D of the JSON" cause (length lines) (1+ column))))

;; A list is an array too, a symbol or a character is a string, and a ratio is a float.
(defun to-json (value)
  (let ((outcome (%to-json value)))
    (if (stringp outcome)
        outcome
        (error 'simple-type-error
               :datum (cdr outcome)
               :expected-type '(or real symbol character sequence hash-table)
               :format-control "~A ~A"
               :format-arguments (list (write-to-string (cdr outcome) :length 5 :level 3 :escape t) (car outcome))))))

(export-function parse-json to-json)
