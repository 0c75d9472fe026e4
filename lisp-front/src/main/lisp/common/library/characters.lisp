;;; Characters. Their cases and classes are in core/values/letters.k.

(defun characterp (x) (%characterp x))
(defun checked-character (x) (if (characterp x) x (wrong-type x 'character)))

(defun character (designator)
  (let ((string (string designator)))
    (if (eql (length string) 1)
        (char string 0)
        (fail 'type-error "String is not of length one: ~S" string))))

(defun char-code (c) (%char-code (checked-character c)))

(defun code-char (code)
  (if (and (integerp code) (<= 0 code) (< code 1114112)) (%code-char code) (wrong-type code '(mod 1114112))))

(defun char-upcase (c) (%code-char (%upcase (char-code c))))
(defun char-downcase (c) (%code-char (%downcase (char-code c))))
(defun upper-case-p (c) (not (eql c (char-downcase c))))
(defun lower-case-p (c) (not (eql c (char-upcase c))))
(defun alpha-char-p (c) (%letterp (char-code c)))
(defun alphanumericp (c) (or (alpha-char-p c) (and (digit-char-p c) t)))

(defun checked-digit-radix (radix)
  (if (and (integerp radix) (<= 2 radix 36)) radix (wrong-type radix '(integer 2 36))))

(defun digit-char (weight &optional (radix 10))
  (and (< (checked-count weight) (checked-digit-radix radix))
       (code-char (+ weight (if (< weight 10) 48 55)))))

(defun digit-char-p (c &optional (radix 10))
  (let* ((code (char-code c))
         (weight (cond ((<= 48 code 57) (- code 48))
                       ((<= 65 code 90) (- code 55))
                       ((<= 97 code 122) (- code 87))
                       (t 36))))
    (and (< weight (checked-digit-radix radix)) weight)))

(defmacro define-character-order (name holds)
  `(defun ,name (c &rest more)
     (let ((a (char-code c))
           (result t))
       (dolist (next more result)
         (let ((b (char-code next)))
           (unless ,holds (setq result nil))
           (setq a b))))))

(define-character-order char= (= a b))
(define-character-order char< (< a b))
(define-character-order char> (> a b))
(define-character-order char<= (<= a b))
(define-character-order char>= (>= a b))
(define-character-order char-equal (= (%downcase a) (%downcase b)))

(defun char/= (c &rest more)
  (do ((rest (checked-characters (cons c more)) (cdr rest)))
      ((null rest) t)
    (when (member (car rest) (cdr rest)) (return nil))))
