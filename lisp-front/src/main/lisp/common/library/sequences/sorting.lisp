;;; Sorting and merging. Programs print the order of equal elements, and look at what they gave to
;;; SORT, so the methods are those that SBCL's results show: merge sort for lists, heapsort for vectors.

(defun ordering (predicate key)
  (let ((predicate (function-of-two predicate < > <= >= char< char> string< string>))
        (key (and key (as-function key))))
    (if key (lambda (a b) (funcall predicate (funcall key a) (funcall key b))) predicate)))

(defun merge-lists (a b beforep)
  (do ((merged '()))
      ((or (null a) (null b)) (revappend merged (or a b)))
    (push (if (funcall beforep (car b) (car a)) (pop b) (pop a)) merged)))

(defun merge (type sequence1 sequence2 predicate &key key)
  (sequence-of-type type (merge-lists (sequence-items sequence1) (sequence-items sequence2) (ordering predicate key))))

(defun sort-few (count items beforep)
  (let ((a (first items)) (b (second items)) (c (third items)))
    (when (funcall beforep b a) (rotatef a b))
    (cond ((eql count 2) (list a b))
          ((not (funcall beforep c b)) (list a b c))
          ((funcall beforep c a) (list c a b))
          (t (list a c b)))))

;; A new list of the first COUNT items in order. There are at least two.
(defun merge-sort (count items beforep)
  (if (<= count 3)
      (sort-few count items beforep)
      (let* ((half (ash count -1))
             (a (merge-sort half items beforep))
             (b (merge-sort (- count half) (nthcdr half items) beforep)))
        (cond ((< count 8) (merge-lists a b beforep))
              ((not (funcall beforep (car b) (car (last a)))) (append a b))
              ((funcall beforep (car (last b)) (car a)) (append b a))
              (t (merge-lists a b beforep))))))

;; The result has new pairs, but for the list's first. That takes the place of the least of the first
;; few items, as it would if the pairs had been sorted.
(defun sort-list (list beforep)
  (let ((count (length list)))
    (if (< count 2)
        list
        (let* ((sorted (merge-sort count list beforep))
               (few (first-items (do ((n count (ash n -1))) ((<= n 3) n)) list '())))
          (do ((rest sorted (cdr rest))
               (earlier '() (cons (car rest) earlier)))
              ((member (car rest) few) (revappend earlier (rplacd (rplaca list (car rest)) (cdr rest)))))))))

;; Moves the item down from the root of a heap until neither child should come after it.
(defun sift-down (heap item root size beforep)
  (let* ((left (+ root root 1))
         (right (+ left 1))
         (child (if (and (< left size) (funcall beforep item (aref heap left))) left root)))
    (when (and (< right size) (funcall beforep (if (eql child root) item (aref heap left)) (aref heap right)))
      (setq child right))
    (cond ((eql child root) (setf (aref heap root) item))
          (t (setf (aref heap root) (aref heap child))
             (sift-down heap item child size beforep)))))

(defun heapsort (heap beforep)
  (let ((size (length heap)))
    (do ((root (- (ash size -1) 1) (- root 1)))
        ((< root 0))
      (sift-down heap (aref heap root) root size beforep))
    (do ((end (- size 1) (- end 1)))
        ((< end 1) heap)
      (let ((item (aref heap end)))
        (setf (aref heap end) (aref heap 0))
        (sift-down heap item 0 end beforep)))))

(defun sort (sequence predicate &key key)
  (if (listp sequence)
      (sort-list sequence (ordering predicate key))
      (heapsort sequence (ordering predicate key))))

(defun stable-sort (sequence predicate &key key)
  (let ((sorted (sort-list (sequence-items sequence) (ordering predicate key))))
    (if (listp sequence) sorted (overwrite sequence 0 sorted))))
