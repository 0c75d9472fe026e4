;;; Finding and counting the elements of a sequence, and runs of them.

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

;; A vector with the same elements, so that any of them can be reached at once.
(defun indexable (sequence)
  (if (listp sequence) (%list-to-vector (checked-items sequence)) sequence))

;; How many elements match, up to a limit, going by STEP from A's at I and B's at J.
(defun matching-run (a i b j step limit key test)
  (do ((count 0 (+ count 1))
       (i i (+ i step))
       (j j (+ j step)))
      ((or (eql count limit) (not (funcall test (keyed key (%array-ref a i)) (keyed key (%array-ref b j))))) count)))

(defun mismatch (sequence1 sequence2 &key key test test-not (start1 0) end1 (start2 0) end2 from-end)
  (let* ((end1 (checked-end sequence1 start1 end1))
         (end2 (checked-end sequence2 start2 end2))
         (run (matching-run (indexable sequence1) (if from-end (- end1 1) start1)
                            (indexable sequence2) (if from-end (- end2 1) start2)
                            (if from-end -1 1) (min (- end1 start1) (- end2 start2)) key
                            (test-function test test-not))))
    (cond ((= run (- end1 start1) (- end2 start2)) nil)
          (from-end (- end1 run))
          (t (+ start1 run)))))

(defun search (pattern sequence &key key test test-not (start1 0) end1 (start2 0) end2 from-end)
  (let ((size (- (checked-end pattern start1 end1) start1))
        (end2 (checked-end sequence start2 end2)))
    (if (and (stringp pattern) (%plain-string-p sequence) (not (or key test test-not from-end)))
        (%string-search (subseq pattern start1 end1) sequence start2 end2)
        (do ((pattern (indexable pattern))
             (sequence (indexable sequence))
             (test (test-function test test-not))
             (index (if from-end (- end2 size) start2) (if from-end (- index 1) (+ index 1))))
            ((or (< index start2) (> (+ index size) end2)) nil)
          (when (eql (matching-run pattern start1 sequence index 1 size key test) size) (return index))))))
