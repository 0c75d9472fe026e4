; Operations on hash tables, and `equal`; see core/values/tables.k.

(define (hash-table? x) (kind? x table-kind))

(define (write-entry h table probe key value m)
  (return value (change-object h (hash-put table probe key value m) m)))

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
  (let ((table (object-contents h m)) (place (key-place table probe m)))
    (if (stored-at table place) (return true (change-object h (hash-remove table place) m)) (return nil m))))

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
   (pure "%TABLE-COUNT" (h) m (.hash-count (object-contents h m)))
   (pure "%TABLE-GET" (h probe default) m (hash-get (object-contents h m) probe default m))
   (effect "%TABLE-PUT" (h probe key value) m (write-entry h (object-contents h m) probe key value m))
   (waiting "%WARN-OF-KEY" (key h) m (warn-of-key key h m))
   (effect "%TABLE-REMOVE" (h probe) m (remove-entry h probe m))
   (effect "%TABLE-CLEAR" (h) m (return h (change-object h (empty-hash-table (.hash-test (object-contents h m))) m)))
   (effect "%TABLE-ENTRIES" (h) m (return-entries h m))

   (pure "EQUAL" (a b) m (truth (equal-values? a b m)))
   (pure "HASH-TABLE-P" (x) m (truth (hash-table? x)))
   (for-first-value (pure-case "GETHASH" (key h) m (quick-gethash key h nil m)))
   (for-first-value (pure-case "GETHASH" (key h default) m (quick-gethash key h default m)))
   (effect-case "(SETF GETHASH)" (new key h) m (write-gethash new key h m))
   (effect-case "(SETF GETHASH)" (new key h _) m (write-gethash new key h m))))
