; The quick case of `format`: ~%, and ~wA, ~wD and ~w,dF on atoms, where the width w may be left out and
; each number has at most two digits. Each function gives nil for anything else, which the library then does.

(define (return-plainly-formatted control arguments m)
  (loop next ((control control) (arguments arguments) (done nil))
    (let ((size (span-until "~" control)) (after (drop (+ size 1) control)))
      (cond ((not (drop size control)) (return-string (string-concat (reverse (cons control done))) m))
            ((begins-with? "%" after) (next (drop 1 after) arguments (cons "\n" (take size control) done)))
            (else
             (let ((field (and arguments (plain-field after (head arguments m) m))))
               (if field
                   (next (car field) (tail arguments m) (cons (cdr field) (take size control) done))
                   (return nil m))))))))

(define (begins-with? characters text) (< 0 (span-while characters text)))

; (number . rest), with 0 for no digits.
(define (small-parameter text)
  (let ((size (min 2 (span-while "0123456789" text))))
    (cons (if (= size 0) 0 (string->integer (take size text))) (drop size text))))

(define (lacking-blanks width text) (take (- width (utf8-length text)) (const (string-concat (list (spaces 99))))))

; (rest . text) for the directive that this text begins with, after its tilde.
(define (plain-field directive x m)
  (let (((width . rest) (small-parameter directive)))
    (cond ((begins-with? "aA" rest)
           (let ((text (plain-text x m)))
             (and text
                  (cons (drop 1 rest)
                        (if (= width 0) (car text) (append (car text) (lacking-blanks width (car text))))))))
          ((begins-with? "dD" rest)
           (and (integer? x) (cons (drop 1 rest) (right-justified (integer->string x) width))))
          ((and (begins-with? "," rest) (float? x))
           (let (((places . rest) (small-parameter (drop 1 rest)))
                 (text (and (< 0 places) (begins-with? "fF" rest) (fixed-text x places))))
             ; A width that is too small may cost the zero before the point.
             (and text (or (begins-with? "," directive) (<= (length text) width))
                  (cons (drop 1 rest) (right-justified text width))))))))

(define (right-justified text width) (if (= width 0) text (append (lacking-blanks width text) text)))

; (text)
(define (plain-text x m)
  (cond ((or (integer? x) (float? x) (kind? x ratio-kind)) (list (numeral-text x)))
        ((or (string? x) (character? x)) (list (written-text x m)))
        ((named? x) (list (symbol-name x)))))

; The exact value, rounded half up. That is right only while floats lie closer together than the last place.
(define (fixed-text x places)
  (let (((mantissa . exponent) (float-parts x)) (scale (power 10 places)))
    (and (not (= mantissa 0)) (< -200 exponent) (< (bit-length scale) (negate exponent))
         (let ((rounded (shift (+ (shift (* (absolute mantissa) scale) (+ exponent 1)) 1) -1)))
           (string-concat (list (and (< mantissa 0) "-") (integer->string (quotient rounded scale)) "."
                                (drop 1 (integer->string (+ scale (remainder rounded scale))))))))))
