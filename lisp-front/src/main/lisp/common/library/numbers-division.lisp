;;; Division with a whole quotient, in each of its roundings, and common divisors and multiples.

;; The quotient, rounded toward zero, and what is left.
(defun truncated (operation number divisor)
  (cond ((and (integerp number) (integerp divisor) (not (eql divisor 0)))
         (let ((quotient (%quotient number divisor)))
           (values quotient (- number (* quotient divisor)))))
        ((or (floatp (checked-real number)) (floatp (checked-real divisor)))
         (truncated-floats operation (float number) (float (checked-real divisor))))
        ((eql divisor 0) (values (zero-divisor operation (list number divisor)) 0))
        (t (let* ((exact (/ number divisor))
                  (quotient (%quotient (numerator exact) (denominator exact))))
             (values quotient (- number (* quotient divisor)))))))

(defun truncated-floats (operation number divisor)
  (let ((exact (%divide number divisor)))
    (cond (exact (let ((quotient (%float-to-integer exact)))
                   (values quotient (- number (* quotient divisor)))))
          ((not (zerop divisor)) (float-overflow operation number divisor))
          ((zerop number) (undefined-result operation number divisor))
          (t (values (zero-divisor operation (list number divisor)) 0)))))

;; Defines a rounding by when it goes one further from zero than truncation does.
(defmacro define-rounding (name goes-further)
  `(defun ,name (number &optional (divisor 1))
     (multiple-value-bind (quotient left) (truncated ',name number divisor)
       (let ((positive (eq (minusp number) (minusp divisor))))
         (cond ((or (zerop left) (not ,goes-further)) (values quotient left))
               (positive (values (1+ quotient) (- left divisor)))
               (t (values (1- quotient) (+ left divisor))))))))

(defun truncate (number &optional (divisor 1)) (truncated 'truncate number divisor))
(define-rounding floor (not positive))
(define-rounding ceiling positive)

;; Rounding of floats can leave a remainder of either sign, so this goes by that sign.
(defun round (number &optional (divisor 1))
  (multiple-value-bind (quotient left) (truncated 'round number divisor)
    (let ((half (/ (abs divisor) 2)))
      (cond ((or (zerop left) (< (abs left) half) (and (= (abs left) half) (evenp quotient))) (values quotient left))
            ((eq (minusp left) (minusp divisor)) (values (1+ quotient) (- left divisor)))
            (t (values (1- quotient) (+ left divisor)))))))

;; A quotient that is no number is an error value.
(defun rem (number divisor)
  (multiple-value-bind (quotient left) (truncated 'rem number divisor)
    (if (numberp quotient) left quotient)))

(defun mod (number divisor)
  (multiple-value-bind (quotient left) (truncated 'mod number divisor)
    (cond ((not (numberp quotient)) quotient)
          ((or (zerop left) (eq (minusp number) (minusp divisor))) left)
          (t (+ left divisor)))))

(defun evenp (integer) (eql (%and (checked-integer integer) 1) 0))
(defun oddp (integer) (not (evenp integer)))

(defun gcd-of-two (a b) (%gcd a (checked-integer b)))
(defun lcm-of-two (a b) (if (eql (checked-integer b) 0) 0 (* (%quotient a (%gcd a b)) (abs b))))
(defun gcd (&rest integers) (combining gcd-of-two 0 integers))
(defun lcm (&rest integers) (combining lcm-of-two 1 integers))
