; Hash tables. Each key has an imprint, a tree that is equal to another key's just when the table's test
; says so. The entries are in a store by the imprint's hash, so to change a value is one write.

(include "strings.k" "vectors.k")

(record hash-table
  hash-buckets          ; by hash, a list of (tag . value)
  (hash-style           ; nil for eq and eql; see below
   (hash-count
    hash-arrivals       ; how many tags have been made
    hash-tags           ; those, newest first; some may have been removed
    hash-test)))        ; a symbol

(record hash-tag tag-imprint (tag-number tag-hash tag-key))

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

(define (entry-in bucket wanted)
  (and bucket (if (equal? (.tag-imprint (caar bucket)) wanted) (car bucket) (entry-in (cdr bucket) wanted))))

(define (bucket-without tag bucket)
  (if (= (.tag-number (caar bucket)) tag.tag-number) (cdr bucket) (cons (car bucket) (bucket-without tag (cdr bucket)))))

; (tag . value), or nil.
(define (hash-entry table wanted) (entry-in (store-get table.hash-buckets (imprint-hash wanted)) wanted))

(define (hash-put table wanted key value)
  (let ((hash (imprint-hash wanted))
        (bucket (store-get table.hash-buckets hash))
        (entry (entry-in bucket wanted)))
    (if entry
        (with table hash-buckets
              (store-put table.hash-buckets hash (cons (cons (car entry) value) (bucket-without (car entry) bucket))))
        (hash-add table (new-tag wanted hash key) value))))

; A plain string may be a slice of a large buffer, so the key that is kept has a copy of its bytes.
(define (new-tag wanted hash key)
  (if (and (kind? wanted string-kind) (not (cddr key)) (equal? (cdr wanted) (cadr key)))
      (let ((text (string-concat (list (cadr key)))))
        (make hash-tag tag-imprint (cons (car wanted) text) tag-hash hash tag-key (list (car key) text)))
      (make hash-tag tag-imprint wanted tag-hash hash tag-key key)))

(define (hash-add table tag value)
  (let ((tag (with tag tag-number table.hash-arrivals))
        (bucket (store-get table.hash-buckets tag.tag-hash)))
    (with table hash-buckets (store-put table.hash-buckets tag.tag-hash (cons (cons tag value) bucket))
                hash-tags (cons tag table.hash-tags)
                hash-count (+ table.hash-count 1)
                hash-arrivals (+ table.hash-arrivals 1))))

; A store never forgets a key, so the table is built again once most of its tags are of removed entries.
(define (hash-remove table (tag . _))
  (let ((bucket (bucket-without tag (store-get table.hash-buckets tag.tag-hash)))
        (table (with table hash-buckets (store-put table.hash-buckets tag.tag-hash bucket)
                           hash-count (- table.hash-count 1))))
    (if (< table.hash-arrivals (+ (* 2 table.hash-count) 32))
        table
        (fold (lambda (table (tag . value)) (hash-add table tag value))
              (empty-hash-table table.hash-test)
              (tagged-entries table)))))

; The (tag . value) pairs, oldest first.
(define (tagged-entries table)
  (loop next ((tags table.hash-tags) (entries nil))
    (if tags
        (let ((entry (numbered-entry (.tag-number (car tags)) (store-get table.hash-buckets (.tag-hash (car tags))))))
          (next (cdr tags) (if entry (cons entry entries) entries)))
        entries)))

(define (numbered-entry number bucket)
  (and bucket (if (= (.tag-number (caar bucket)) number) (car bucket) (numbered-entry number (cdr bucket)))))

; The (key . value) pairs, oldest first.
(define (table-items h m)
  (map (lambda ((tag . value)) (cons tag.tag-key value)) (tagged-entries (object-contents h m))))

(define (table-parts table)
  (fold (lambda (parts (tag . value)) (cons tag.tag-key value parts)) (list table.hash-test) (tagged-entries table)))
