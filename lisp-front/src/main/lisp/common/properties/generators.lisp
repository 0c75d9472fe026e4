;;; The generators, and the ways to map, filter and join them. In each, the choice 0 gives the simplest value.

(defun check-range (low high type)
  (dolist (end (list low high))
    (unless (or (null end) (if (eq type 'integer) (integerp end) (realp end))) (wrong-type end type)))
  (when (and low high (> low high)) (error "There is nothing from ~S up to ~S" low high)))

(defun integers (&optional low high)
  (check-range low high 'integer)
  (let ((origin (cond ((and low (> low 0)) low) ((and high (< high 0)) high) (t 0))))
    (generator
      (let* ((sign (cond ((eql origin low) 1) ((eql origin high) -1) (t (- 1 (* 2 (choose 1))))))
             (end (if (eql sign 1) high low)))
        (+ origin (* sign (if end
                              (choose-amount (abs (- end origin)))
                              (choose-amount (ash 1 128) (ash 1 (+ 4 (floor *size* 2)))))))))))

(defun mirrored-digits (n)
  "A fraction with the digits of n backwards, so that a small n has few."
  (if (eql n 0) 0 (/ (+ (mod n 10) (mirrored-digits (floor n 10))) 10)))

(defun floats (&optional low high)
  (check-range low high 'real)
  (let ((low (and low (float low))) (high (and high (float high))))
    (generator
      (let* ((scale (choose 580 (lambda () (if (one-in 6) (roll (if (one-in 2) 581 40)) 0))))
             (sign (- 1 (* 2 (choose 1))))
             (whole (choose-amount (ash 1 53) (ash 1 (+ 2 (floor *size* 5)))))
             (fraction
              (mirrored-digits (choose 9999999999999999 (lambda () (roll (expt 10 (nth (roll 5) '(0 1 2 16 16))))))))
             (x (* sign
                   (float (* (+ whole fraction) (expt 10 (if (oddp scale) (ceiling scale 2) (- (floor scale 2)))))))))
        (flet ((clamped (x) (cond ((and low (< x low)) low) ((and high (> x high)) high) (t x))))
          (clamped (cond ((or (eql x (clamped x)) (eql fraction 0)) x)
                         ((and low high) (+ (* low (- 1 fraction)) (* high fraction)))
                         (low (+ low (abs x)))
                         (t (- high (abs x))))))))))

(defun characters ()
  (let ((usual
         (format nil
                 "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789~
                  ~C.,-_\"'\\/:;!?#$%&()*+<=>@[]^`{|}~~~%~{~C~}"
                 #\Space (mapcar #'code-char '(9 13 0 127 233 223 955 1046 8364 20013 128512)))))
    (generator
      (let ((index (choose (+ (length usual) #xD7FF)
                           (lambda ()
                             (case (roll 16)
                               ((0 1 2 3) (roll 3))
                               (4 (position #\Space usual))
                               (5 (roll #xD7FF))
                               (t (roll (length usual))))))))
        (if (< index (length usual)) (char usual index) (code-char (- index (length usual))))))))

(defun lists-of (generator &key (min-length 0) max-length)
  (checked-generator generator)
  (unless (and (integerp min-length) (>= min-length 0)) (wrong-type min-length '(integer 0)))
  (check-range min-length max-length 'integer)
  (generator
    (let ((items nil) (wanted nil))
      ;; Every item follows a choice to go on, so that the shrinker can cut out any of them.
      (do ((count 0 (1+ count))) ((eql count max-length))
        (unless (spanning
                  (when (or (eql 1 (choose (if (< count min-length) 0 1)
                                           (lambda ()
                                             (unless wanted
                                               (setq wanted (+ min-length (roll (1+ (roll (+ 3 (floor *size* 2))))))))
                                             (if (< count wanted) 1 0))))
                            (< count min-length))
                    (push (let ((*size* (floor (* *size* 2) 3))) (draw generator)) items)))
          (return)))
      (nreverse items))))

(defun mapped (function &rest generators)
  (let ((function (as-function function)))
    (mapc #'checked-generator generators)
    (generator (apply function (mapcar #'draw generators)))))

(defun tuples-of (&rest generators) (apply #'mapped #'list generators))

(defun chained (function &rest generators)
  (let ((next (apply #'mapped function generators))) (generator (draw (draw next)))))

(defun elements (sequence)
  (let ((items (coerce sequence 'vector)))
    (when (eql (length items) 0) (error "There is nothing to choose from"))
    (generator (aref items (choose (1- (length items)))))))

(defun one-of (&rest generators)
  (let ((which (elements (mapc #'checked-generator generators)))) (generator (draw (funcall (%slot which 0))))))

(defun strings (&key alphabet (min-length 0) max-length)
  (mapped (lambda (characters) (coerce characters 'string))
          (lists-of (if alphabet (elements alphabet) (characters)) :min-length min-length :max-length max-length)))

(defun such-that (test generator)
  (let ((test (as-function test)))
    (checked-generator generator)
    (generator
      (dotimes (attempt 100 (throw 'no-input nil))
        (let ((last (null *script*))
              (x (let ((*size* (min 100 (+ *size* attempt)))) (draw generator))))
          (cond ((funcall test x) (return x))
                (last (throw 'no-input nil))))))))

(defun anything ()
  (let* ((atoms
          (list (elements (list nil t :a (%l110-atom "A") (%l110-atom "B"))) (integers) (strings) (floats) (characters)
                (mapped #'/ (integers) (integers 1))))
         (any nil)
         (part (generator (let ((*size* (floor *size* 2))) (draw any))))
         (kinds (coerce (append atoms (list (lists-of part) (mapped #'cons part part)
                                            (mapped (lambda (items) (coerce items 'vector)) (lists-of part))))
                        'vector)))
    (setq any (generator (draw (aref kinds (choose 8 (lambda ()
                                                       (if (and (> *size* 3) (one-in 3))
                                                           (max 6 (+ 5 (roll 4)))
                                                           (roll 6))))))))))

(defun samples (generator &optional (count 10))
  (loop for try from 1 to count
        append (let ((*script* :random) (*chosen* nil) (*choice-count* 0) (*spans* nil)
                     (*size* (floor (* 50 try) count)) (*dice* (dice-for 1 try)))
                 (catch 'no-input (list (draw generator))))))

(export-function integers floats characters strings lists-of tuples-of elements one-of anything mapped chained such-that
                 samples)
