;;; Decimal digits for the directives of `format` that print floats. A decimal is three values: a string of
;;; digits, a power of ten such that it stands for 0.DIGITS * 10^power, and the exact number behind it.

;;; The standard has a rational printed as a single float. The dialect has none, yet prints the same digits.
(defun decimal-of (magnitude &optional roughly)
  (cond ((floatp magnitude) (let ((shortest (%float-digits magnitude))) (values (car shortest) (cdr shortest) magnitude)))
        ((= magnitude 0) (values "0" 0 0))
        ((and (integerp magnitude) (< magnitude 16777216)) (whole-decimal magnitude 0 magnitude))
        (t (single-decimal magnitude roughly))))

;;; The decimal that is integer * 10^-places.
(defun whole-decimal (integer places exact)
  (let ((digits (%numeral-string integer)))
    (if (= integer 0)
        (values "0" 0 exact)
        (values (string-right-trim "0" digits) (- (length digits) places) exact))))

;;; The nearest number of 24 bits, as those bits and the worth of the last.
(defun nearest-single (rational)
  (let* ((unit (expt 2 (- (integer-length (numerator rational)) (integer-length (denominator rational)) 24)))
         (unit (if (< rational (* unit 16777216)) unit (* 2 unit))))
    (values (round rational unit) unit)))

;;; It has the fewest digits that are nearer to that single float than to any other, or `roughly` no farther.
(defun single-decimal (rational roughly)
  (multiple-value-bind (bits unit) (nearest-single rational)
    (let ((single (* bits unit)))
      (flet ((near-p (x)
               (or (= (multiple-value-call #'* (nearest-single x)) single)
                   (and roughly (= (abs (- x single)) (/ unit 2))))))
        (do ((places (- (length (%numeral-string (denominator single))) (length (%numeral-string (numerator single))) 1)
                     (+ places 1)))
            (nil)
          (let* ((scale (expt 10 places))
                 (nearest (floor (+ (* single scale) 1/2))))
            (when (and (> nearest 0) (near-p (/ nearest scale)))
              (return (whole-decimal nearest places single)))))))))

;;; To so many places after the point. A tie goes up, unless that would make the digits longer.
(defun rounded-decimal (digits power exact places)
  (let ((count (+ power places)))
    (cond ((>= count (length digits)) (values digits power exact))
          ((< count 0) (values "0" 0 exact))
          (t (let* ((kept (if (= count 0) 0 (%numeral (subseq digits 0 count))))
                    (excess (if (and (= (+ count 1) (length digits)) (eql (char digits count) #\5))
                                (- (* (rational exact) (expt 10 places)) kept 1/2)
                                (if (char< (char digits count) #\5) -1 1))))
               (whole-decimal (if (or (> excess 0) (and (= excess 0) (or (= kept 0) (/= (mod kept 10) 0)))) (+ kept 1) kept)
                              places exact))))))

;;; The places that fit in a width. As in SBCL, there is one more if rounding would add a digit in front.
(defun places-in-width (digits power exact width scale)
  (let ((places (- (max 1 (+ width -1 (min scale 0))) (max power 0))))
    (if (> (nth-value 1 (rounded-decimal digits power exact places)) (max power 0)) (+ places 1) places)))

(defun zero-digits (count) (if (> count 0) (make-string count :initial-element #\0) ""))

;;; The magnitude times 10^scale, as the digits before the point and those after it, either of which may be
;;; empty. It has `places` after the point, or else those that fit in `width`, or else all that it needs.
;;; It is never rounded to fewer than `fewest`, unless that is nil.
(defun decimal-parts (magnitude width places scale fewest)
  (multiple-value-bind (digits power exact) (decimal-of magnitude (or places (and width (> width 1))))
    (let ((wanted (cond (places (max (+ places scale) (if fewest (+ fewest scale) 0)))
                        ((and width (> width 1))
                         (max (places-in-width digits power exact width scale) (+ (or fewest 0) scale))))))
      (when wanted
        (multiple-value-setq (digits power) (rounded-decimal digits power exact wanted))))
    (let* ((point (if (= magnitude 0) 0 (+ power scale)))
           (split (max 0 (min point (length digits))))
           (end (if (and places (<= point 0))
                    (max 0 (min (length digits) (+ point (max places (or fewest 0)))))
                    (length digits)))
           (fraction (%concatenate (list (zero-digits (- point)) (subseq digits split end)))))
      (values (%concatenate (list (subseq digits 0 split) (zero-digits (- point split))))
              (if places (%concatenate (list fraction (zero-digits (- places (length fraction))))) fraction)))))

;;; A fraction from 0.1 to 1, and the power of ten that restores the magnitude. SBCL finds the fraction by
;;; arithmetic on floats, whose error shows in the last digit, so the same steps are taken here.
(defun fraction-and-power (magnitude)
  (cond ((= magnitude 0) (values magnitude 1))
        ((rationalp magnitude)
         (let* ((single (multiple-value-call #'* (nearest-single magnitude)))
                (power (nth-value 1 (decimal-of single))))
           (values (/ single (expt 10 power)) power)))
        (t (let* ((exact (rational magnitude))
                  (power (round (* (- (integer-length (numerator exact)) (integer-length (denominator exact)) -1)
                                   0.3010299956639812)))
                  (fraction (cond ((>= power 0) (/ magnitude 10.0 (float (expt 10 (- power 1)) 1.0)))
                                  ((>= magnitude 2.2250738585072014e-308) (* magnitude 10.0 (float (expt 10 (- -1 power)) 1.0)))
                                  (t (* magnitude 1e16 (float (expt 10 (- -16 power)) 1.0))))))
             (if (< fraction 1.0) (values fraction power) (values (/ fraction 10.0) (+ power 1)))))))
