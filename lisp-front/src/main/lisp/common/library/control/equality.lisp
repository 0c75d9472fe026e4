;;; EQUAL and EQUALP.

(defun equal (a b) (%equal a b))

;; The dimensions and then the elements, as far as a fill pointer.
(defun array-parts (array)
  (cons (if (vectorp array) (length array) (array-dimensions array)) (%vector-to-list array)))

(defun structure-parts (structure) (cons (%record-type structure) (structure-slots structure)))

(defun equalp-tables (a b)
  (and (eq (table-test a) (table-test b))
       (eql (hash-table-count a) (hash-table-count b))
       (dolist (entry (table-entries a) t)
         (multiple-value-bind (value found) (gethash (car entry) b)
           (unless (and found (equalp (cdr entry) value)) (return nil))))))

(defun equalp (a b)
  (cond ((eq a b) t)
        ((consp a) (and (consp b) (equalp (car a) (car b)) (equalp (cdr a) (cdr b))))
        ((numberp a) (and (numberp b) (= a b)))
        ((characterp a) (and (characterp b) (char-equal a b)))
        ((and (stringp a) (stringp b)) (%equal (%string-downcase a) (%string-downcase b)))
        ((arrayp a) (and (arrayp b) (equalp (array-parts a) (array-parts b))))
        ((hash-table-p a) (and (hash-table-p b) (equalp-tables a b)))
        ((%record-type a) (and (structure-p a) (structure-p b) (equalp (structure-parts a) (structure-parts b))))))

;; The forms of two keys are EQUAL just when the keys are EQUALP. A table's form is itself.
(defun equalp-form (x)
  (cond ((consp x)
         (do ((rest x (cdr rest))
              (forms '() (cons (equalp-form (car rest)) forms)))
             ((atom rest) (revappend forms (equalp-form rest)))))
        ((floatp x) (rational x))
        ((characterp x) (char-downcase x))
        ((stringp x) (%string-downcase x))
        ((and (vectorp x) (every #'characterp x)) (%string-downcase (%list-to-string (%vector-to-list x))))
        ((arrayp x) (cons 'array-form (equalp-form (array-parts x))))
        ((and (%record-type x) (structure-p x)) (cons 'structure-form (equalp-form (structure-parts x))))
        (t x)))
