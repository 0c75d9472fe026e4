;;; Removing the elements of a sequence, and putting others in their place.

;; A sequence like this one, in which a range has been given to REVISE as a list, and replaced by the result.
(defun revise-range (revise sequence start end)
  (sequence-like sequence
                 (if (and (eql start 0) (null end))
                     (funcall revise (sequence-items sequence))
                     (let ((end (checked-end sequence start end))
                           (items (sequence-items sequence)))
                       (first-items start items (append (funcall revise (list-range items start end))
                                                        (nthcdr end items)
                                                        '()))))))

;; Each wanted element, up to a count, gives way to the items of NEW.
(defun replace-wanted (new wantedp sequence start end count from-end)
  (unless (or (null count) (integerp count)) (wrong-type count '(or integer null)))
  (revise-range (lambda (items)
                  (let ((backwards (and from-end count))
                        (left count)
                        (done '()))
                    (dolist (x (if backwards (reverse items) items) (if backwards done (%reverse done)))
                      (cond ((not (and (or (null left) (> left 0)) (funcall wantedp x))) (push x done))
                            (t (when left (decf left))
                               (when new (push (car new) done)))))))
                sequence start end))

(defun remove (item sequence &key key test test-not (start 0) end count from-end)
  (replace-wanted '() (matcher item key test test-not) sequence start end count from-end))

(defun remove-if (predicate sequence &key key (start 0) end count from-end)
  (replace-wanted '() (satisfier predicate key) sequence start end count from-end))

(defun remove-if-not (predicate sequence &key key (start 0) end count from-end)
  (replace-wanted '() (dissatisfier predicate key) sequence start end count from-end))

(defun substitute (new old sequence &key key test test-not (start 0) end count from-end)
  (let ((oldp (matcher old key test test-not)))
    (replace-wanted (list new)
                    (if (vectorp sequence)
                        (lambda (x) (and (funcall oldp x) (progn (checked-element new sequence) t)))
                        oldp)
                    sequence start end count from-end)))

;; Joins these pairs into one list, changing as few as it can.
(defun relink (cells)
  (do ((rest cells (cdr rest)))
      ((null rest) (car cells))
    (unless (eq (cdar rest) (cadr rest)) (rplacd (car rest) (cadr rest)))))

(defun delete-wanted (wantedp sequence start end count from-end)
  (if (listp sequence)
      (relink (replace-wanted '() (lambda (cell) (funcall wantedp (car cell)))
                              (maplist #'identity sequence) start end count from-end))
      (let ((kept (replace-wanted '() wantedp sequence start end count from-end)))
        (overwrite sequence 0 (sequence-items kept))
        (cond ((%fill-pointer sequence) (setf (fill-pointer sequence) (length kept)) sequence)
              (t kept)))))

(defun delete (item sequence &key key test test-not (start 0) end count from-end)
  (delete-wanted (matcher item key test test-not) sequence start end count from-end))

(defun delete-if (predicate sequence &key key (start 0) end count from-end)
  (delete-wanted (satisfier predicate key) sequence start end count from-end))

;; The items that match no earlier one, last first. MATCHP takes an item's key and an earlier one.
(defun distinct-items (items key matchp table kept-only)
  (let ((keys '())
        (kept '()))
    (dolist (item items kept)
      (let* ((x (keyed key item))
             (seen (if table (gethash x table) (dolist (y keys) (when (funcall matchp x y) (return t))))))
        (unless seen (push item kept))
        (cond ((and seen (or table kept-only)))
              (table (setf (gethash x table) t))
              (t (push x keys)))))))

;; Which elements meet, and in which order, shows only if the test is no equivalence. It is as in SBCL.
(defun remove-duplicates (sequence &key key test test-not (start 0) end from-end)
  (revise-range (lambda (items)
                  (let ((table (table-for (length items) test test-not))
                        (test (test-function test test-not)))
                    (if from-end
                        (%reverse (distinct-items items key (if (listp sequence) (lambda (x y) (funcall test y x)) test)
                                                  table t))
                        (distinct-items (reverse items) key test table nil))))
                sequence start end))
