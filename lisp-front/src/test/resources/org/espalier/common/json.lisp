;;;; there and back
(princ (to-json (parse-json " {\"b\": [1, -2.5, true, false, null], \"a\": {\"é\": \"x\\ny\"}, \"c\": [], \"d\": {}} ")))
;;;; values
(print (parse-json "[1, -0, 1.0, 1e2, 25E-2, 123456789012345678901234567890, true, false, null, \"\"]"))
;;;; an object is an equal table, in which the last of a key wins
(let ((table (parse-json "{\"b\":1,\"a\":2,\"b\":3}")))
  (setf (gethash "c" table) 4)
  (print (list (gethash "b" table) (gethash "B" table) (hash-table-count table)))
  (print (to-json table)))
;;;; escapes
(print (map 'list #'char-code (parse-json "\"\\b\\f\\n\\r\\t\\/\\\\\\\"\\u0000\\u00E9\\ud83d\\ude00\\ud83dx\"")))
(terpri)
(princ (to-json (map 'string #'code-char '(8 12 10 13 9 47 92 34 0 31 233 128512))))
;;;; a byte-order mark is passed over
(print (parse-json (format nil "~c[1]" (code-char #xFEFF))))
;;;; other values
(princ (to-json (list 'a :b #\c 1/4 1e21 nil t :null '(1 (2)) (vector) (make-array 3 :fill-pointer 1 :initial-element 7))))
;;;; other keys
(let ((table (make-hash-table)))
  (dolist (key '(1 :a #\b 2.5 nil)) (setf (gethash key table) 0))
  (princ (to-json table)))
;;;; what is shared is not circular
(let ((part (vector 1))) (princ (to-json (list part part))))
;;;; bad JSON
(dolist (text (list "" "[1,]" "[1 2]" "{a:1}" "{\"a\" 1}" "{\"é\":1]" "01" "1." "nul" "\"a" "\"\\x\"" "\"\\u12g4\"" "1 2" "[1e999]"
                    (format nil "[~% \"a~%\"]") (format nil "\"~c\"" #\Tab)))
  (handler-case (parse-json text)
    (parse-error (e) (format t "~a~%" e))))
;;;; what has no JSON form
(defun refusal (x) (handler-case (to-json x) (type-error (e) (format t "~a~%" e))))
(refusal (list 1 '(2 . 3)))
(refusal #2A((1)))
(let ((table (make-hash-table))) (setf (gethash '(1) table) 2) (refusal table))
(let ((ring (list 1))) (refusal (setf (cdr ring) ring)))
(let ((box (vector 1))) (refusal (setf (aref box 0) box)))
(print (handler-case (to-json (list #'car)) (type-error () :refused)))
(print (handler-case (parse-json 1) (type-error () :refused)))
;;;; nesting [slow]
(defun nested (depth) (concatenate 'string (make-string depth :initial-element #\[) (make-string depth :initial-element #\])))
(print (string= (to-json (parse-json (nested 10000))) (nested 10000)))
(terpri)
(handler-case (parse-json (nested 10001)) (parse-error (e) (format t "~a~%" e)))
(handler-case (to-json (vector (parse-json (nested 10000)))) (type-error (e) (format t "~a~%" e)))
