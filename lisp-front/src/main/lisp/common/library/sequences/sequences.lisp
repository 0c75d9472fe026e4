;;; What works alike on lists, vectors and strings: measuring, copying, mapping and filling.

(defun length (sequence)
  (or (%length sequence)
      (if (listp sequence) (refuse-improper sequence) (wrong-type sequence 'sequence))))

;; A list of the elements, which for a list is itself.
(defun sequence-items (sequence)
  (cond ((listp sequence) sequence)
        ((vectorp sequence) (%vector-to-list sequence))
        (t (wrong-type sequence 'sequence))))

;; The same, but it refuses a list that is dotted or circular.
(defun checked-items (sequence)
  (length sequence)
  (sequence-items sequence))

;; A sequence of the same type, which for a list is the items themselves.
(defun sequence-like (sequence items)
  (if (listp sequence) items (%vector-like sequence items)))

(defun sequence-of-type (type items)
  (destructuring-bind (name &optional (a '*) (b '*)) (if (consp type) type (list type))
    (flet ((typed (element-type size)
             (let ((size (if (consp size) (car size) size))
                   (count (length items)))
               (when (and (integerp size) (not (eql size count)))
                 (fail 'type-error "The length requested (~D) does not match the type restriction in ~S." count type))
               (let ((element-type (upgraded-type element-type)))
                 (if (eq element-type 'character)
                     (%list-to-string (checked-characters items))
                     (restricted (%list-to-vector items) element-type items))))))
      (case name
        (list items)
        (cons (or items (wrong-type items type)))
        (null (and items (wrong-type items type)))
        ((string simple-string base-string simple-base-string) (typed 'character a))
        ((bit-vector simple-bit-vector) (typed 'bit a))
        (simple-vector (typed t a))
        (vector (typed a b))
        ((array simple-array) (typed a (if (consp b) b '*)))
        (t (fail 'type-error "~S is a bad type specifier for sequences." type))))))

;;; Ranges

(defun refuse-range (sequence start end)
  (fail 'type-error "The bounding indices ~S and ~S are bad for a sequence of length ~D." start end (length sequence)))

(defun checked-end (sequence start end)
  (let* ((length (length sequence))
         (stop (if end (checked-count end) length)))
    (if (<= (checked-count start) stop length) stop (refuse-range sequence start end))))

;; The items from start to end. It looks no further, and with no end it shares them.
(defun list-range (list start end)
  (flet ((reachesp (n) (or (eql (checked-count n) 0) (consp (nthcdr (- n 1) list)))))
    (cond ((not (and (reachesp start) (or (null end) (and (reachesp end) (<= start end)))))
           (refuse-range list start end))
          (end (first-items (- end start) (nthcdr start list) '()))
          (t (nthcdr start list)))))

(defun range-items (sequence start end)
  (cond ((and (eql start 0) (null end)) (sequence-items sequence))
        ((listp sequence) (list-range sequence start end))
        (t (%vector-to-list (subseq sequence start end)))))

;; Runs the body on each element of a range, in a block named NIL. Operands may be evaluated many times.
(defmacro do-range ((item index sequence start end from-end) &body body)
  `(let* ((in-list (listp ,sequence))
          (cells (and in-list (range-items ,sequence ,start ,end)))
          (stop (cond ((not in-list) (checked-end ,sequence ,start ,end))
                      (,from-end (+ ,start (length cells))))))
     (when ,from-end (setq cells (%reverse cells)))
     (do ((,index (if ,from-end (- stop 1) ,start) (if ,from-end (- ,index 1) (+ ,index 1))))
         ((cond (in-list (endp cells)) (,from-end (< ,index ,start)) (t (>= ,index stop))))
       (let ((,item (if in-list (pop cells) (%array-ref ,sequence ,index))))
         ,@body))))

;;; Elements and parts

(defun cell-of-element (list index)
  (or (nthcdr index list) (fail 'type-error "The index ~D is too large for a list of length ~D." index (length list))))

(defun elt (sequence index)
  (if (listp sequence)
      (car (cell-of-element sequence index))
      (aref sequence (checked-index index (length sequence) sequence nil))))

(defun (setf elt) (new sequence index)
  (if (listp sequence)
      (setf (car (cell-of-element sequence index)) new)
      (setf (aref sequence (checked-index index (length sequence) sequence nil)) new)))

(defun subseq (sequence start &optional end)
  (cond ((not (listp sequence)) (%subvector sequence start (checked-end sequence start end)))
        (end (list-range sequence start end))
        (t (append (list-range sequence start nil) '()))))

(defun (setf subseq) (new sequence start &optional end)
  (replace sequence new :start1 start :end1 end)
  new)

(defun copy-seq (sequence) (subseq sequence 0))

(defun reverse (sequence) (sequence-like sequence (revappend (sequence-items sequence) '())))

(defun nreverse (sequence)
  (cond ((not (listp sequence)) (overwrite sequence 0 (%reverse (sequence-items sequence))))
        ((null sequence) nil)
        (t (prog1 (revappend (cdr sequence) sequence) (rplacd sequence nil)))))

(defun concatenate (type &rest sequences)
  (if (and (eq type 'string) (dolist (x sequences t) (unless (stringp x) (return nil))))
      (join-strings sequences "")
      (let ((items '()))
        (dolist (sequence (%reverse sequences) (sequence-of-type type items))
          (setq items (append (sequence-items sequence) items))))))

;;; Writing

;; Puts the items in the sequence from an index on. There must be room.
(defun overwrite (sequence start items)
  (cond ((listp sequence)
         (do ((cell (nthcdr start sequence) (cdr cell)))
             ((null items))
           (rplaca cell (pop items))))
        ((and (%simple-string-p sequence) (eql (length items) (%array-size sequence)))
         (dolist (item items) (checked-element item sequence))
         (%take-over sequence (%vector-like sequence items)))
        (t (dolist (item items)
             (setf (aref sequence start) item)
             (incf start))))
  sequence)

(defun fill (sequence item &key (start 0) end)
  (overwrite sequence start (make-list (- (checked-end sequence start end) start) :initial-element item)))

(defun replace (target source &key (start1 0) end1 (start2 0) end2)
  (let ((count (min (- (checked-end target start1 end1) start1) (- (checked-end source start2 end2) start2))))
    (overwrite target start1 (range-items source start2 (+ start2 count)))))

;;; Mapping

(defun map (type function sequence &rest more)
  (let ((results (map-items-backwards function (sequence-items sequence) (mapcar #'sequence-items more))))
    (and type (sequence-of-type type (%reverse results)))))

(defun map-into (target function &rest sequences)
  (let ((room (if (vectorp target) (%array-size target) (length target)))
        (results '()))
    (do ((count 0 (+ count 1))
         (lists (mapcar #'sequence-items sequences) (cdrs lists)))
        ((or (eql count room) (any-ended-p lists))
         (when (and (vectorp target) (%fill-pointer target)) (setf (fill-pointer target) count)))
      (push (apply function (cars lists)) results))
    (overwrite target 0 (%reverse results))))

(defun reduce (function sequence &key key from-end (start 0) end (initial-value nil started))
  (let ((combine (function-of-two function + * max min))
        (result initial-value))
    (do-range (item index sequence start end from-end)
      (let ((x (if key (funcall key item) item)))
        (setq result (cond ((not started) (setq started t) x)
                           (from-end (funcall combine x result))
                           (t (funcall combine result x))))))
    (if started result (values (funcall function)))))

;; The predicate's first result that is true or, if WANTED is nil, T at the first that is false.
(defun first-result (wanted predicate sequence more)
  (let ((predicate (as-function predicate)))
    (if more
        (do ((lists (mapcar #'sequence-items (cons sequence more)) (cdrs lists)))
            ((any-ended-p lists))
          (let ((result (apply predicate (cars lists))))
            (when (if wanted result (not result)) (return (or result t)))))
        (do-range (item index sequence 0 nil nil)
          (let ((result (funcall predicate item)))
            (when (if wanted result (not result)) (return (or result t))))))))

(defun some (predicate sequence &rest more) (first-result t predicate sequence more))
(defun notany (predicate sequence &rest more) (not (first-result t predicate sequence more)))
(defun notevery (predicate sequence &rest more) (first-result nil predicate sequence more))
(defun every (predicate sequence &rest more) (not (first-result nil predicate sequence more)))
