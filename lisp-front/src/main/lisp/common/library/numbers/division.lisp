;;; Division with a whole quotient, in each of its roundings, and common divisors and multiples.

;; The quotient, rounded toward zero, and what is left.
(defun truncated (operation number divisor)
  (cond ((or (floatp (checked-real number)) (floatp (checked-real divisor)))
         (truncated-floats operation (float number) (float divisor)))
        ((eql divisor 0) (values (zero-divisor operation (list number divisor)) 0))
        (t (let* ((exact (/ number divisor))
                  (quotient (%quotient (numerator exact) (denominator exact))))
             (values quotient (- number (* quotient divisor)))))))

(defun truncated-floats (operation number divisor)
  (let ((exact (%divide number divisor)))
    (if exact
        (let ((quotient (%float-to-integer exact))) (values quotient (- number (* quotient divisor))))
        (values (float-division-failure operation number divisor) 0))))

;; Integers go to the quick case of the same name, which gives the quotient alone. Otherwise the quotient is
;; truncated, and moves by one if `moves` holds: up if `up` does, and else down.
(defmacro define-rounding (name moves up)
  `(defun ,name (number &optional (divisor 1))
     (if (and (integerp number) (integerp divisor) (/= divisor 0))
         (let ((quotient (,name number divisor))) (values quotient (- number (* quotient divisor))))
         (multiple-value-bind (quotient left) (truncated ',name number divisor)
           (cond ((or (zerop left) (not ,moves)) (values quotient left))
                 (,up (values (1+ quotient) (- left divisor)))
                 (t (values (1- quotient) (+ left divisor))))))))

(defun same-sign-p (a b) (eq (minusp a) (minusp b)))

(defun past-half-p (quotient left divisor)
  (let ((half (/ (abs divisor) 2)))
    (if (evenp quotient) (> (abs left) half) (>= (abs left) half))))

(define-rounding truncate nil nil)
(define-rounding floor (not (same-sign-p number divisor)) nil)
(define-rounding ceiling (same-sign-p number divisor) t)
(define-rounding round (past-half-p quotient left divisor) (same-sign-p left divisor))

;; A quotient that is no number is an error value.
(defun rem (number divisor)
  (multiple-value-bind (quotient left) (truncated 'rem number divisor)
    (if (numberp quotient) left quotient)))

(defun mod (number divisor)
  (multiple-value-bind (quotient left) (truncated 'mod number divisor)
    (cond ((not (numberp quotient)) quotient)
          ((or (zerop left) (same-sign-p number divisor)) left)
          (t (+ left divisor)))))

(defun evenp (integer) (eql (%and (checked-integer integer) 1) 0))
(defun oddp (integer) (not (evenp integer)))

(defun gcd-of-two (a b) (%gcd a (checked-integer b)))
(defun lcm-of-two (a b) (if (eql (checked-integer b) 0) 0 (* (%quotient a (%gcd a b)) (abs b))))
(defun gcd (&rest integers) (combining gcd-of-two 0 integers))
(defun lcm (&rest integers) (combining lcm-of-two 1 integers))
