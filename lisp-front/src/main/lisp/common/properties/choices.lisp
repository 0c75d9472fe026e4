;;; A generator makes its value from a series of choices, each an integer from 0 to some bound, and makes a simpler
;;; value from fewer or smaller ones. So any value can be made again, and shrunk, by its choices alone. The idea is that
;;; of Hypothesis.

(defvar *script* :random "The choices to make, or :random. Those after its end are 0.")
(defvar *chosen* nil "(choice . bound) for each choice so far, newest first.")
(defvar *choice-count* 0)
(defvar *spans* nil "(start end) for the choices of each value and each item of a list.")
(defvar *size* 100 "From 0 to 100. It grows with the tries, and so do the values.")
(defvar *dice* 0)

;;; A recursive generator ends here, if not before.
(defconstant +most-random-choices+ 20000)

(defun scrambled (x)
  (flet ((mix (x) (logand (* (logxor x (ash x -16)) #x45d9f3b) #xFFFFFFFF)))
    (let ((x (mix (mix (logand x #xFFFFFFFF))))) (logxor x (ash x -16)))))

(defun dice-for (seed try) (scrambled (+ (scrambled (+ (scrambled (ash seed -32)) seed)) try)))

;;; These leave the program's own `random` alone.
(defun roll-bits (count)
  (if (<= count 32)
      (ash (scrambled (setq *dice* (logand (+ *dice* #x9E3779B9) #xFFFFFFFF))) (- count 32))
      (logior (ash (roll-bits (- count 32)) 32) (roll-bits 32))))

(defun roll (sides) (mod (roll-bits (+ (%bit-length sides) 16)) sides))
(defun one-in (sides) (eql (roll sides) 0))

(defun choose (bound &optional (pick (lambda () (roll (1+ bound)))))
  (let ((choice (min bound (cond ((listp *script*) (or (pop *script*) 0))
                                 ((< *choice-count* +most-random-choices+) (funcall pick))
                                 (t 0)))))
    (push (cons choice bound) *chosen*)
    (incf *choice-count*)
    choice))

(defun choose-amount (bound &optional (usual bound))
  "Often small, or at an edge, or close to an earlier amount, since faults gather there."
  (choose bound
          (lambda ()
            (let ((earlier (and *chosen* (one-in 5) (remove bound *chosen* :key #'cdr :test #'/=))))
              (if earlier
                  (max 0 (+ (car (nth (roll (length earlier)) earlier)) (if (one-in 3) (1- (roll 3)) 0)))
                  (case (roll 10)
                    ((0 1 2) (roll (1+ (min bound (+ 2 *size*)))))
                    (3 (roll 2))
                    (4
                     (if (eql usual bound)
                         (max 0 (- bound (roll 2)))
                         (+ (ash 1 (nth (roll 8) '(7 8 16 30 31 32 63 64))) (roll 3) -1)))
                    ((5 6) (roll-bits (roll (1+ (%bit-length usual)))))
                    (t (roll (1+ usual)))))))))

(defmacro spanning (&body body)
  `(let ((start *choice-count*))
     (prog1 (progn ,@body)
       (when (< start *choice-count*) (push (list start *choice-count*) *spans*)))))

(defun new-generator (function) (%record 'generator function))

(defun checked-generator (x)
  (if (eq (%record-type x) 'generator) x (fail 'type-error "~S is not a generator" x)))

(defmacro generator (&body body) `(new-generator (lambda () ,@body)))

(defun draw (generator) (spanning (funcall (%slot (checked-generator generator) 0))))
