; Characters, which are bytes, and strings, which are lists of them. Most of these functions have
; jets, under which a string stays in its bytes.

(define all-characters
  (concat
   "\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b\x0c\x0d\x0e\x0f"
   "\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f"
   " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNO"
   "PQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\x7f"
   "\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89\x8a\x8b\x8c\x8d\x8e\x8f"
   "\x90\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9a\x9b\x9c\x9d\x9e\x9f"
   "\xa0\xa1\xa2\xa3\xa4\xa5\xa6\xa7\xa8\xa9\xaa\xab\xac\xad\xae\xaf"
   "\xb0\xb1\xb2\xb3\xb4\xb5\xb6\xb7\xb8\xb9\xba\xbb\xbc\xbd\xbe\xbf"
   "\xc0\xc1\xc2\xc3\xc4\xc5\xc6\xc7\xc8\xc9\xca\xcb\xcc\xcd\xce\xcf"
   "\xd0\xd1\xd2\xd3\xd4\xd5\xd6\xd7\xd8\xd9\xda\xdb\xdc\xdd\xde\xdf"
   "\xe0\xe1\xe2\xe3\xe4\xe5\xe6\xe7\xe8\xe9\xea\xeb\xec\xed\xee\xef"
   "\xf0\xf1\xf2\xf3\xf4\xf5\xf6\xf7\xf8\xf9\xfa\xfb\xfc\xfd\xfe\xff"))

(define characters-by-code
  (car (fold (lambda ((table . n) c) (cons (table-put table n c) (+ n 1))) (cons nil 0) all-characters)))

; A decision tree on a character's shape, in preorder: left for nil, right for a pair.
(define codes-by-shape
  (fold (lambda (tree (n . c)) (replace-at (shape-pointer c t) tree n))
        nil
        (table-entries characters-by-code)))

(define (shape-pointer tree then)
  (if tree (cons nil (shape-pointer (car tree) (shape-pointer (cdr tree) then))) (cons then nil)))

(define (follow-shape decisions tree)
  (if tree (follow-shape (follow-shape (cdr decisions) (car tree)) (cdr tree)) (car decisions)))

(define (char->integer c) (follow-shape codes-by-shape c))

; Nil unless the number is from 0 to 255.
(define (integer->char n) (table-get characters-by-code n))

(define (digit? c) (member? c "0123456789"))

(define (translate pairs c) (let ((found (assoc c pairs))) (if found (cdr found) c)))
(define (pair-up from to) (map (lambda ((a b)) (cons a b)) (transpose (list from to))))
(define small-letters "abcdefghijklmnopqrstuvwxyz")
(define capital-letters "ABCDEFGHIJKLMNOPQRSTUVWXYZ")

(define (translator from to)
  (let ((pairs (pair-up from to))) (map-code (code (c) (translate pairs c)))))

(define (upcase text) (apply (const (translator small-letters capital-letters)) text))
(define (downcase text) (apply (const (translator capital-letters small-letters)) text))

; The number of items before the first that is one of these characters, or that is not.
(define (span-until characters text)
  (loop next ((rest text) (count 0))
    (if (and rest (not (member? (car rest) characters))) (next (cdr rest) (+ count 1)) count)))

(define (span-while characters text)
  (loop next ((rest text) (count 0))
    (if (and rest (member? (car rest) characters)) (next (cdr rest) (+ count 1)) count)))

; As `flatten`, but the jet copies the strings into one run of bytes.
(define (string-concat strings) (flatten strings))

; The text backwards, and then `earlier`. Gather text with it, and reverse the whole at the end.
(define (reverse-onto text earlier) (if text (reverse-onto (cdr text) (cons (car text) earlier)) earlier))

; The bytes as the digits of a number in base 129, modulo 2^40.
(define (string-hash text)
  (loop next ((rest text) (hash nil))
    (if rest
        (let ((shifted (and hash (cons nil nil nil nil nil nil nil hash))))
          (next (cdr rest)
                (bits-within (bits-add shifted (bits-add hash (magnitude (char->integer (car rest))) nil) nil)
                             (const (take 40 all-characters)))))
        (integer nil hash))))

; No more bits than a list has items.
(define (bits-within bits ruler) (and bits ruler (bits-cons (car bits) (bits-within (cdr bits) (cdr ruler)))))

; In the order of the bytes.
(define (string<=? a b)
  (cond ((not a) t)
        ((not b) nil)
        ((equal? (car a) (car b)) (string<=? (cdr a) (cdr b)))
        (else (< (char->integer (car a)) (char->integer (car b))))))

(define decimal-digits
  (loop next ((digits "0123456789") (n 0)) (and digits (cons (cons (car digits) n) (next (cdr digits) (+ n 1))))))

(define (integer->string n)
  (loop next ((bits (magnitude n)) (digits nil))
    (let (((higher . last) (bits-divide bits (const (magnitude 10))))
          (digits
           (cons (cdr (assoc last (const (map (lambda ((c . n)) (cons (magnitude n) c)) decimal-digits)))) digits)))
      (cond (higher (next higher digits))
            ((negative? n) (cons #\- digits))
            (else digits)))))

; Nil unless the string is decimal digits, perhaps after a minus sign.
(define (string->integer text)
  (let ((negative (and text (equal? (car text) #\-)))
        (digits (if negative (cdr text) text)))
    (and digits
         (loop next ((rest digits) (bits nil))
           (if rest
               (let ((digit (assoc (car rest) decimal-digits)))
                 (and digit
                      (next (cdr rest)
                            (bits-add (bits-multiply (const (magnitude 10)) bits) (magnitude (cdr digit)) nil))))
               (integer negative bits))))))

; The pieces between separators; always at least one.
(define (split separator text)
  (loop next ((rest (reverse text)) (piece nil) (pieces nil))
    (cond ((not rest) (cons piece pieces))
          ((equal? (car rest) separator) (next (cdr rest) nil (cons piece pieces)))
          (else (next (cdr rest) (cons (car rest) piece) pieces)))))

(define (join separator pieces)
  (and pieces
       (flatten (cons (car pieces) (map (lambda (piece) (append separator piece)) (cdr pieces))))))
