;;; Strings, the names of symbols, and `split` and `join`.

(defun stringp (x) (%stringp x))
(defun checked-string (x) (if (stringp x) x (wrong-type x 'string)))

(defun string (designator)
  (cond ((stringp designator) designator)
        ((symbolp designator) (%symbol-name designator))
        ((characterp designator) (%make-string 1 designator))
        (t (fail 'type-error "~S is not a string designator." designator))))

(defun simple-string-of (designator)
  (let ((string (string designator)))
    (if (%simple-string-p string) string (%substring string 0 (length string)))))

(defun make-string (size &key (initial-element (code-char 0)) element-type)
  (declare (ignore element-type))
  (%make-string (checked-size size) (checked-character initial-element)))

(defun char (string index) (aref (checked-string string) index))
(defun (setf char) (new string index) (setf (aref (checked-string string) index) new))

(defun symbol-name (symbol) (if (symbolp symbol) (%symbol-name symbol) (wrong-type symbol 'symbol)))

(defun intern (name &optional (package "CL-USER"))
  (let ((package (string package)))
    (cond ((string= package "KEYWORD") (%keyword (checked-string name)))
          ((or (string= package "CL-USER") (string= package "COMMON-LISP-USER")) (%intern (checked-string name)))
          (t (not-in-dialect "a package other than KEYWORD and CL-USER")))))

;;; Comparing

(defun string-range (designator start end)
  (if (or end (not (eql start 0))) (subseq (string designator) start end) (string designator)))

;; The body sees the two ranges as A and B. An index that it gives is counted from the first string's start.
(defmacro define-string-order (name body)
  `(defun ,name (string1 string2 &key (start1 0) end1 (start2 0) end2)
     (let* ((a (string-range string1 start1 end1))
            (b (string-range string2 start2 end2))
            (result ,body))
       (if (integerp result) (+ start1 result) result))))

(define-string-order string= (%equal a b))
(define-string-order string/= (%string-mismatch a b))
(define-string-order string< (%string-precedes a b))
(define-string-order string> (%string-precedes b a))
(define-string-order string<= (if (%equal a b) (length a) (%string-precedes a b)))
(define-string-order string>= (if (%equal a b) (length a) (%string-precedes b a)))
(define-string-order string-equal (%equal (%string-downcase a) (%string-downcase b)))
(define-string-order string-lessp (%string-precedes (%string-downcase a) (%string-downcase b)))

;;; Case

(defun change-case (change designator start end)
  (let* ((string (string designator))
         (changed (funcall change (string-range string start end))))
    (if (eql (length changed) (length string))
        changed
        (%concatenate (list (subseq string 0 start) changed (subseq string (+ start (length changed))))))))

(defun capitalized (string)
  (let ((in-word nil))
    (%list-to-string (mapcar (lambda (c)
                               (prog1 (if in-word (char-downcase c) (char-upcase c))
                                 (setq in-word (alphanumericp c))))
                             (%string-to-list string)))))

(defun string-upcase (string &key (start 0) end) (change-case (lambda (s) (%string-upcase s)) string start end))
(defun string-downcase (string &key (start 0) end) (change-case (lambda (s) (%string-downcase s)) string start end))
(defun string-capitalize (string &key (start 0) end) (change-case #'capitalized string start end))

;;; Trimming

(defun trim (bag designator left right)
  (let* ((string (string designator))
         (start 0)
         (end (length string)))
    (do () ((not (and left (< start end) (find (char string start) bag))))
      (incf start))
    (do () ((not (and right (< start end) (find (char string (- end 1)) bag))))
      (decf end))
    (%substring string start end)))

(defun string-trim (bag string) (trim bag string t t))
(defun string-left-trim (bag string) (trim bag string t nil))
(defun string-right-trim (bag string) (trim bag string nil t))

;;; Beyond the standard

(defun split (text &optional separator)
  (checked-string text)
  (cond ((null separator) (%split-at-blanks text))
        ((string= separator "") (mapcar #'string (%string-to-list text)))
        (t (%split text (string separator)))))

(defun join-strings (strings separator)
  (or (%join strings separator) (error "The result is too long: a string may have ~D bytes." (%largest-array))))

;; An item that is no string is written as by PRINC.
(defun join (items separator)
  (join-strings (mapcar (lambda (x) (if (stringp x) x (princ-to-string x))) (checked-items items))
                (string separator)))

(export-function split join)
