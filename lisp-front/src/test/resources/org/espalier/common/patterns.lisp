;;;; matches, match and replace-all
(print (list (matches "^ERROR [0-9]+" "ERROR 52 disk") (matches "^ERROR [0-9]+" "ERROR x")))
(print (match "(\\w+)@(\\w+)(!)?" "to me@home."))
(print (replace-all "(\\w+) (\\w+)" "one two" "$2 $1"))
;;;; the leftmost match wins, and then the first alternative
(print (list (match "a|ab" "xab") (match "b|ab" "xab") (match "a+?" "aaa") (match "(?U)a+" "aaa") (match "(?U)a+?" "aaa")))
;;;; an empty group is not a missing one
(print (list (match "(a*)(b)?" "c") (match "" "") (match "x" "")))
;;;; a repeated group keeps its last turn
(print (list (match "(?:(a)|(b))+" "ab") (match "(a*)*" "b") (match "(a*)+" "aab") (match "(|a)*" "aa")))
;;;; counts
(print (list (match "a{2}" "aaaa") (match "a{2,}" "aaaa") (match "a{1,3}" "aaaa") (match "a{1,3}?" "aaaa") (match "a{,2}" "a{,2}")))
;;;; classes
(print (list (match "[[:upper:][:digit:]]+" "abC3d") (match "[^\\d\\s]+" "1 ab2") (match "[]a-]+" "x]-a") (match "[[:^alpha:]]" "a;")))
;;;; escapes
(print (list (match "\\x41\\x{3bb}\\101\\." "AλA.") (match "\\Qa.*\\E+" "a.**") (matches "\\t" (string #\Tab))))
;;;; lines and words
(defvar *text* (format nil "one~%two~%"))
(print (list (matches "^two" *text*) (matches "(?m)^two$" *text*) (matches "two$" *text*) (matches "(?m)\\Atwo" *text*)))
(print (list (matches "e.t" *text*) (matches "(?s)e.t" *text*) (matches "e[^x]t" *text*)))
(print (list (replace-all "\\b" "a bc" "|") (replace-all "\\B" "a bc" "|")))
;;;; case
(print (list (match "(?i)straße" "STRAßE") (match "(?i)[а-я]+" "Привет") (match "(?i)σ+" "Σςσ") (match "a(?i:b)c" "aBC aBc")))
;;;; a character is not a byte
(print (list (match "^.(.)" "é😀x") (replace-all "" "éa" "-")))
(print (map 'list #'char-code (replace-all "(.)a" (coerce (list (code-char #xDCFF) #\a) 'string) "$1$1")))
;;;; empty matches
(print (list (replace-all "a*" "baaac" "X") (replace-all "" "" "X") (replace-all "^a" "aaa" "X") (replace-all "$" "a" "X")))
;;;; replacements
(print (list (replace-all "(?P<y>\\d+)-(?<m>\\d+)" "2026-12" "${m}/${y}") (replace-all "(a)|b" "ab" "${1}0") (replace-all "a" "a" "$$1 $0 $")))
;;;; a string that has been changed
(let ((pattern (copy-seq "a")))
  (print (matches pattern "b"))
  (setf (char pattern 0) #\b)
  (print (matches pattern "b")))
;;;; bad patterns [slow]
(dolist (pattern '("é(b" "a)" "[a" "*a" "a**" "a{2,1}" "a{1001}" "[z-a]" "[[:foo:]]" "(a)\\1" "\\pL" "\\q" "a\\" "\\xZ" "(?=a)" "(?x)"
                   "(?P<a>)(?P<a>)" "(?P<>a)"))
  (handler-case (matches pattern "")
    (parse-error (e) (format t "~a~%" e))))
;;;; bad replacements
(dolist (new '("$2" "a${b}" "${1"))
  (handler-case (replace-all "(a)" "" new)
    (parse-error (e) (format t "~a~%" e))))
;;;; a long pattern is shown in part [slow]
(handler-case (match (make-string 1001 :initial-element #\() "")
  (parse-error (e) (princ e)))
;;;; only strings will do
(print (handler-case (matches 'a "a") (type-error () :refused)))
(print (handler-case (match "a" nil) (type-error () :refused)))
(print (handler-case (replace-all "a" "a" 1) (type-error () :refused)))
;;;; a program may have its own match
(defun match (x) (list x (matches "a" "a")))
(print (match 1))
