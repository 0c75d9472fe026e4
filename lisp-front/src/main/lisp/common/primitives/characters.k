; Operations on characters.

(define (character? x) (kind? x character-kind))

(macro (character-case name (code) value)
  (pure-case name (c) m (if (character? c) (let ((code (character-code c))) (accepted value)) declined)))

(macro (characters-case name (a b) holds)
  (pure-case name (x y) m
    (if (and (character? x) (character? y))
        (let ((a (character-code x)) (b (character-code y))) (accepted (truth holds)))
        declined)))

(define (digit-code? code) (and (< 47 code) (< code 58)))

(define character-primitives
  (list
   (pure "%CHARACTERP" (x) m (truth (character? x)))
   (pure "%CHAR-CODE" (c) m (character-code c))
   (pure "%CODE-CHAR" (code) m (character code))
   (pure "%LETTERP" (code) m (truth (letter-code? code)))
   (pure "%UPCASE" (code) m (upcase-code code))
   (pure "%DOWNCASE" (code) m (downcase-code code))

   (pure "CHARACTERP" (x) m (truth (character? x)))
   (pure-case "CODE-CHAR" (code) m (if (index-below? code 1114112) (accepted (character code)) declined))
   (character-case "CHAR-CODE" (code) code)
   (character-case "CHAR-UPCASE" (code) (character (upcase-code code)))
   (character-case "CHAR-DOWNCASE" (code) (character (downcase-code code)))
   (character-case "UPPER-CASE-P" (code) (truth (capital-code? code)))
   (character-case "LOWER-CASE-P" (code) (truth (small-code? code)))
   (character-case "ALPHA-CHAR-P" (code) (truth (letter-code? code)))
   (character-case "ALPHANUMERICP" (code) (truth (or (digit-code? code) (letter-code? code))))
   (character-case "DIGIT-CHAR-P" (code) (and (digit-code? code) (- code 48)))

   (characters-case "CHAR=" (a b) (= a b))
   (characters-case "CHAR/=" (a b) (not (= a b)))
   (characters-case "CHAR<" (a b) (< a b))
   (characters-case "CHAR>" (a b) (< b a))
   (characters-case "CHAR<=" (a b) (not (< b a)))
   (characters-case "CHAR>=" (a b) (not (< a b)))
   (characters-case "CHAR-EQUAL" (a b) (= (downcase-code a) (downcase-code b)))))
