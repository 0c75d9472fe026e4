;;; Decimal digits for the directives of `format` that print floats. A decimal is three values: a string of
;;; digits, a power of ten such that it stands for 0.DIGITS * 10^power, and the exact number behind it,
;;; which may be nil if the digits are exact.

;;; The standard has a rational printed as a single float. The dialect has none, yet prints the same digits.
;;; `rounding` is nil, or the places to which the decimal will be rounded, or t if those are not yet known.
(defun decimal-of (magnitude rounding)
  (cond ((floatp magnitude)
         (let ((shortest (%float-digits magnitude))) (values (car shortest) (cdr shortest) magnitude)))
        ((and (integerp magnitude) (< magnitude 16777216)) (whole-decimal magnitude 0 magnitude))
        (t (multiple-value-bind (bits exponent) (nearest-single magnitude)
             (if (and (integerp rounding) (<= 0 rounding (- exponent)) (< (expt 10 rounding) (ash 1 (- exponent))))
                 (whole-decimal (* bits (expt 5 (- exponent))) (- exponent) nil)
                 (shortest-single-decimal (* bits (expt 2 exponent)) (and rounding (expt 2 (- exponent 1)))))))))

;;; The decimal that is integer * 10^-places.
(defun whole-decimal (integer places exact)
  (if (= integer 0)
      (values "0" 0 exact)
      (let ((digits (%numeral-string integer)))
        (do ((end (length digits) (- end 1)))
            ((not (eql (char digits (- end 1)) #\0))
             (values (%substring digits 0 end) (- (length digits) places) exact))))))

;;; The nearest number that is 24 bits times a power of two, as those bits and that power.
(defun nearest-single (rational)
  (let* ((numerator (numerator rational))
         (denominator (denominator rational))
         (exponent (- (integer-length numerator) (integer-length denominator) 24))
         (numerator (ash numerator (max 0 (- exponent))))
         (denominator (ash denominator (max 0 exponent))))
    (if (< numerator (ash denominator 24))
        (values (round numerator denominator) exponent)
        (values (round numerator (* 2 denominator)) (+ exponent 1)))))

(defun as-single (rational)
  (multiple-value-bind (bits exponent) (nearest-single rational) (* bits (expt 2 exponent))))

;;; It is nearer to this single float than to any other, or else `halfway` from it, unless that is nil.
(defun shortest-single-decimal (single halfway)
  (do ((places (- (length (%numeral-string (denominator single))) (length (%numeral-string (numerator single))) 1)
               (+ places 1)))
      (nil)
    (let* ((scale (expt 10 places))
           (digits (floor (+ (* single scale) 1/2)))
           (candidate (/ digits scale)))
      (when (and (> digits 0) (or (= (as-single candidate) single) (eql (abs (- candidate single)) halfway)))
        (return (whole-decimal digits places single))))))

;;; To so many places after the point. A tie goes up, unless that would make the digits longer.
(defun rounded-decimal (digits power exact places)
  (let ((count (+ power places)))
    (cond ((>= count (length digits)) (values digits power exact))
          ((< count 0) (values "0" 0 exact))
          (t (let* ((kept (if (= count 0) 0 (%numeral (%substring digits 0 count))))
                    (excess (if (and (= (+ count 1) (length digits)) (eql (char digits count) #\5))
                                (if exact (- (* (rational exact) (expt 10 places)) kept 1/2) 0)
                                (if (char< (char digits count) #\5) -1 1))))
               (whole-decimal (if (or (> excess 0) (and (= excess 0) (or (= kept 0) (/= (mod kept 10) 0))))
                                  (+ kept 1)
                                  kept)
                              places exact))))))

;;; The places that fit in a width. As in SBCL, there is one more if rounding would add a digit in front.
(defun places-in-width (digits power exact width scale)
  (let ((places (- (max 1 (+ width -1 (min scale 0))) (max power 0))))
    (if (> (nth-value 1 (rounded-decimal digits power exact places)) (max power 0)) (+ places 1) places)))

(defun zero-digits (count) (if (> count 0) (%make-string count #\0) ""))

(defun fitting-decimal (magnitude width places scale fewest)
  (let ((rounding (if places (max (+ places scale) (if fewest (+ fewest scale) 0)) (and width (> width 1)))))
    (multiple-value-bind (digits power exact) (decimal-of magnitude rounding)
      (cond (places (rounded-decimal digits power exact rounding))
            (rounding (rounded-decimal digits power exact
                                       (max (places-in-width digits power exact width scale) (+ (or fewest 0) scale))))
            (t (values digits power))))))

;;; The magnitude times 10^scale, as the digits before the point and those after it, either of which may be
;;; empty. It has `places` after the point, or else those that fit in `width`, or else all that it needs.
;;; It is never rounded to fewer than `fewest`, unless that is nil.
(defun decimal-parts (magnitude width places scale fewest)
  (multiple-value-bind (digits power) (fitting-decimal magnitude width places scale fewest)
    (let* ((point (if (= magnitude 0) 0 (+ power scale)))
           (split (max 0 (min point (length digits))))
           (end (if (and places (<= point 0))
                    (max 0 (min (length digits) (+ point (max places (or fewest 0)))))
                    (length digits)))
           (fraction (%concatenate (list (zero-digits (- point)) (%substring digits split end)))))
      (values (%concatenate (list (%substring digits 0 split) (zero-digits (- point split))))
              (if places (%concatenate (list fraction (zero-digits (- places (length fraction))))) fraction)))))

;;; A fraction from 0.1 to 1, and the power of ten that restores the magnitude. SBCL finds the fraction by
;;; arithmetic on floats, whose error shows in the last digit, so the same steps are taken here.
(defun fraction-and-power (magnitude)
  (cond ((= magnitude 0) (values magnitude 1))
        ((rationalp magnitude)
         (let* ((single (as-single magnitude))
                (power (nth-value 1 (decimal-of single nil))))
           (values (/ single (expt 10 power)) power)))
        (t (let* ((exact (rational magnitude))
                  (power (round (* (- (integer-length (numerator exact)) (integer-length (denominator exact)) -1)
                                   0.3010299956639812)))
                  (fraction (cond ((>= power 0) (/ magnitude 10.0 (float (expt 10 (- power 1)) 1.0)))
                                  ((>= magnitude 2.2250738585072014e-308)
                                   (* magnitude 10.0 (float (expt 10 (- -1 power)) 1.0)))
                                  (t (* magnitude 1e16 (float (expt 10 (- -16 power)) 1.0))))))
             (if (< fraction 1.0) (values fraction power) (values (/ fraction 10.0) (+ power 1)))))))
