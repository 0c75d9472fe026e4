; Hash tables. Each key has an imprint, a tree that is equal to another key's just when the table's test
; says so. The imprint's hash leads to the key's tag, and the tag's number to the value, so that to change a
; value is one small write.

(include "strings.k" "vectors.k")

(record hash-table
  hash-values           ; a store, by number
  ((hash-buckets        ; a store of lists of tags, by hash
    hash-style)         ; nil for eq and eql; see below
   (hash-count
    hash-arrivals       ; how many tags have been made
    hash-tags           ; those, newest first; some may have been removed
    hash-test)))        ; a symbol

(record hash-tag tag-imprint (tag-number tag-key))

; An equalp table is like an equal one, but the library gives it a canonical form of each key.
(define by-equal (list t))
(define by-equalp (list nil))

(define (empty-hash-table test)
  (make hash-table hash-test test hash-count 0 hash-arrivals 0
                   hash-style (match (name-of test) ("EQUAL" by-equal) ("EQUALP" by-equalp) (_ nil))))

(define (takes-keys-as-they-are? table) (or (not table.hash-style) (car table.hash-style)))

(define (return-table test entries m)
  (return-object table-kind
                 (fold (lambda (table (key . value)) (hash-put table (imprint table key m) key value))
                       (empty-hash-table test)
                       entries)
                 m))

; An imprint looks like a value. Its pairs have no serials, a string has only its text, and
; anything that is compared by identity has no contents.
(define identity-imprint-kind '(#\i))

(define (imprint table key m)
  (cond ((not table.hash-style) (identity-imprint key))
        ((not (pair? key)) (atom-imprint key m))
        ((cyclic? key m) (identity-imprint key))
        (else (loop down ((x key)) (if (pair? x) (cons t (down (head x m)) (down (tail x m))) (atom-imprint x m))))))

(define (identity-imprint x)
  (cond ((pair? x) (list (cons identity-imprint-kind nil (serial-of x))))
        ((or (not x) (integer? x) (symbol? x) (not (cdr x))) x)
        (else (list (cons identity-imprint-kind (car x))))))

(define (atom-imprint x m)
  (cond ((kind? x string-kind) (cons (const (list string-kind)) (string-text x m)))
        ((bit-vector? x m) (cons (const (list vector-kind)) (vector-items x m)))
        (else (identity-imprint x))))

(define (bit-vector? x m)
  (and (kind? x vector-kind)
       (let (((_ . layout) (object-contents x m)))
         (and layout.array-restriction
              (not layout.array-dimensions)
              (equal? (cdr layout.array-restriction) (const (cons 0 1)))))))

; A prime that leaves room to multiply within a machine word.
(define hash-modulus 1099511627689)
(define (mixed-hash a b) (remainder (+ (* a 1000003) b) hash-modulus))
(define (integers-hash (a . b)) (mixed-hash (remainder a hash-modulus) (remainder b hash-modulus)))

(define (imprint-hash x)
  (cond ((not x) 1)
        ((integer? x) (if (signed-31? x) x (remainder x hash-modulus)))
        ((pair? x)
         (loop next ((x x) (hash 7))
           (if (pair? x) (next (cddr x) (mixed-hash hash (imprint-hash (cadr x)))) (mixed-hash hash (imprint-hash x)))))
        ((or (symbol? x) (kind? x string-kind)) (string-hash (cdr x)))
        ((kind? x vector-kind) (fold mixed-hash 7 (cdr x)))
        ((float? x) (integers-hash (float-parts x)))
        ((kind? x ratio-kind) (integers-hash (id-of x)))
        ((kind? x character-kind) (character-code x))
        ((integer? (cdr (id-of x))) (cdr (id-of x)))
        (else 0)))

(define (tag-in bucket wanted)
  (and bucket (if (equal? (.tag-imprint (car bucket)) wanted) (car bucket) (tag-in (cdr bucket) wanted))))

; Nil if the table has no such key.
(define (find-tag table wanted) (tag-in (store-get table.hash-buckets (imprint-hash wanted)) wanted))

(define (tag-value table tag) (element-stored (store-get table.hash-values tag.tag-number)))

(define (hash-put table wanted key value)
  (let ((tag (find-tag table wanted)))
    (if tag
        (with table hash-values (store-put table.hash-values tag.tag-number (stored-element value)))
        (hash-add table (new-tag wanted key) value))))

; A plain string may be a slice of a large buffer, so the key that is kept has a copy of its bytes.
(define (new-tag wanted key)
  (if (and (kind? wanted string-kind) (not (cddr key)) (equal? (cdr wanted) (cadr key)))
      (let ((text (string-concat (list (cadr key)))))
        (make hash-tag tag-imprint (cons (car wanted) text) tag-key (list (car key) text)))
      (make hash-tag tag-imprint wanted tag-key key)))

(define (hash-add table tag value)
  (let ((number table.hash-arrivals) (tag (with tag tag-number number)) (hash (imprint-hash tag.tag-imprint)))
    (with table hash-buckets (store-put table.hash-buckets hash (cons tag (store-get table.hash-buckets hash)))
                hash-values (store-put table.hash-values number (stored-element value))
                hash-tags (cons tag table.hash-tags)
                hash-count (+ table.hash-count 1)
                hash-arrivals (+ number 1))))

; A store never forgets a key, so the table is built again once most of its tags are of removed entries.
(define (hash-remove table tag)
  (let ((hash (imprint-hash tag.tag-imprint))
        (others (filter (lambda (other) (not (= other.tag-number tag.tag-number))) (store-get table.hash-buckets hash)))
        (table (with table hash-buckets (store-put table.hash-buckets hash others)
                           hash-values (store-put table.hash-values tag.tag-number nil)
                           hash-count (- table.hash-count 1))))
    (if (< table.hash-arrivals (+ (* 2 table.hash-count) 32))
        table
        (fold (lambda (rebuilt tag) (hash-add rebuilt tag (tag-value table tag)))
              (empty-hash-table table.hash-test)
              (present-tags table)))))

; Oldest first.
(define (present-tags table)
  (loop next ((tags table.hash-tags) (present nil))
    (if tags
        (next (cdr tags) (if (store-get table.hash-values (.tag-number (car tags))) (cons (car tags) present) present))
        present)))

; The (key . value) pairs, oldest first.
(define (table-items h m)
  (let ((table (object-contents h m))) (map (lambda (tag) (cons tag.tag-key (tag-value table tag))) (present-tags table))))

(define (table-parts table)
  (fold (lambda (parts tag) (cons tag.tag-key (tag-value table tag) parts)) (list table.hash-test) (present-tags table)))

; The key's value, or else the default.
(define (hash-get table key default m)
  (let ((tag (find-tag table (imprint table key m)))) (if tag (tag-value table tag) default)))
