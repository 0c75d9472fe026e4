; Persistent maps. In each kind nil is the empty one, and a missing key gives nil.

; A table has integer keys. It is a leaf (nil key . value), or a branch (t zero . one) on the
; key's next digit, the sign being the first. table-get and table-put have jets.

(define (first-digit digits) (and digits (car digits)))
(define (later-digits digits) (and digits (cdr digits)))

(define (table-get table key)
  (loop down ((node table) (digits (cdr key)))
    (cond ((not node) nil)
          ((car node) (down (if (first-digit digits) (cddr node) (cadr node)) (later-digits digits)))
          (else (and (equal? (cadr node) key) (cddr node))))))

; `path` has one item for each branch above the node.
(define (table-put table key value)
  (loop down ((node table) (digits (cdr key)) (path nil))
    (cond ((not node) (cons nil key value))
          ((car node)
           (if (first-digit digits)
               (cons t (cadr node) (down (cddr node) (cdr digits) (cons nil path)))
               (cons t (down (cadr node) (later-digits digits) (cons nil path)) (cddr node))))
          (else
           (let ((others (digits-after path (cdr (cadr node)))))
             (cond ((equal? others digits) (cons nil key value))
                   ((first-digit others) (down (cons t nil node) digits path))
                   (else (down (cons t node nil) digits path))))))))

(define (digits-after path digits)
  (if (and path digits) (digits-after (cdr path) (cdr digits)) digits))

; The (key . value) pairs, in no useful order. It has a jet, for stores.
(define (table-entries table)
  (loop walk ((node table) (entries nil))
    (cond ((not node) entries)
          ((car node) (walk (cadr node) (walk (cddr node) entries)))
          (else (cons (cdr node) entries)))))

; A store is the same tree as a table, under other jets. Its newest version takes constant time. To
; go back to an older one takes time in proportion to the changes since, or at most to its size.
(define (store-get store key) (table-get store key))
(define (store-size store) (length (table-entries store)))
(define (store-put store key value) (table-put store key value))

; A lexicon has strings for keys. It is a store of ((key . value) ...), by the keys' hash.
; lexicon-get has a jet.

(define (lexicon-get lexicon key)
  (let ((entry (assoc key (store-get lexicon (string-hash key))))) (and entry (cdr entry))))

(define (lexicon-put lexicon key value)
  (let ((hash (string-hash key)))
    (store-put lexicon hash
               (loop without ((entries (store-get lexicon hash)))
                 (cond ((not entries) (list (cons key value)))
                       ((equal? (caar entries) key) (cons (cons key value) (cdr entries)))
                       (else (cons (car entries) (without (cdr entries)))))))))

; The (key . value) pairs, in no useful order.
(define (lexicon-entries lexicon) (flatten (map cdr (table-entries lexicon))))

; A dictionary has lists, such as strings, for keys. It is (value . ((item . dictionary) ...)).

(define (dictionary-get dictionary key)
  (cond ((not dictionary) nil)
        ((not key) (car dictionary))
        (else (let ((branch (assoc (car key) (cdr dictionary))))
                (and branch (dictionary-get (cdr branch) (cdr key)))))))

(define (dictionary-put dictionary key value)
  (let (((here . branches) (or dictionary (cons nil nil))))
    (if key
        (cons here
              (loop search ((rest branches))
                (cond ((not rest) (list (cons (car key) (dictionary-put nil (cdr key) value))))
                      ((equal? (caar rest) (car key))
                       (cons (cons (car key) (dictionary-put (cdar rest) (cdr key) value)) (cdr rest)))
                      (else (cons (car rest) (search (cdr rest)))))))
        (cons value branches))))

; The values that are not nil, those of older branches first.
(define (dictionary-values dictionary)
  (reverse
   (loop walk ((node dictionary) (values nil))
     (and node
          (fold (lambda (values (_ . branch)) (walk branch values))
                (if (car node) (cons (car node) values) values)
                (cdr node))))))
