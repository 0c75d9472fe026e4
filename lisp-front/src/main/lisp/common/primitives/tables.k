; Operations on hash tables, and `equal`; see core/values/tables.k.

(define (hash-table? x) (kind? x table-kind))

(define (write-entry h table probe key value m)
  (return value (hash-put h table probe key value m)))

(macro (with-plain-table (table h m) body)
  (let ((table (and (hash-table? h) (object-contents h m))))
    (if (and table (takes-keys-as-they-are? table)) body declined)))

(define (quick-gethash key h default m) (with-plain-table (table h m) (accepted (hash-get table key default m))))

(define (write-gethash new key h m)
  (with-plain-table (table h m) (if (doubtful-key? key table m) declined (write-entry h table key key new m))))

(macro (doubtful-key? key table m) (and (not (.hash-style table)) (string? key) (.watches-keys (environment-of m))))

; Nothing but the same string will find such a key, which is seldom what a filter means.
(define (warn-of-key key h m)
  (if (and (hash-table? h) (doubtful-key? key (object-contents h m) m))
      (with-stack (lambda (m)
                    (let ((place (.site-place (.site (frame-at-or-below m.stack)))))
                      (tell (list (concat (if (and place (car place)) (place-text place) "espalier")
                                          ": warning: this table compares string keys by identity, not by their text;"
                                          " make it with (make-hash-table :test 'equal)"))
                            return-nil
                            (with-environment m watches-keys nil))))
                  m)
      (return nil m)))

(define (remove-entry h probe m)
  (let ((table (object-contents h m)) (address (hash-find m.objects table.hash-area (tag-of table probe m))))
    (if (< 0 address) (return true (with m objects (hash-remove m.objects table.hash-area address))) (return nil m))))

; What `incf` of a `gethash` does, with one search. It gives nil, and does nothing, unless all is plain.
(define (add-to-entry key h default amount m)
  (let ((table (and (hash-table? h) (object-contents h m))))
    (if (and table (takes-keys-as-they-are? table) (not (doubtful-key? key table m)))
        (let ((tag (tag-of table key m))
              (address (hash-find m.objects table.hash-area tag))
              (old (if (< 0 address) (value-in-slot address m) default))
              (sum (plain-sum old amount)))
          (return sum (cond ((not sum) m)
                            ((< 0 address) (write-cell (+ address 1) sum m))
                            (else (with-entry h table tag key sum m)))))
        (return nil m))))

(define (cleared h m)
  (let (((area . m) (new-area 0 m))) (change-object h (with (object-contents h m) hash-area area) m)))

(define (return-entries h m)
  (let (((entries . m)
         (fold (lambda ((entries . m) (key . value))
                 (let (((entry . m) (new-pair key value m))) (cons (cons entry entries) m)))
               (cons nil m)
               (table-items h m))))
    (return-reversed entries nil m)))

(define (equal-atoms? a b m)
  (cond ((string? a) (and (string? b) (equal? (string-text a m) (string-text b m))))
        ((bit-vector? a m) (and (bit-vector? b m) (equal? (vector-items a m) (vector-items b m))))
        (else (eq? a b))))

(define (equal-values? a b m) (if (pair? a) (same-structure? (a b) m (equal-atoms? a b m)) (equal-atoms? a b m)))

(define table-primitives
  (list
   (pure "%EQUAL" (a b) m (truth (equal-values? a b m)))
   (pure "%TABLEP" (x) m (truth (hash-table? x)))
   (pure "%PLAIN-TABLE-P" (x) m (truth (and (hash-table? x) (takes-keys-as-they-are? (object-contents x m)))))
   (effect "%MAKE-TABLE" (test) m (return-table test nil m))
   (pure "%TABLE-TEST" (h) m (.hash-test (object-contents h m)))
   (pure "%TABLE-COUNT" (h) m (hash-count m.objects (.hash-area (object-contents h m))))
   (pure "%TABLE-GET" (h probe default) m (hash-get (object-contents h m) probe default m))
   (effect "%TABLE-PUT" (h probe key value) m (write-entry h (object-contents h m) probe key value m))
   (waiting "%WARN-OF-KEY" (key h) m (warn-of-key key h m))
   (effect "%ADD-TO-ENTRY" (key h default amount) m (add-to-entry key h default amount m))
   (effect "%TABLE-REMOVE" (h probe) m (remove-entry h probe m))
   (effect "%TABLE-CLEAR" (h) m (return h (cleared h m)))
   (effect "%TABLE-ENTRIES" (h) m (return-entries h m))

   (pure "EQUAL" (a b) m (truth (equal-values? a b m)))
   (pure "HASH-TABLE-P" (x) m (truth (hash-table? x)))
   (for-first-value (pure-case "GETHASH" (key h) m (quick-gethash key h nil m)))
   (for-first-value (pure-case "GETHASH" (key h default) m (quick-gethash key h default m)))
   (effect-case "(SETF GETHASH)" (new key h) m (write-gethash new key h m))
   (effect-case "(SETF GETHASH)" (new key h _) m (write-gethash new key h m))))
