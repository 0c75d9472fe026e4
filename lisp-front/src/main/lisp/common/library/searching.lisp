;;; Finding, counting, removing and replacing the elements of a sequence.

;; The index of the first element that is wanted, or else the element.
(defun locate (wantedp sequence start end from-end give-index)
  (do-range (item index sequence start end from-end)
    (when (funcall wantedp item) (return (if give-index index item)))))

(defun find (item sequence &key key test test-not (start 0) end from-end)
  (locate (matcher item key test test-not) sequence start end from-end nil))

(defun find-if (predicate sequence &key key (start 0) end from-end)
  (locate (satisfier predicate key) sequence start end from-end nil))

(defun find-if-not (predicate sequence &key key (start 0) end from-end)
  (locate (dissatisfier predicate key) sequence start end from-end nil))

(defun position (item sequence &key key test test-not (start 0) end from-end)
  (if (and (characterp item) (%plain-string-p sequence) (not (or key test test-not from-end)))
      (%string-search (string item) sequence start (checked-end sequence start end))
      (locate (matcher item key test test-not) sequence start end from-end t)))

(defun position-if (predicate sequence &key key (start 0) end from-end)
  (locate (satisfier predicate key) sequence start end from-end t))

(defun tally (wantedp sequence start end from-end)
  (let ((count 0))
    (do-range (item index sequence start end from-end)
      (when (funcall wantedp item) (incf count)))
    count))

(defun count (item sequence &key key test test-not (start 0) end from-end)
  (tally (matcher item key test test-not) sequence start end from-end))

(defun count-if (predicate sequence &key key (start 0) end from-end)
  (tally (satisfier predicate key) sequence start end from-end))

;;; Runs of elements

(defun mismatch (sequence1 sequence2 &key key test test-not (start1 0) end1 (start2 0) end2 from-end)
  (let* ((test (test-function test test-not))
         (items1 (range-items sequence1 start1 end1))
         (items2 (range-items sequence2 start2 end2)))
    (do ((a (if from-end (reverse items1) items1) (cdr a))
         (b (if from-end (reverse items2) items2) (cdr b))
         (index (if from-end (+ start1 (length items1)) start1) (if from-end (- index 1) (+ index 1))))
        ((or (endp a) (endp b)) (and (or a b) index))
      (unless (funcall test (keyed key (car a)) (keyed key (car b))) (return index)))))

(defun begins-with-p (pattern items key test)
  (dolist (x pattern t)
    (unless (and items (funcall test (keyed key x) (keyed key (pop items)))) (return nil))))

(defun search (pattern sequence &key key test test-not (start1 0) end1 (start2 0) end2 from-end)
  (if (and (stringp pattern) (stringp sequence) (not (or key test test-not from-end)))
      (%string-search (subseq pattern start1 end1) sequence start2 (checked-end sequence start2 end2))
      (do ((pattern (range-items pattern start1 end1))
           (test (test-function test test-not))
           (rest (range-items sequence start2 end2) (cdr rest))
           (index start2 (+ index 1))
           (found nil))
          (nil)
        (when (begins-with-p pattern rest key test) (setq found index))
        (when (or (endp rest) (and found (not from-end))) (return found)))))

;;; Removing and substituting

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
                    (if (vectorp sequence) (lambda (x) (and (funcall oldp x) (progn (checked-element new sequence) t))) oldp)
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
                        (%reverse (distinct-items items key (if (listp sequence) (lambda (x y) (funcall test y x)) test) table t))
                        (distinct-items (reverse items) key test table nil))))
                sequence start end))
