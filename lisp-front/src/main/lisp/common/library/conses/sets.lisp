;;; Lists as sets, as association lists and as property lists.

;;; The keywords :key, :test and :test-not become one function of an element.

(defun keyed (key x) (if key (funcall key x) x))

;; The designated function, for calls with two arguments. Those that are named take any number of them, or
;; keywords, and are several times quicker where the compiler can see that there are just two.
(defmacro function-of-two (designator &rest names)
  `(let ((function (as-function ,designator)))
     (case (%function-name function)
       ,@(mapcar (lambda (name) `(,name (lambda (a b) (,name a b)))) names)
       (t function))))

(defun test-function (test test-not)
  (cond ((and test test-not) (error "Both :TEST and :TEST-NOT were given."))
        (test (function-of-two test = char= string=))
        (test-not (let ((test (as-function test-not))) (lambda (a b) (not (funcall test a b)))))
        (t #'eql)))

(defun satisfier (predicate key)
  (let ((predicate (as-function predicate))
        (key (and key (as-function key))))
    (if key (lambda (x) (funcall predicate (funcall key x))) predicate)))

(defun dissatisfier (predicate key)
  (let ((satisfiesp (satisfier predicate key)))
    (lambda (x) (not (funcall satisfiesp x)))))

(defun matcher (item key test test-not)
  (satisfier (if (or test test-not)
                 (let ((test (test-function test test-not))) (lambda (x) (funcall test item x)))
                 (lambda (x) (eql item x)))
             key))

(defun first-tail (wantedp list)
  (cond ((endp list) nil)
        ((funcall wantedp (car list)) list)
        (t (first-tail wantedp (cdr list)))))

(defun member (item list &key key test test-not) (first-tail (matcher item key test test-not) list))
(defun member-if (predicate list &key key) (first-tail (satisfier predicate key) list))

(defun adjoin (item list &key key test test-not)
  (if (first-tail (matcher (keyed key item) key test test-not) list) list (cons item list)))

(defun subst (new old tree &key key test test-not)
  (let ((oldp (matcher old key test test-not)))
    (labels ((walk (tree)
               (cond ((funcall oldp tree) new)
                     ((atom tree) tree)
                     (t (let ((a (walk (car tree))) (d (walk (cdr tree))))
                          (if (and (eq a (car tree)) (eq d (cdr tree))) tree (cons a d)))))))
      (walk tree))))

;;; Sets

;; An empty table, if there are enough items to make one worth while and the test is one that a table can have.
(defun table-for (count test test-not)
  (let ((name (and (> count 16) (not test-not) (table-test-name (or test 'eql)))))
    (and name (%make-table name))))

;; A function that tells whether an element is in the list.
(defun membership (list key test test-not)
  (let ((table (table-for (proper-length list) test test-not)))
    (cond (table (dolist (x list) (setf (gethash (keyed key x) table) t))
                 (lambda (x) (gethash (keyed key x) table)))
          ((or key test test-not) (lambda (x) (first-tail (matcher (keyed key x) key test test-not) list)))
          (t (lambda (x) (member x list))))))

(defun push-each-if (wantedp list result)
  (dolist (x list result)
    (when (funcall wantedp x) (push x result))))

(defun intersection (list1 list2 &key key test test-not)
  (push-each-if (membership list2 key test test-not) list1 '()))

(defun set-difference (list1 list2 &key key test test-not)
  (if list2
      (push-each-if (dissatisfier (membership list2 key test test-not) nil) list1 '())
      (checked-list list1)))

(defun subsetp (list1 list2 &key key test test-not)
  (not (first-tail (dissatisfier (membership list2 key test test-not) nil) list1)))

;; The standard leaves the order open, and programs print it, so it is SBCL's.
(defun union (list1 list2 &key key test test-not)
  (let* ((swap (< (proper-length list1) (proper-length list2)))
         (short (if swap list1 list2))
         (long (if swap list2 list1))
         (table (and (>= (length short) 80) (table-for 80 test test-not))))
    (flet ((newp (x)
             (let ((x (keyed key x)))
               (and (not (gethash x table)) (setf (gethash x table) t)))))
      (if table
          (push-each-if #'newp short (push-each-if #'newp long '()))
          (push-each-if (dissatisfier (membership short key test test-not) nil) long short)))))

;;; Association lists

(defun acons (key datum alist) (cons (cons key datum) alist))

(defun assoc (item alist &key key test test-not)
  (let ((wantedp (matcher item key test test-not)))
    (dolist (entry alist)
      (when (and entry (funcall wantedp (car entry))) (return entry)))))

(defun rassoc (item alist &key key test test-not)
  (let ((wantedp (matcher item key test test-not)))
    (dolist (entry alist)
      (when (and entry (funcall wantedp (cdr entry))) (return entry)))))

;;; Property lists

;; The cell that holds the property's value.
(defun property-cell (plist indicator)
  (do ((rest plist (cddr rest)))
      ((null rest) nil)
    (cond ((or (atom rest) (atom (cdr rest))) (fail 'type-error "malformed property list: ~S." plist))
          ((eq (car rest) indicator) (return (cdr rest))))))

(defun getf (plist indicator &optional default)
  (let ((cell (property-cell plist indicator)))
    (if cell (car cell) default)))

(defun symbol-properties (symbol)
  (if (symbolp symbol) (%properties symbol) (wrong-type symbol 'symbol)))

(defun get (symbol indicator &optional default)
  (getf (symbol-properties symbol) indicator default))

(defun (setf get) (new symbol indicator &optional default)
  (declare (ignore default))
  (let* ((plist (symbol-properties symbol))
         (cell (property-cell plist indicator)))
    (if cell (rplaca cell new) (%set-properties symbol (list* indicator new plist)))
    new))
