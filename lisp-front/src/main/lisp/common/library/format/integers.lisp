;;; The directives of `format` that print integers: in digits, in English and in Roman numerals.

;;; Anything but an integer is printed as by ~A, though in the radix and without padding.
(defun put-in-radix (number radix width pad comma interval directive stream)
  (if (integerp number)
      (let* ((digits (if (= radix 10) (%numeral-string (abs number)) (integer-in-radix (abs number) radix)))
             (digits (if (directive-colon directive) (grouped digits comma interval) digits))
             (sign (cond ((< number 0) "-") ((directive-at directive) "+") (t ""))))
        (put-copies (- width (length sign) (length digits)) pad stream)
        (put sign stream)
        (put digits stream))
      (let ((*style* (list* :base radix :radix nil *style*)))
        (princ number stream))))

(defun grouped (digits comma interval)
  (do ((end (length digits) (- end interval))
       (later nil (list* (string comma) (subseq digits (- end interval) end) later)))
      ((<= end interval) (%concatenate (cons (subseq digits 0 end) later)))))

(defmacro define-integer-directive (name radix)
  `(define-directive ,name ((width integer 0) (pad character #\Space) (comma character #\,) (interval step 3))
     (put-in-radix (next-argument directive) ,radix width pad comma interval directive stream)))

(define-integer-directive format-decimal 10)
(define-integer-directive format-binary 2)
(define-integer-directive format-octal 8)
(define-integer-directive format-hexadecimal 16)

(define-directive format-radix ((radix integer) (width integer 0) (pad character #\Space) (comma character #\,)
                                (interval step 3))
  (let ((number (next-argument directive)))
    (cond ((and radix (not (<= 2 radix 36))) (misdirected directive "a radix must be from 2 to 36"))
          (radix (put-in-radix number radix width pad comma interval directive stream))
          ((not (integerp number)) (misdirected directive "~S is not an integer" number))
          (at (unless (< 0 number (if colon 5000 4000)) (misdirected directive "~:D has no Roman numeral" number))
              (put-roman number (not colon) stream))
          ((>= (abs number) (expt 10 66)) (misdirected directive "~:D is too large to print in English" number))
          (t (put (if colon (ordinal (in-english number)) (in-english number)) stream)))))

(defun put-roman (number subtracting stream)
  (dolist (numeral '((1000 . "M") (900 . "CM") (500 . "D") (400 . "CD") (100 . "C") (90 . "XC") (50 . "L") (40 . "XL")
                     (10 . "X") (9 . "IX") (5 . "V") (4 . "IV") (1 . "I")))
    (when (or subtracting (= (length (cdr numeral)) 1))
      (dotimes (i (floor number (car numeral))) (put (cdr numeral) stream))
      (setq number (mod number (car numeral))))))

(defun in-english (number)
  (flet ((counted (unit name)
           (multiple-value-bind (count rest) (floor number unit)
             (format nil "~A ~A~@[ ~A~]" (in-english count) name (and (> rest 0) (in-english rest))))))
    (cond ((< number 0) (format nil "negative ~A" (in-english (- number))))
          ((< number 20)
           (nth number '("zero" "one" "two" "three" "four" "five" "six" "seven" "eight" "nine" "ten" "eleven" "twelve"
                         "thirteen" "fourteen" "fifteen" "sixteen" "seventeen" "eighteen" "nineteen")))
          ((< number 100)
           (multiple-value-bind (tens units) (floor number 10)
             (format nil "~A~@[-~A~]"
                     (nth (- tens 2) '("twenty" "thirty" "forty" "fifty" "sixty" "seventy" "eighty" "ninety"))
                     (and (> units 0) (in-english units)))))
          ((< number 1000) (counted 100 "hundred"))
          (t (let ((power (floor (- (length (%numeral-string number)) 1) 3)))
               (counted (expt 1000 power)
                        (nth (- power 1)
                             '("thousand" "million" "billion" "trillion" "quadrillion" "quintillion" "sextillion"
                               "septillion" "octillion" "nonillion" "decillion" "undecillion" "duodecillion"
                               "tredecillion"
                               "quattuordecillion" "quindecillion" "sexdecillion" "septendecillion" "octodecillion"
                               "novemdecillion" "vigintillion"))))))))

;;; Only the ending of the cardinal changes.
(defun ordinal (cardinal)
  (dolist (change '(("one" . "first") ("two" . "second") ("three" . "third") ("ve" . "fth") ("eight" . "eighth")
                    ("nine" . "ninth") ("y" . "ieth") ("" . "th")))
    (let ((stem (- (length cardinal) (length (car change)))))
      (when (and (>= stem 0) (string= cardinal (car change) :start1 stem))
        (return (%concatenate (list (subseq cardinal 0 stem) (cdr change))))))))
