; Reads the parts of a pattern that stand for one character: literals, escapes and classes. `flags` is
; a string of the letters that are on.

(define (ranges-under flags negated ranges)
  (let ((ranges (if (member? #\i flags) (ranges-in-any-case ranges) ranges)))
    (if negated (ranges-complement ranges) ranges)))

; Reads anything that matches one character, to its ranges.
(define (pattern-set text flags)
  (match text
    ((#\. . rest)
     (have-read (if (member? #\s flags) (const (ranges-complement nil)) (const (ranges-complement '((10 . 10))))) rest))
    ((#\[ . _) (bracketed-class text flags))
    (_ (or (perl-class text flags)
           (when-read ((n . rest) (pattern-character text))
             (have-read (ranges-under flags nil (list (cons n n))) rest))))))

; These two give nil if the text does not begin with such a class.
(define (perl-class text flags)
  (and (equal? (car text) #\\) (cdr text) (member? (cadr text) "dswDSW")
       (have-read (ranges-under flags (member? (cadr text) "DSW") (cdr (assoc (downcase (take 2 text)) named-ranges)))
                  (cddr text))))

(define (posix-class text flags)
  (and (equal? (take 2 text) "[:")
       (let ((negated (equal? (take 3 text) "[:^")))
         (when-read ((name . rest) (read-run word-characters (drop (if negated 3 2) text)))
           (and (equal? (take 2 rest) ":]")
                (match (assoc name named-ranges)
                  (nil (cannot-read (concat "there is no class [:" name ":]") text))
                  ((_ . ranges) (have-read (ranges-under flags negated ranges) (cddr rest)))))))))

(define word-characters (concat "_0123456789" small-letters capital-letters))

; A ] that comes first stands for itself.
(define (bracketed-class start flags)
  (let ((negated (equal? (take 2 start) "[^")))
    (loop next ((text (drop (if negated 2 1) start)) (ranges nil))
      (cond ((not text) (cannot-read "this [ is never closed" start))
            ((and ranges (equal? (car text) #\])) (have-read (if negated (ranges-complement ranges) ranges) (cdr text)))
            (else
             (when-read ((more . rest) (or (posix-class text flags) (perl-class text flags) (class-range text flags)))
               (next rest (append more ranges))))))))

(define (class-range text flags)
  (when-read ((low . rest) (pattern-character text))
    (when-read ((high . rest) (match rest
                                ((#\- #\] . _) (have-read low rest))
                                ((#\- _ . _) (pattern-character (cdr rest)))
                                (_ (have-read low rest))))
      (if (< high low)
          (cannot-read "this range runs backwards" text)
          (have-read (ranges-under flags nil (list (cons low high))) rest)))))

; Reads a character, which may be escaped, to its code.
(define (pattern-character text)
  (match text
    ((#\\) (cannot-read "the pattern ends with a backslash" text))
    ((#\\ #\x . rest)
     (or (hexadecimal-escape rest) (cannot-read "\\x needs two hexadecimal digits, or a code in braces" text)))
    ((#\\ c . rest)
     (let ((octal (span-while "01234567" (take 3 (cdr text))))
           (control (assoc c '((#\a . 7) (#\t . 9) (#\n . 10) (#\v . 11) (#\f . 12) (#\r . 13)))))
       (cond (control (have-read (cdr control) rest))
             ((or (equal? c #\0) (< 1 octal))
              (have-read (code-point-in 8 (take octal (cdr text))) (drop octal (cdr text))))
             ((digit? c) (cannot-read "backreferences are not supported" text))
             ((member? c "pP") (cannot-read "Unicode classes are not supported" text))
             ((member? c (const (cdr word-characters)))
              (cannot-read (concat "the escape " (take 2 text) " has no meaning here") text))
             ((< 127 (char->integer c)) (cannot-read "only ASCII can be escaped" text))
             (else (have-read (char->integer c) rest)))))
    (_ (cons t (first-character text)))))

(define (hexadecimal-escape text)
  (match text
    ((#\{ . inside)
     (when-read ((digits . rest) (read-run hexadecimal-digits inside))
       (let ((n (code-point-in 16 digits)))
         (and digits (equal? (take 1 rest) "}") (<= n highest-code-point) (have-read n (cdr rest))))))
    (_ (let ((digits (take 2 text)))
         (and (= (span-while hexadecimal-digits digits) 2) (have-read (code-point-in 16 digits) (cddr text)))))))
