; Reads JSON (RFC 8259) to a tree whose left side is a character:
;
;   (#\{ (key . value) ...)    (#\[ value ...)    (#\" . text)    (#\0 . numeral)    (#\t)  (#\f)  (#\n)
;
; Members keep their order and their repeats. Bytes that are not UTF-8 pass through.

(define deepest-json 10000)
(define most-json-digits 100000)

; Reads one value, after any blanks, to (t value . rest). If `ended`, no more text will come, and the
; outcome is nil only if there is nothing but blanks. It has a jet.
(define (read-json text ended)
  (let ((start (past-json-blanks text)))
    (and start
         (placed-in text (or (json-value start ended 0)
                             (and ended (cannot-read "the text ends inside a value" nil)))))))

(define (past-json-blanks text) (drop (span-while " \t\r\n" text) text))

(define (json-value text ended depth)
  (cond ((not text) nil)
        ((equal? (car text) #\")
         (when-read ((string . rest) (json-string (cdr text))) (have-read (cons #\" string) rest)))
        ((not (member? (car text) "[{")) (json-word text ended))
        ((= depth deepest-json) (cannot-read "arrays and objects nest more than 10,000 deep" text))
        (else (json-collection text ended (+ depth 1)))))

(define (json-collection (opener . text) ended depth)
  (let ((is-array (equal? opener #\[)) (closer (if is-array #\] #\})) (text (past-json-blanks text)))
    (if (and text (equal? (car text) closer))
        (have-read (list opener) (cdr text))
        (loop next ((text text) (items nil))
          (when-read ((item . rest) (if is-array (json-value text ended depth) (json-member text ended depth)))
            (let ((rest (past-json-blanks rest)) (items (cons item items)))
              (cond ((not rest) nil)
                    ((equal? (car rest) #\,) (next (past-json-blanks (cdr rest)) items))
                    ((equal? (car rest) closer) (have-read (cons opener (reverse items)) (cdr rest)))
                    (else (cannot-read (if is-array "expected , or ]" "expected , or }") rest)))))))))

(define (json-member text ended depth)
  (match text
    (nil nil)
    ((#\" . text)
     (when-read ((key . rest) (json-string text))
       (match (past-json-blanks rest)
         (nil nil)
         ((#\: . rest)
          (when-read ((value . rest) (json-value (past-json-blanks rest) ended depth))
            (have-read (cons key value) rest)))
         (other (cannot-read "expected : after the key" other)))))
    (_ (cannot-read "expected a key in double quotes" text))))

; A number or a literal goes on to a blank or a mark of punctuation.
(define (json-word text ended)
  (let ((size (span-until " \t\r\n,:[]{}\"" text)) (word (take size text)) (rest (drop size text)))
    (cond ((not (or rest ended (< (* 2 most-json-digits) size))) nil)
          ((member? word '("true" "false" "null")) (have-read (list (car word)) rest))
          ((not (member? (car text) "-0123456789")) (cannot-read "expected a value" text))
          ((and (< most-json-digits size) (< most-json-digits (length (filter digit? word))))
           (cannot-read "a number has more than 100,000 digits" text))
          ((json-numeral? word) (have-read (cons #\0 word) rest))
          (else (cannot-read "a malformed number" text)))))

; Each step leaves "?" if the digits that it needs are not there.
(define (json-numeral? word)
  (let ((past-digits
         (lambda (text) (let ((count (span-while "0123456789" text))) (if (= count 0) "?" (drop count text)))))
        (past-one (lambda (marks text) (if (and text (member? (car text) marks)) (cdr text) text)))
        (rest (match (past-one "-" word) ((#\0 . rest) rest) (digits (past-digits digits))))
        (rest (match rest ((#\. . digits) (past-digits digits)) (_ rest))))
    (not (if (and rest (member? (car rest) "eE")) (past-digits (past-one "+-" (cdr rest))) rest))))

; What cannot stand for itself in a string.
(define json-specials (append "\"\\" (take 32 all-characters)))

(define json-escapes (pair-up "\"\\bfnrt/" "\"\\\x08\x0c\n\r\t/"))

(define (json-string text)
  (loop next ((text text) (pieces nil))
    (let ((size (span-until json-specials text)) (pieces (cons (take size text) pieces)) (rest (drop size text)))
      (match rest
        (nil nil)
        ((#\" . rest) (have-read (if (cdr pieces) (string-concat (reverse pieces)) (car pieces)) rest))
        ((#\\ . _) (when-read ((piece . rest) (json-escape rest)) (next rest (cons piece pieces))))
        ((#\newline . _) (cannot-read "a string is not closed on its line" rest))
        (_ (cannot-read "a control character in a string must be escaped" rest))))))

(define (json-escape text)
  (match (cdr text)
    (nil nil)
    ((#\u . _) (when-read ((unit . rest) (json-code-unit text)) (json-character unit rest)))
    ((c . rest) (let ((known (assoc c json-escapes)))
                  (if known (have-read (list (cdr known)) rest) (cannot-read "an unknown escape" text))))))

(define (json-code-unit text)
  (when-read ((digits . rest) (read-run hexadecimal-digits (take 4 (cddr text))))
    (cond (rest (cannot-read "\\u needs four hexadecimal digits" text))
          ((= (length digits) 4) (have-read (code-point-in 16 digits) (drop 6 text))))))

(define (surrogate-code? n) (and (< 55295 n) (< n 57344)))

; Half of a surrogate pair, alone, becomes U+FFFD.
(define (json-character unit rest)
  (let ((replaced (have-read "\xef\xbf\xbd" rest)))
    (cond ((not (surrogate-code? unit)) (have-read (character-text unit) rest))
          ((and (< unit 56320) (equal? (take 2 rest) "\\u"))
           (when-read ((low . later) (json-code-unit rest))
             (if (and (surrogate-code? low) (< 56319 low))
                 (have-read (character-text (+ 65536 (+ (* (- unit 55296) 1024) (- low 56320)))) later)
                 replaced)))
          (else replaced))))

; The value of an object's last member with this key, or nil. It has a jet.
(define (json-field object key)
  (and (equal? (car object) #\{)
       (loop next ((members (cdr object)) (found nil))
         (if members (next (cdr members) (if (equal? (caar members) key) (cdar members) found)) found))))

; An array's item, counting from 0, or nil.
(define (json-item array index)
  (and (equal? (car array) #\[) (< -1 index) (let ((items (drop index (cdr array)))) (and items (car items)))))
