;;; Lists: their parts, copies and joins, and mapping. A new list is gathered backwards and then
;;; reversed, since here it is quicker to make a pair than to change one.

(defmacro define-part (name accessor inner)
  `(progn (defun ,name (list) (,accessor ,inner))
          (defun (setf ,name) (new list) (setf (,accessor ,inner) new))))

(define-part caar car (car list))
(define-part cadr car (cdr list))
(define-part cdar cdr (car list))
(define-part cddr cdr (cdr list))
(define-part caaar car (caar list))
(define-part caadr car (cadr list))
(define-part cadar car (cdar list))
(define-part caddr car (cddr list))
(define-part cdaar cdr (caar list))
(define-part cdadr cdr (cadr list))
(define-part cddar cdr (cdar list))
(define-part cdddr cdr (cddr list))
(define-part cadddr car (cdddr list))
(define-part cddddr cdr (cdddr list))
(define-part rest cdr list)
(define-part first car list)
(define-part second car (cdr list))
(define-part third car (cddr list))
(define-part fourth car (cdddr list))
(define-part fifth car (nthcdr 4 list))
(define-part sixth car (nthcdr 5 list))
(define-part seventh car (nthcdr 6 list))
(define-part eighth car (nthcdr 7 list))
(define-part ninth car (nthcdr 8 list))
(define-part tenth car (nthcdr 9 list))

(defun checked-count (n)
  (if (and (integerp n) (>= n 0)) n (wrong-type n 'unsigned-byte)))

(defun checked-size (n)
  (if (> (checked-count n) (%largest-array))
      (error "A size of ~D is too large: a list, a string or an array may be made with ~D elements." n (%largest-array))
      n))

(defun checked-list (x)
  (if (listp x) x (wrong-type x 'list)))

(defun proper-length (list)
  (or (%proper-length list) (refuse-improper list)))

(defun refuse-improper (list)
  (cond ((atom list) (wrong-type list 'list))
        ((%cell-count list) (wrong-type (cdr (last list)) 'list))
        (t (fail 'type-error "The list is circular."))))

(defun cell-count (list)
  (or (%cell-count (checked-list list)) (refuse-improper list)))

(defun endp (list) (null (checked-list list)))

(defun nthcdr (n list)
  (do ((n (checked-count n) (- n 1))
       (list (checked-list list) (cdr list)))
      ((or (eql n 0) (null list)) list)))

(defun nth (n list) (car (nthcdr n list)))
(defun (setf nth) (new n list) (setf (car (nthcdr n list)) new))

(defun last (list &optional (n 1))
  (nthcdr (max 0 (- (cell-count list) (checked-count n))) list))

(defun first-items (n list end)
  (do ((n n (- n 1))
       (list list (cdr list))
       (items '() (cons (car list) items)))
      ((<= n 0) (revappend items end))))

(defun butlast (list &optional (n 1))
  (first-items (- (cell-count list) (checked-count n)) list '()))

(defun make-list (size &key initial-element)
  (do ((n (checked-size size) (- n 1))
       (list '() (cons initial-element list)))
      ((eql n 0) list)))

(defun copy-list (list)
  (if (%proper-length list)
      (append list '())
      (first-items (cell-count list) list (last list 0))))

(defun copy-tree (tree)
  (do ((rest tree (cdr rest))
       (items '() (cons (copy-tree (car rest)) items)))
      ((atom rest) (revappend items rest))))

(defun revappend (list end)
  (proper-length list)
  (dolist (item list end) (push item end)))

(defun append (&rest lists)
  (let* ((backwards (%reverse lists))
         (result (car backwards)))
    (dolist (list (cdr backwards) result)
      (proper-length list)
      (setq result (revappend (%reverse list) result)))))

;; The lists come last first.
(defun nconc-backwards (lists)
  (let ((result (car lists)))
    (dolist (list (cdr lists) result)
      (when list
        (when result (rplacd (last list) result))
        (setq result (checked-list list))))))

(defun nconc (&rest lists) (nconc-backwards (%reverse lists)))

;;; Mapping

(defun cars (lists) (and lists (cons (caar lists) (cars (cdr lists)))))
(defun cdrs (lists) (and lists (cons (cdar lists) (cdrs (cdr lists)))))
(defun any-ended-p (lists) (and lists (or (endp (car lists)) (any-ended-p (cdr lists)))))

;; The function's results, last first, on the lists' items or else on their tails.
(defun map-backwards (function lists on-tails)
  (do ((function (as-function function))
       (lists lists (cdrs lists))
       (results '()))
      ((any-ended-p lists) results)
    (push (apply function (if on-tails lists (cars lists))) results)))

(defun map-items-backwards (function list more)
  (if more
      (map-backwards function (cons list more) nil)
      (do ((function (as-function function))
           (list list (cdr list))
           (results '()))
          ((endp list) results)
        (push (funcall function (car list)) results))))

(defun mapcar (function list &rest more) (%reverse (map-items-backwards function list more)))
(defun mapcan (function list &rest more) (nconc-backwards (map-items-backwards function list more)))
(defun maplist (function list &rest more) (%reverse (map-backwards function (cons list more) t)))

(defun mapl (function list &rest more)
  (map-backwards function (cons list more) t)
  list)

(defun mapc (function list &rest more)
  (if more
      (map-backwards function (cons list more) nil)
      (do ((function (as-function function))
           (rest list (cdr rest)))
          ((endp rest))
        (funcall function (car rest))))
  list)
