; Hash tables. The values are in one store, by the places of their keys, so to change one is a single small write.
; The place of a small integer or a string is worked out from it. Any other key, and a long string whose hash
; another has taken, is given the next free one when it is added, and an index remembers which.
;
; A key is looked for by its probe. That is the key itself, but the library gives an equalp table a
; canonical form, which the table compares as equal does.

(include "strings.k" "vectors.k" "keys.k")

(record hash-table
  hash-values           ; a store, by place
  ((hash-style          ; nil for eq and eql, or one of the two below
    hash-index)      ; the index: a store of ((canonical . place) ...), by the canonical form's hash
   (hash-count
    hash-keys           ; (place . key) for each, newest first; some may have been removed
    hash-listed         ; the length of that list
    (hash-free-place
     hash-test))))      ; a symbol

; Small integers are their own places. Above them are those of short strings and then of hashes, and below the others.
(define first-text-place 2147483648)
(define first-hashed-place 1152921504606846976)
(define first-free-place -2147483648)

; Strings may share a hash, so such a place holds (text . value).
(define (hashed-place? place) (<= first-hashed-place place))
(define (value-in place stored) (if (hashed-place? place) (cdr stored) (element-stored stored)))

(define by-equal (list t))
(define by-equalp (list nil))

(define (empty-hash-table test)
  (make hash-table hash-test test hash-count 0 hash-listed 0 hash-free-place first-free-place
                   hash-style (match (name-of test) ("EQUAL" by-equal) ("EQUALP" by-equalp) (_ nil))))

(define (takes-keys-as-they-are? table) (or (not table.hash-style) (car table.hash-style)))

(define (return-table test entries m)
  (return-object table-kind
                 (fold (lambda (table (key . value)) (hash-put table key key value m)) (empty-hash-table test) entries)
                 m))

(define (small-probe? probe) (and (integer? probe) (signed-31? probe)))
(define (text-probe? table probe) (and table.hash-style (kind? probe string-kind)))

(macro (stored-at table place) (and place (store-get (.hash-values table) place)))

; Where the key's value would be, or nil if it needs a place from the index and has none.
(define (key-place table probe m)
  (cond ((small-probe? probe) probe)
        ((text-probe? table probe)
         (let ((text (string-text probe m)) (word (short-text-key text)))
           (if word
               (+ word first-text-place)
               (let ((place (+ (string-hash text) first-hashed-place)) (holder (store-get table.hash-values place)))
                 (if (and holder (equal? (car holder) text))
                     place
                     (or (and table.hash-index (indexed-place table probe m)) (and (not holder) place)))))))
        (else (indexed-place table probe m))))

(define (indexed-place table probe m)
  (let ((wanted (canonical-key table.hash-style probe m))
        (entry (assoc wanted (store-get table.hash-index (key-hash wanted)))))
    (and entry (cdr entry))))

(define (with-new-place table probe m)
  (let ((wanted (canonical-key table.hash-style probe m)) (hash (key-hash wanted)) (place table.hash-free-place))
    (with table hash-free-place (- place 1)
                hash-index (store-put table.hash-index hash
                                      (cons (cons wanted place) (store-get table.hash-index hash))))))

(define (hash-get table probe default m)
  (let ((place (key-place table probe m)) (stored (stored-at table place)))
    (if stored (value-in place stored) default)))

(define (hash-put table probe key value m)
  (let ((place (key-place table probe m)) (stored (stored-at table place)))
    (if stored
        (with table hash-values (store-put table.hash-values place
                                           (if (hashed-place? place) (cons (car stored) value) (stored-element value))))
        (let ((kept (detached key))) (hash-add table place (if (eq? probe key) kept probe) kept value m)))))

; A string may be a slice of a large buffer. This is the same string, with a copy of its bytes.
(define (detached x)
  (if (kind? x string-kind) (cons (car x) (string-concat (list (cadr x))) (cddr x)) x))

(define (hash-add table known-place probe key value m)
  (let ((place (or known-place table.hash-free-place)))
    (with (if known-place table (with-new-place table probe m))
          hash-values (store-put table.hash-values place
                                 (if (hashed-place? place) (cons (string-text probe m) value) (stored-element value)))
          hash-keys (cons (cons place key) table.hash-keys)
          hash-count (+ table.hash-count 1)
          hash-listed (+ table.hash-listed 1))))

; A store never forgets a key, so the table is built again once most of its list is of removed entries.
(define (hash-remove table place)
  (let ((table (with table hash-values (store-put table.hash-values place nil) hash-count (- table.hash-count 1))))
    (if (< table.hash-listed (+ (* 2 table.hash-count) 32)) table (without-removed table))))

(define (without-removed table)
  (let ((keys (present-keys table)) (present? (lambda ((_ . place)) (stored-at table place))))
    (with table hash-keys keys hash-listed table.hash-count
                hash-values (fold (lambda (store (place . _)) (store-put store place (stored-at table place))) nil keys)
                hash-index (fold (lambda (store (hash . bucket))
                                      (let ((bucket (filter present? bucket)))
                                        (if bucket (store-put store hash bucket) store)))
                                    nil
                                    (table-entries table.hash-index)))))

; Newest first. A place that was emptied and filled again is listed twice, and only the later counts.
(define (present-keys table)
  (if (= table.hash-listed table.hash-count)
      table.hash-keys
      (loop next ((keys table.hash-keys) (seen nil) (present nil))
        (match keys
          (nil (reverse present))
          (((place . _) . older)
           (if (and (stored-at table place) (not (store-get seen place)))
               (next older (store-put seen place t) (cons (car keys) present))
               (next older seen present)))))))

; The (key . value) pairs, oldest first.
(define (table-items h m)
  (let ((table (object-contents h m)))
    (fold (lambda (items (place . key)) (cons (cons key (value-in place (stored-at table place))) items)) nil
          (present-keys table))))

; Every compiled program has this, for the sweep, so it does without `present-keys`.
(define (table-parts table)
  (fold (lambda (parts (place . key))
          (let ((stored (store-get table.hash-values place)))
            (if stored (cons key (value-in place stored) parts) parts)))
        nil
        table.hash-keys))
