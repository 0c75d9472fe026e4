;;;; characters
(print (list (char-code #\a) (string (code-char 955)) (character "x") (character 'y) (character #\z) (characterp #\a) (characterp "a")))
(print (list (char= #\a #\a #\a) (char= #\a #\A) (char/= #\a #\b #\a) (char/= #\a #\b) (char< #\a #\b #\c) (char< #\a #\a) (char> #\b #\a)
             (char<= #\a #\a #\b) (char>= #\a #\b) (char-equal #\é #\É) (char-equal #\a #\A #\b) (char= #\a)))
;;;; the classes of characters
(dolist (c (coerce "aZ5_ éßÿΣςЖ中€" 'list))
  (print (list (char-code (char-upcase c)) (char-code (char-downcase c))
               (upper-case-p c) (lower-case-p c) (alpha-char-p c) (alphanumericp c))))
;;;; every letter of Latin, Greek and Cyrillic [slow]
(loop for (from to) in '((0 452) (461 497) (499 1327) (7680 8191))
      do (print (loop for code from from to to
                      for c = (code-char code)
                      sum (* code (- (char-code (char-upcase c)) code)) into up
                      sum (* code (- (char-code (char-downcase c)) code)) into down
                      when (and (< code 7680) (alpha-char-p c)) sum code into letters
                      finally (return (list up down letters)))))
;;;; digits
(print (list (digit-char 7) (digit-char 10) (digit-char 11 16) (digit-char-p #\7) (digit-char-p #\a) (digit-char-p #\f 16) (digit-char-p #\Z 36)
             (digit-char-p #\2 2) (mapcar #'digit-char-p '(#\0 #\-))))
;;;; making strings
(print (list (string 'a) (string #\a) (string "a") (string nil) (string :k) (make-string 3 :initial-element #\ж) (length (make-string 2))))
(print (list (symbol-name 'a) (symbol-name :b) (symbol-name '|c d|) (intern "NEW") (intern "lower") (intern "K" :keyword) (intern "K" "KEYWORD")
             (eq (intern "CAR") 'car)))
;;;; writing to a string
(let* ((s (copy-seq "naïve")) (before (subseq s 1)))
  (setf (char s 2) #\i (aref s 0) #\Ж)
  (rotatef (char s 3) (char s 4))
  (print (list s before (length s) (char-code (char s 0)) (subseq s 0 3) (reverse s) (equal s "Жaiev") (position #\e s :start 1))))
;;;; a long string outside ASCII [slow]
(let ((s (make-string 200000 :initial-element #\é)) (sum 0))
  (dotimes (i (length s)) (incf sum (char-code (char s i))))
  (loop for i below (length s) by 3 do (setf (char s i) #\a))
  (print (list sum (count #\a s) (subseq s 199995))))
;;;; comparing strings
(loop for (a b) in '(("abc" "abc") ("ab" "abc") ("abd" "abc") ("" "a") ("éa" "éb") ("a" "B") (abc "ABC") (#\a "a") ("_" "a"))
      do (print (list (string= a b) (string/= a b) (string< a b) (string> a b) (string<= a b) (string>= a b) (string-equal a b) (string-lessp a b))))
(print (list (string= "xab" "aby" :start1 1 :end2 2) (string< "xab" "ac" :start1 1) (string-equal "AB" "xab" :start2 1) (string>= "abc" "ab" :end1 2)))
;;;; case
(print (list (string-upcase "straße éж") (string-downcase 'hello) (string-upcase "hello" :start 1 :end 3) (string-downcase "ΑΒΓ" :start 2)
             (string-capitalize "don't STOP 2nd-rate élan") (string-capitalize "ab cd" :start 1) (string-upcase #\a)))
;;;; trimming
(print (list (string-trim " " "  a b ") (string-left-trim '(#\a #\é) "aébé") (string-right-trim #(#\é) "aébé") (string-trim "ab" "abba")
             (string-trim "" " a") (string-trim "H" 'hah)))
;;;; what is no text
(dolist (call '((char-code "a") (code-char -1) (char= #\a 1) (char-upcase a) (alpha-char-p 1) (digit-char-p #\1 40) (string 1) (string= 1 "a")
                (string-upcase (1)) (string-upcase "a" :end 2) (character "ab") (symbol-name "a") (intern a) (make-string 1 :initial-element 1)))
  (print (handler-case (apply (car call) (cdr call)) (type-error () (list (car call) 'type-error)))))
