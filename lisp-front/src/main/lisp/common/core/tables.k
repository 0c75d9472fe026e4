; Hash tables. Each key gets the next number when it is added, and the values are in a store by number, so
; to change one is a single small write. Small integers and strings, the usual keys, have indexes of their own.
;
; A key is looked for by its probe. That is the key itself, but the library gives an equalp table a
; canonical form, which the table compares as equal does.

(include "strings.k" "vectors.k" "imprints.k")

(record hash-table
  hash-values           ; a store, by number
  (((hash-words         ; a store of the numbers of short strings
     hash-style)        ; nil for eq and eql, or one of the two below
    (hash-integers      ; a store of numbers
     (hash-texts        ; a lexicon of the numbers of longer strings
      hash-imprints)))  ; a store of ((imprint . number) ...), by the imprint's hash
   (hash-count
    hash-arrivals       ; how many numbers have been given out
    hash-keys           ; (number probe . key) for each, newest first; some may have been removed
    hash-test)))        ; a symbol

(define by-equal (list t))
(define by-equalp (list nil))

(define (empty-hash-table test)
  (make hash-table hash-test test hash-count 0 hash-arrivals 0
                   hash-style (match (name-of test) ("EQUAL" by-equal) ("EQUALP" by-equalp) (_ nil))))

(define (takes-keys-as-they-are? table) (or (not table.hash-style) (car table.hash-style)))

(define (return-table test entries m)
  (return-object table-kind
                 (fold (lambda (table (key . value)) (hash-put table key key value m)) (empty-hash-table test) entries)
                 m))

(define (small-probe? probe) (and (integer? probe) (signed-31? probe)))
(define (text-probe? table probe) (and table.hash-style (kind? probe string-kind)))

; Nil if the table has no such key.
(define (key-number table probe m)
  (cond ((small-probe? probe) (store-get table.hash-integers probe))
        ((text-probe? table probe)
         (let ((text (string-text probe m)) (word (short-text-key text)))
           (if word (store-get table.hash-words word) (lexicon-get table.hash-texts text))))
        (else (let ((wanted (imprint table.hash-style probe m))
                    (entry (assoc wanted (store-get table.hash-imprints (imprint-hash wanted)))))
                (and entry (cdr entry))))))

(define (with-key-number table probe number m)
  (cond ((small-probe? probe) (with table hash-integers (store-put table.hash-integers probe number)))
        ((text-probe? table probe)
         (let ((text (string-text probe m)) (word (short-text-key text)))
           (if word
               (with table hash-words (store-put table.hash-words word number))
               (with table hash-texts (lexicon-put table.hash-texts text number)))))
        (else (let ((wanted (imprint table.hash-style probe m))
                    (hash (imprint-hash wanted))
                    (bucket (store-get table.hash-imprints hash))
                    (bucket (if number
                                (cons (cons wanted number) bucket)
                                (filter (lambda ((other . _)) (not (equal? other wanted))) bucket))))
                (with table hash-imprints (store-put table.hash-imprints hash bucket))))))

(define (numbered-value table number) (element-stored (store-get table.hash-values number)))

(define (hash-get table probe default m)
  (let ((number (key-number table probe m))) (if number (numbered-value table number) default)))

(define (hash-put table probe key value m)
  (let ((number (key-number table probe m)))
    (if number
        (with table hash-values (store-put table.hash-values number (stored-element value)))
        (let ((kept (detached key))) (hash-add table (if (eq? probe key) kept probe) kept value m)))))

; A string may be a slice of a large buffer. This is the same string, with a copy of its bytes.
(define (detached x)
  (if (kind? x string-kind) (cons (car x) (string-concat (list (cadr x))) (cddr x)) x))

(define (hash-add table probe key value m)
  (let ((number table.hash-arrivals))
    (with (with-key-number table probe number m)
          hash-values (store-put table.hash-values number (stored-element value))
          hash-keys (cons (cons number probe key) table.hash-keys)
          hash-count (+ table.hash-count 1)
          hash-arrivals (+ number 1))))

; A store never forgets a key, so the table is built again once most of its numbers are of removed entries.
(define (hash-remove table probe number m)
  (let ((table (with (with-key-number table probe nil m)
                     hash-values (store-put table.hash-values number nil)
                     hash-count (- table.hash-count 1))))
    (if (< table.hash-arrivals (+ (* 2 table.hash-count) 32))
        table
        (fold (lambda (rebuilt (number probe . key)) (hash-add rebuilt probe key (numbered-value table number) m))
              (empty-hash-table table.hash-test)
              (present-keys table)))))

; Oldest first.
(define (present-keys table)
  (loop next ((keys table.hash-keys) (present nil))
    (if keys (next (cdr keys) (if (store-get table.hash-values (caar keys)) (cons (car keys) present) present)) present)))

; The (key . value) pairs, oldest first.
(define (table-items h m)
  (let ((table (object-contents h m)))
    (map (lambda ((number _ . key)) (cons key (numbered-value table number))) (present-keys table))))

(define (table-parts table)
  (fold (lambda (parts (number probe . key)) (cons probe key (numbered-value table number) parts)) nil (present-keys table)))
