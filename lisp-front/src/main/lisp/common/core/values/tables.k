; Hash tables. The entries of each lie in its own area of m.objects, as kernel/hashing.k has them. So its contents
; change only when it outgrows that area.
;
; A key is looked for by its probe. That is the key itself, but the library gives an equalp table a canonical form,
; which the table compares as equal does.

(include "strings.k" "vectors.k" "keys.k")

(record hash-table
  hash-area
  (hash-style     ; nil for eq and eql, or one of the two below
   hash-test))    ; a symbol

(define by-equal (list t))
(define by-equalp (list nil))

(define hash-sizes
  '(13 31 127 509 2039 8191 32749 131071 262139 524287 1048573 2097143 4194301 8388593 16777213 33554393 67108859
    134217689 268435399 536870909 1073741789 2147483647))

(macro (has-room? size keys) (<= (* 3 keys) (* 2 size)))

; (area . machine), with room for so many keys.
(define (new-area keys m)
  (let ((size (loop next ((sizes hash-sizes)) (if (has-room? (car sizes) keys) (car sizes) (next (cdr sizes))))))
    (cons (cons (+ m.serial 1) size) (with m serial (+ m.serial (hash-extent size))))))

(define (hash-range table) (cons (car table.hash-area) (hash-extent (cdr table.hash-area))))
(define (takes-keys-as-they-are? table) (or (not table.hash-style) (car table.hash-style)))

(define (return-table test entries m)
  (let (((area . m) (new-area (length entries) m))
        (table (make hash-table hash-area area hash-test test
                                hash-style (match (name-of test) ("EQUAL" by-equal) ("EQUALP" by-equalp) (_ nil))))
        (tagged (map (lambda (entry) (cons (tag-of table (car entry) m) entry)) entries))
        (add (lambda (heap (tag key . value))
               (let ((address (hash-find heap area tag)))
                 (if (< 0 address)
                     (heap-set heap (+ address 1) value)
                     (hash-add heap area (cons (or (car tag) tag) (holder-for tag key) value)))))))
    (return-object table-kind table (with m objects (fold add m.objects tagged)))))

; An integer of fewer bits is its own hash. Above those come the hashes of short strings, which are as exact; then
; those of long ones; and then all others.
(define short-texts (shift 1 59))
(define long-texts (* 2 short-texts))
(define other-keys (* 3 short-texts))

(macro (tag-of table probe m)
  (cond ((and (integer? probe) (< (const (negate short-texts)) probe) (< probe short-texts)) probe)
        ((and (.hash-style table) (kind? probe string-kind)) (text-tag (string-text probe m)))
        (else
         (let ((form (canonical-key (.hash-style table) probe m)))
           (cons (+ (absolute (key-hash form)) other-keys) form)))))

(define (text-tag text)
  (let ((word (short-text-key text))) (if word (+ word short-texts) (cons (+ (string-hash text) long-texts) text))))

(define holder-kind '(#\q))

; Nil for an integer that is its own hash. A string that still has the text it was made with is its own holder.
(define (holder-for tag key)
  (cond ((and (integer? key) (integer? tag) (= key tag)) nil)
        ((and (kind? key string-kind) (or (integer? tag) (equal? (cadr key) (cdr tag)))) key)
        (else (list (cons holder-kind key) (and (car tag) (cdr tag))))))

(macro (key-in hash holder) (cond ((not holder) hash) ((kind? holder holder-kind) (cdar holder)) (else holder)))

(macro (value-in-slot address m) (heap-ref (.objects m) (+ address 1) nil))

(define (hash-get table probe default m)
  (let ((address (hash-find m.objects table.hash-area (tag-of table probe m))))
    (if (< 0 address) (value-in-slot address m) default)))

; These two give the machine. `h` is the object whose contents are `table`.
(define (hash-put h table probe key value m)
  (let ((tag (tag-of table probe m)) (address (hash-find m.objects table.hash-area tag)))
    (if (< 0 address) (write-cell (+ address 1) value m) (with-entry h table tag key value m))))

(define (with-entry h table tag key value m)
  (let ((old table.hash-area)
        (entry (cons (or (car tag) tag) (holder-for tag (detached key)) value)))
    (if (has-room? (cdr old) (+ (hash-used m.objects old) 1))
        (with m objects (hash-add m.objects old entry))
        (let ((count (hash-count m.objects old)) ((area . m) (new-area (+ count (+ (quotient count 2) 1)) m)))
          (change-object h (with table hash-area area)
                         (with m objects (hash-add (hash-move m.objects old area) area entry)))))))

; A string may be a slice of a large buffer. This is the same string, with a copy of its bytes.
(define (detached x) (if (kind? x string-kind) (cons (car x) (string-concat (list (cadr x))) (cddr x)) x))

; The (key . value) pairs, oldest first.
(define (table-items h m)
  (let ((heap m.objects) (area (.hash-area (object-contents h m))))
    (reverse (fold-hash (items nil) (hash holder value) heap area (cons (cons (key-in hash holder) value) items)))))
