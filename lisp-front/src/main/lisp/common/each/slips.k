; Warnings of the slips in a job that give a quiet wrong answer.

; Lines of text. Each of the forms is (start . form), and `values` are those whose values are printed.
(define (slip-warnings forms values job m)
  (and (not m.no-warnings)
       (concat (flatten (map lost-backslash (take 3 (reverse m.doubts))))
               (flatten (map (lambda ((start . form)) (identity-slips form (place-of start) job m)) forms))
               (flatten (map (lambda ((start . form)) (value-slips form (place-of start) m)) values)))))

(define (lost-backslash start)
  (let ((escape (utf8-slice (take 5 start.text) 0 2)))
    (warning (concat "a string drops this backslash, so " escape " is just " (drop 1 escape)
                     "; for a pattern, write \\" escape)
             start)))

(define (slip place words) (list (concat (place-text place) ": warning: " words)))
(define (operator-name form m) (and (pair? form) (symbol? (head form m)) (name-of (head form m))))
(define (operands-of form m) (items-of (rest form m) m))

; Strings that are compared by identity

(define string-makers
  '("STRING" "STRING-UPCASE" "STRING-DOWNCASE" "STRING-CAPITALIZE" "STRING-TRIM" "STRING-LEFT-TRIM" "STRING-RIGHT-TRIM"
    "SYMBOL-NAME" "PRINC-TO-STRING" "REPLACE-ALL" "JOIN"))

(define (gives-string? form job m)
  (let ((name (operator-name form m)))
    (or (string? form)
        (is? form line-symbol)
        (member? name string-makers)
        (and (equal? name "FIELD") (not (equal? job.input-format 'json)))
        (and (equal? name "SUBSEQ") (gives-string? (first (rest form m) m) job m)))))

(define (gives-strings? form m)
  (match (operator-name form m)
    ("QUOTE" (find (lambda (x) (or (string? x) (string? (first x m)))) (items-of (first (rest form m) m) m)))
    ("LIST" (find string? (operands-of form m)))
    (name (equal? name "SPLIT"))))

(define searchers
  '("MEMBER" "ASSOC" "RASSOC" "FIND" "POSITION" "COUNT" "REMOVE" "DELETE" "ADJOIN" "PUSHNEW" "REMOVE-DUPLICATES"
    "DELETE-DUPLICATES" "UNION" "INTERSECTION" "SET-DIFFERENCE"))

(define (identity-slips form place job m)
  (let ((name (operator-name form m)))
    (and (pair? form) (not (equal? name "QUOTE")) (not (cyclic? form m))
         (let ((place (or (place-of-form form m) place)) (remedy (identity-remedy name (operands-of form m) job m)))
           (append (and remedy (slip place (concat name " compares strings by identity, not by their text; " remedy)))
                   (flatten (map (lambda (part) (identity-slips part place job m)) (items-of form m))))))))

(define (identity-remedy name operands job m)
  (let ((stringy? (lambda (form) (gives-string? form job m))))
    (cond ((not operands) nil)
          ((member? name '("EQ" "EQL")) (and (find stringy? operands) (not (member? nil operands)) "use EQUAL"))
          ((member? name '("CASE" "ECASE"))
           (and (find (lambda (clause) (let ((keys (first clause m))) (find string? (cons keys (items-of keys m)))))
                      (cdr operands))
                "use COND with EQUAL"))
          ((member? name searchers)
           (and (or (stringy? (car operands)) (find (lambda (form) (gives-strings? form m)) (take 2 operands)))
                (not (find (lambda (x) (and (keyword? x) (member? x.spelling '(":TEST" ":TEST-NOT" ":KEY")))) operands))
                "give it :test 'equal")))))

; Tests whose true value is not t

(define index-givers
  '("STRING<" "STRING>" "STRING<=" "STRING>=" "STRING/=" "STRING-LESSP" "STRING-GREATERP" "STRING-NOT-LESSP"
    "STRING-NOT-GREATERP" "STRING-NOT-EQUAL" "SEARCH"))

(define (value-slips form place m)
  (let ((name (operator-name form m))
        (place (or (and name (place-of-form form m)) place))
        (operands (operands-of form m))
        (within (lambda (forms) (flatten (map (lambda (form) (value-slips form place m)) forms))))
        (gives (lambda (what)
                 (slip place (concat "when it holds, " name " gives " what ", and that is printed;"
                                     " to print the record, write (and (" name " ...) t)")))))
    (cond ((member? name index-givers) (gives "an index"))
          ((equal? name "MEMBER") (gives "the rest of its list"))
          ((member? name '("PROGN" "LET" "LET*" "WHEN" "UNLESS" "AND")) (within (take 1 (reverse operands))))
          ((equal? name "OR") (within operands))
          ((equal? name "IF") (within (drop 1 operands))))))
