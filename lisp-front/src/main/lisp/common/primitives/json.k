; Between Lisp values and the trees of kernel/formats/json.k.

(define json-null (keyword-symbol "NULL"))

; The result of a tree's Lisp value. If a number is too large for a float, this gives (nil . numeral)
; instead, so test it with `returned?`. Strings are copied, since they may be slices of a large buffer.
; If `spelt`, a float keeps its spelling, and so does -0 by being one.
(define (return-json (tag . contents) spelt m)
  (match tag
    (#\" (return-json-string contents m))
    (#\0 (let ((whole (string->integer contents)))
           (if (and whole (not (and spelt (= whole 0) (cdr contents))))
               (return whole m)
               (let ((x (string->float contents)))
                 (if x (return (if spelt (cons (car x) (string-concat (list contents))) x) m) (cons nil contents))))))
    (#\[ (loop next ((items contents) (values nil) (m m))
           (if items
               (let ((result (return-json (car items) spelt m)))
                 (if (returned? result) (next (cdr items) (cons (cdr result) values) (car result)) result))
               (return-vector (reverse values) m))))
    (#\{ (loop next ((members contents) (entries nil) (m m))
           (if members
               (let (((m . key) (return-json-string (caar members) m)) (result (return-json (cdar members) spelt m)))
                 (if (returned? result)
                     (next (cdr members) (cons (cons key (cdr result)) entries) (car result))
                     result))
               (return-table (standard "EQUAL") (reverse entries) m))))
    (#\t (return true m))
    (#\f (return nil m))
    (#\n (return json-null m))))

(define (return-json-string text m) (return-string (string-concat (list text)) m))

; The outcome of reading a text that is one value and nothing else, but for a byte-order mark.
(define (read-whole-json text)
  (let ((mark (if (equal? (take 3 text) "\xef\xbb\xbf") 3 0)))
    (match (read-json (drop mark text) t)
      (nil (cons nil "expected a value" (length text)))
      ((nil cause . offset) (cons nil cause (+ mark offset)))
      ((_ tree . rest)
       (let ((rest (past-json-blanks rest)))
         (if rest (placed-in text (cannot-read "text follows the value" rest)) (cons t tree)))))))

; (t . value) in Lisp, or (nil cause index), or the numeral that is too large.
(define (return-parsed-json text m)
  (let ((outcome (read-whole-json text))
        (result (if (car outcome) (return-json (cdr outcome) nil m) (return-syntax-error outcome text m))))
    (if (returned? result)
        (return-pair (truth (car outcome)) (cdr result) (car result))
        (return-string (cdr result) m))))

; Gives (t . tree), or (nil cause . the Lisp value that is to blame).
; `spell` takes a number to its text, or to nil if it is too large.
(define (json-of x spell m) (json-within x spell 0 nil m))

(define (lisp-numeral x)
  (let ((plain (if (kind? x ratio-kind) (quotient->float (car (id-of x)) (cdr (id-of x))) x)))
    (and plain (or (and (float? plain) (cdr plain)) (numeral-text plain)))))

; `outer` has the serials of the lists, vectors and tables around the value.
(define (json-within x spell depth outer m)
  (cond ((string? x) (cons t #\" (string-text x m)))
        ((real? x) (let ((text (spell x))) (if text (cons t #\0 text) (cons nil "is too large for a float" x))))
        ((not x) (list t #\f))
        ((eq? x true) (list t #\t))
        ((eq? x json-null) (list t #\n))
        ((or (symbol? x) (character? x)) (cons t #\" (json-key x spell m)))
        ((not (or (pair? x) (hash-table? x) (vector? x m))) (cons nil "has no JSON form" x))
        ((= depth deepest-json) (cons nil "is nested more than 10,000 deep" x))
        (else (let ((serial (if (pair? x) (serial-of x) (id-of x))))
                (if (table-get outer serial)
                    (cons nil "is circular" x)
                    (json-of-collection x spell (+ depth 1) (table-put outer serial t) m))))))

(define (json-of-collection x spell depth outer m)
  (if (hash-table? x)
      (loop next ((entries (table-items x m)) (members nil))
        (match entries
          (nil (cons t #\{ (reverse members)))
          (((key . value) . others)
           (if (json-key? key)
               (when-read (tree (json-within value spell depth outer m))
                 (next others (cons (cons (json-key key spell m) tree) members)))
               (cons nil "cannot be a key in JSON" key)))))
      (match (if (pair? x) (gather-items x m) (cons nil (reverse (vector-items x m))))
        (nil (cons nil "is circular" x))
        ((nil . items)
         (loop next ((items items) (trees nil))
           (if items
               (when-read (tree (json-within (car items) spell depth outer m)) (next (cdr items) (cons tree trees)))
               (cons t #\[ trees))))
        (_ (cons nil "is a dotted list, and has no JSON form" x)))))

(define (json-key? x) (or (string? x) (named? x) (character? x) (real? x)))

(define (json-key x spell m)
  (cond ((string? x) (string-text x m))
        ((named? x) (symbol-name x))
        ((character? x) (character-text (character-code x)))
        ((equal? spell data-numeral) (data-numeral x))
        (else (numeral-text x))))

; A string, or (cause . value).
(define (return-json-text x m)
  (let ((outcome (json-of x lisp-numeral m))
        (text (and (car outcome) (json-text (cdr outcome))))
        (refuse (lambda (cause culprit) (let (((m . cause) (return-string cause m))) (return-pair cause culprit m)))))
    (cond ((not text) (refuse (cadr outcome) (cddr outcome)))
          ((utf8? text) (return-string text m))
          (else (refuse "has bytes that are not UTF-8; espalier each reads other encodings with --encoding" x)))))

(define json-primitives
  (list (effect "%PARSE-JSON" (text) m (return-parsed-json (string-text text m) m))
        (effect "%TO-JSON" (x) m (return-json-text x m))))
