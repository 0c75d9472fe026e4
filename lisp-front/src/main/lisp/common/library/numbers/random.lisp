;;; Random numbers, from the Mersenne Twister (MT19937) of Matsumoto and Nishimura. With its usual
;;; seed, floats and integers below 2^62 come in the same order as they do in a fresh SBCL.

(defvar *random-seed* 5489)

;; The generator's 624 words, which are made when they are first needed, and the next to be replaced.
(defvar *twister-words* nil)
(defvar *twister-place* 0)

(defun seed-random (seed)
  (setq *random-seed* seed *twister-words* nil *twister-place* 0))

;; The upper half of a long seed goes into the second word.
(defun seeded-words (seed)
  (let ((words (make-array 624)))
    (do ((place 0 (1+ place))
         (word (logand seed #xFFFFFFFF)
               (logand (+ (* 1812433253 (logxor word (ash word -30))) place 1 (if (eql place 0) (ash seed -32) 0))
                       #xFFFFFFFF)))
        ((= place 624) words)
      (setf (svref words place) word))))

;; 32 random bits.
(defun random-word ()
  (let* ((words (or *twister-words* (setq *twister-words* (seeded-words *random-seed*))))
         (place *twister-place*)
         (next (mod (1+ place) 624))
         (joined (logior (logand (svref words place) #x80000000) (logand (svref words next) #x7FFFFFFF)))
         (word (logxor (logxor (svref words (mod (+ place 397) 624)) (ash joined -1))
                       (* (logand joined 1) #x9908B0DF))))
    (setf (svref words place) word)
    (setq *twister-place* next)
    (let* ((word (logxor word (ash word -11)))
           (word (logxor word (logand (ash word 7) #x9D2C5680)))
           (word (logxor word (logand (ash word 15) #xEFC60000))))
      (logxor word (ash word -18)))))

(defmacro low-bits-of (integer count) `(logand ,integer (1- (ash 1 ,count))))

(defun random-bits (count)
  (cond ((<= count 32) (low-bits-of (random-word) count))
        ((<= count 64) (logior (ash (low-bits-of (random-word) (- count 32)) 32) (random-word)))
        (t (let ((lower (* 64 (ceiling count 128))))
             (logior (random-bits lower) (ash (random-bits (- count lower)) lower))))))

(defun random-below (limit bits)
  (let ((drawn (if (<= bits 32) (low-bits-of (random-word) bits) (random-bits bits))))
    (if (< drawn limit) drawn (random-below limit bits))))

(defun random-fraction ()
  (* (logior (ash (low-bits-of (ash (random-word) -11) 20) 32) (random-word)) 2.220446049250313e-16))

(defun random (limit)
  (cond ((eql limit 1) 0)
        ((and (integerp limit) (> limit 1)) (random-below limit (%bit-length (1- limit))))
        ((and (floatp limit) (> limit 0)) (* limit (random-fraction)))
        (t (wrong-type limit '(or (integer 1) (float (0.0)))))))
