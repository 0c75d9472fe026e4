;;; Integers as rows of bits, in two's complement.

(defconstant most-result-bits 100000000)

;; A power or a shift can ask for more than any memory holds, so its size is found first.
(defun check-result-size (bits operation)
  (when (> bits most-result-bits)
    (fail 'arithmetic-error "the result of ~a would have more than ~:d bits" operation most-result-bits)))

(defun ash (integer count)
  (checked-integer integer)
  (when (and (plusp (checked-integer count)) (not (eql integer 0)))
    (check-result-size (+ (%bit-length integer) count) 'ash))
  (%shift integer count))

(defun logand-of-two (a b) (%and a (checked-integer b)))
(defun logior-of-two (a b) (%or a (checked-integer b)))
(defun logxor-of-two (a b) (%xor a (checked-integer b)))
(defun logand (&rest integers) (combining logand-of-two -1 integers))
(defun logior (&rest integers) (combining logior-of-two 0 integers))
(defun logxor (&rest integers) (combining logxor-of-two 0 integers))
(defun lognot (integer) (- -1 (checked-integer integer)))

(defun checked-natural (x) (if (and (integerp x) (>= x 0)) x (wrong-type x 'unsigned-byte)))

(defun logbitp (index integer) (oddp (%shift (checked-integer integer) (- (checked-natural index)))))
(defun logcount (integer) (%bit-count (checked-integer integer)))
(defun integer-length (integer) (%bit-length (checked-integer integer)))
