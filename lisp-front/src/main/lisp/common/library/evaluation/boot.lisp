;;; What the other macros are written with. Nothing here can use more than the special forms.

(defun splice (&rest lists)
  "Backquote's `append`."
  (labels ((onto (items later)
             (cond ((consp items) (cons (car items) (onto (cdr items) later)))
                   (items (wrong-type items 'list))
                   (t later)))
           (all (lists)
             (if (cdr lists) (onto (car lists) (all (cdr lists))) (car lists))))
    (all lists)))

(defun each (function items)
  "`mapcar`, for the macros that come before it."
  (if items (cons (funcall function (car items)) (each function (cdr items)))))

(defun among (item items)
  (cond ((atom items) nil)
        ((eq (car items) item) items)
        (t (among item (cdr items)))))

(defun temporary () (%temporary))

(defun as-one-form (forms) (if (cdr forms) `(progn ,@forms) (car forms)))

(defun declaration-p (form) (and (consp form) (eq (car form) 'declare)))

(defun declarations (body)
  (if (declaration-p (car body)) (cons (car body) (declarations (cdr body)))))

(defun without-declarations (body)
  (if (declaration-p (car body)) (without-declarations (cdr body)) body))
