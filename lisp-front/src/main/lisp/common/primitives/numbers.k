; Arithmetic on integers and floats. Ratios, and everything that fails, are left to library/numbers/numbers.lisp.

; The `integers?` jet would leave each float to its code, which is slow.
(macro (both-integers? a b) (and (integer? a) (integer? b)))

(macro (is-rational? x) (or (integer? x) (kind? x ratio-kind)))

; Each gives nil unless it has integers and floats, and a finite result.
(macro (plain-sum a b) (if (both-integers? a b) (+ a b) (float+ a b)))
(macro (plain-difference a b) (if (both-integers? a b) (- a b) (float- a b)))
(macro (plain-product a b) (if (both-integers? a b) (* a b) (float* a b)))
(macro (plain-quotient a b) (if (both-integers? a b) (and (not (= b 0)) (lowest-terms a b)) (float/ a b)))
(macro (plain-negation a) (if (integer? a) (- 0 a) (float* a -1)))

(macro (compared test a b)
  (if (both-integers? a b)
      (accepted (truth (test a b)))
      (let ((order (float-compare a b))) (if order (accepted (truth (test order 0))) declined))))

(macro (unequal? a b) (not (= a b)))
(macro (comparing name test) (pure-case name (a b) _ (compared test a b)))
(macro (comparing-with-zero name test) (pure-case name (a) _ (compared test a 0)))

(macro (comparing-three name test)
  (pure-case name (a b c) _
    (if (and (both-integers? a b) (integer? c)) (accepted (truth (and (test a b) (test b c)))) declined)))

(macro (choosing name test)
  (pure-case name (a b) _
    (let ((order (if (both-integers? a b) (- a b) (float-compare a b))))
      (if order (accepted (if (test order 0) b a)) declined))))

(macro (of-integer name (n) value) (pure-case name (n) _ (if (integer? n) (accepted value) declined)))
(macro (of-integers name (a b) value) (pure-case name (a b) _ (if (both-integers? a b) (accepted value) declined)))

(macro (dividing name divide)
  (pure-case name (a b) _ (if (and (both-integers? a b) (not (= b 0))) (accepted (divide a b)) declined)))

(macro (rounding name (x) value)
  (for-first-value
    (pure-case name (x) _ (cond ((float? x) (accepted value)) ((integer? x) (accepted x)) (else declined)))))

(macro (of-float name operation) (pure-case name (x) _ (unless-nil (operation x))))

(define (ceiling-quotient a b) (negate (floor-quotient (negate a) b)))

; What is left after truncating is exact.
(define (nearest-integer x)
  (let ((whole (float->integer x))
        (excess (float-compare (float* (float-abs (float- x whole)) 2) 1)))
    (cond ((<= (+ excess (bit-and whole 1)) 0) whole)
          ((float-negative? x) (- whole 1))
          (else (+ whole 1)))))

(define (possible-numeral text) (let ((x (numeral text 10))) (and (not (symbol? x)) x)))

; An integer or a float, but not what is written as a ratio.
(define (decimal-number text) (and (= (span-until "/" text) (length text)) (possible-numeral text)))

; Beyond this, the library checks the size of the result first.
(define longest-quick-shift 4096)

; Nil unless the result is a float, or an integer that cannot be long. Zero to the power 0.0 has no value.
(define (plain-power base exponent)
  (cond ((not (both-integers? base exponent))
         (and (not (equal? (float-compare exponent 0) 0)) (float-pow base exponent)))
        ((or (< exponent 0) (< longest-quick-shift (* exponent (bit-length base)))) nil)
        ((= exponent 2) (* base base))
        ((= base 2) (shift 1 exponent))
        (else (and (< exponent longest-quick-shift) (power base exponent)))))

(define number-primitives
  (list
   (pure "%INTEGERP" (x) _ (truth (integer? x)))
   (pure "%FLOATP" (x) _ (truth (float? x)))
   (pure "%RATIOP" (x) _ (truth (kind? x ratio-kind)))
   (pure-case "INTEGERP" (x) _ (accepted (truth (integer? x))))
   (pure-case "FLOATP" (x) _ (accepted (truth (float? x))))
   (pure-case "RATIONALP" (x) _ (accepted (truth (is-rational? x))))
   (pure-case "REALP" (x) _ (accepted (truth (or (is-rational? x) (float? x)))))
   (pure-case "NUMBERP" (x) _ (accepted (truth (or (is-rational? x) (float? x)))))

   (pure "%ADD" (a b) _ (plain-sum a b))
   (pure "%SUBTRACT" (a b) _ (plain-difference a b))
   (pure "%MULTIPLY" (a b) _ (plain-product a b))
   (pure "%DIVIDE" (a b) _ (plain-quotient a b))
   (pure "%COMPARE" (a b) _ (if (both-integers? a b) (cond ((< a b) -1) ((= a b) 0) (else 1)) (float-compare a b)))
   (pure-case "+" (a b) _ (unless-nil (plain-sum a b)))
   (pure-case "-" (a b) _ (unless-nil (plain-difference a b)))
   (pure-case "*" (a b) _ (unless-nil (plain-product a b)))
   (pure-case "/" (a b) _ (unless-nil (plain-quotient a b)))
   (pure-case "-" (a) _ (unless-nil (plain-negation a)))
   (pure-case "1+" (a) _ (unless-nil (plain-sum a 1)))
   (pure-case "1-" (a) _ (unless-nil (plain-difference a 1)))
   (pure-case "ABS" (a) _ (unless-nil (if (integer? a) (absolute a) (float-abs a))))

   (comparing "=" =)
   (comparing "/=" unequal?)
   (comparing "<" <)
   (comparing ">" >)
   (comparing "<=" <=)
   (comparing ">=" >=)
   (comparing-three "<" <)
   (comparing-three "<=" <=)
   (comparing-with-zero "ZEROP" =)
   (comparing-with-zero "PLUSP" >)
   (comparing-with-zero "MINUSP" <)
   (choosing "MAX" <)
   (choosing "MIN" >)

   (pure "%QUOTIENT" (a b) _ (quotient a b))
   (pure "%GCD" (a b) _ (gcd a b))
   (pure "%POWER" (base exponent) _ (power base exponent))
   (pure-case "EXPT" (base exponent) _ (unless-nil (plain-power base exponent)))
   (dividing "MOD" modulo)
   (dividing "REM" remainder)
   (for-first-value (dividing "FLOOR" floor-quotient))
   (for-first-value (dividing "CEILING" ceiling-quotient))
   (for-first-value (dividing "TRUNCATE" quotient))
   (for-first-value (dividing "ROUND" rounded-quotient))
   (rounding "FLOOR" (x) (float->integer (float-floor x)))
   (rounding "CEILING" (x) (negate (float->integer (float-floor (float* x -1)))))
   (rounding "TRUNCATE" (x) (float->integer x))
   (rounding "ROUND" (x) (nearest-integer x))
   (of-integers "GCD" (a b) (gcd a b))

   (pure "%SHIFT" (n count) _ (shift n count))
   (pure "%AND" (a b) _ (bit-and a b))
   (pure "%OR" (a b) _ (bit-or a b))
   (pure "%XOR" (a b) _ (bit-xor a b))
   (pure "%BIT-LENGTH" (n) _ (bit-length n))
   (pure "%BIT-COUNT" (n) _ (bit-count n))
   (of-integer "EVENP" (n) (truth (= (bit-and n 1) 0)))
   (of-integer "ODDP" (n) (truth (= (bit-and n 1) 1)))
   (of-integer "LOGNOT" (n) (bit-not n))
   (of-integers "LOGAND" (a b) (bit-and a b))
   (of-integers "LOGIOR" (a b) (bit-or a b))
   (of-integers "LOGXOR" (a b) (bit-xor a b))
   (pure-case "ASH" (n count) _
     (if (and (both-integers? n count) (< count longest-quick-shift)) (accepted (shift n count)) declined))
   (pure-case "LOGBITP" (index n) _
     (if (and (both-integers? index n) (<= 0 index))
         (accepted (truth (= (bit-and (shift n (negate index)) 1) 1)))
         declined))

   (pure "%RATIO" (n d) _ (ratio n d))
   (pure "%NUMERATOR" (x) _ (car (id-of x)))
   (pure "%DENOMINATOR" (x) _ (cdr (id-of x)))

   ; Each of these gives nil if the result is not finite.
   (pure "%FLOAT" (x) _ (if (kind? x ratio-kind) (quotient->float (car (id-of x)) (cdr (id-of x))) (as-float x)))
   (pure "%POW" (x y) _ (float-pow x y))
   (pure "%ATAN2" (y x) _ (float-atan2 y x))
   (pure "%SQRT" (x) _ (float-sqrt x))
   (pure "%EXP" (x) _ (float-exp x))
   (pure "%LOG" (x) _ (float-log x))
   (pure "%SIN" (x) _ (float-sin x))
   (pure "%COS" (x) _ (float-cos x))
   (pure "%TAN" (x) _ (float-tan x))
   (pure "%ASIN" (x) _ (float-asin x))
   (pure "%ACOS" (x) _ (float-acos x))
   (pure "%ATAN" (x) _ (float-atan x))
   (of-float "FLOAT" as-float)
   (pure-case "FLOAT" (x like) _ (unless-nil (and (float? like) (as-float x))))
   (of-float "SQRT" float-sqrt)
   (of-float "EXP" float-exp)
   (of-float "LOG" float-log)
   (of-float "SIN" float-sin)
   (of-float "COS" float-cos)

   (pure "%FLOAT-TO-INTEGER" (x) _ (float->integer x))
   (pure "%FLOAT-NEGATIVE-P" (x) _ (truth (float-negative? x)))
   (pure "%MANTISSA" (x) _ (car (float-parts x)))
   (pure "%EXPONENT" (x) _ (cdr (float-parts x)))

   (pure "%NUMERAL" (s) m (possible-numeral (string-text s m)))
   (pure "%DECIMAL" (s) m (decimal-number (string-text s m)))
   (pure "%DIGITS-TO-INTEGER" (s radix) m (radix->integer (string-text s m) radix))
   (effect "%NUMERAL-STRING" (x) m (return-string (numeral-text x) m))
   (effect "%INTEGER-TO-STRING" (n) m (return-string (integer->string n) m))
   (effect "%INTEGER-IN-RADIX" (n radix) m (return-string (integer->radix n radix) m))
   (effect "%FLOAT-DIGITS" (x) m
     (let (((digits . k) (float-digits x)) ((m . string) (return-string digits m))) (return-pair string k m)))))
