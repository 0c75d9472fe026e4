;;; Pairs and identity. The compiler has each of these in line, so a function that seems to call itself does not.

(defun cons (a d) (cons a d))
(defun consp (x) (consp x))
(defun atom (x) (atom x))
(defun listp (x) (listp x))
(defun null (x) (null x))
(defun not (x) (not x))
(defun eq (a b) (eq a b))
(defun eql (a b) (eql a b))

(defun car (x) (if (listp x) (car x) (wrong-type x 'list)))
(defun cdr (x) (if (listp x) (cdr x) (wrong-type x 'list)))

(defun rplaca (x a) (if (consp x) (%change-pair x a (cdr x)) (wrong-type x 'cons)))
(defun rplacd (x d) (if (consp x) (%change-pair x (car x) d) (wrong-type x 'cons)))
(defun (setf car) (a x) (rplaca x a) a)
(defun (setf cdr) (d x) (rplacd x d) d)

(defun list (&rest items) items)
(defun list* (item &rest more) (spread item more))

(defun spread (item more) (if more (cons item (spread (car more) (cdr more))) item))
