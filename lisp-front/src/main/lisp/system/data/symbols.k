; Atoms. An atom is its name, so one that is only passed about needs no entry anywhere.
;
; `m` is the machine, the whole state of the Lisp; see machine.k. When an atom is first given a
; value, a property or a function, or is met by the compiler, it gets an id in m.oblist. That
; number is its key in each of the machine's tables.

(record symbol symbol-identity spelling)

(define (atom-named name) (if (equal? name "nil") nil (cons (list t) name)))
(define (name-of atom) (if atom atom.spelling "nil"))

(macro (sym name) (const (atom-named 'name)))

(define true (sym "t"))

; A line of data that says eof. It has the name of the mark of the end, but is not eq to it.
(define eof-as-data (cons (cons t t) "eof"))

(define (is? x symbol) (and (symbol? x) (equal? x symbol)))
(define (variable? x) (and (symbol? x) (not (equal? x true))))

(define longest-name 268435456)
(define name-limit "a name or a line may have 256 MB")
(define (too-long? name) (< longest-name (length name)))

; Nil if it has none.
(define (atom-id atom m) (lexicon-get m.oblist (name-of atom)))

; The same value. An atom that has an id gets the very cells of its name in m.oblist, which makes `eq` quick.
(define (with-shared-name x m)
  (let ((entry (and (symbol? x) (assoc x.spelling (store-get m.oblist (string-hash x.spelling))))))
    (if entry (cons (car x) (car entry)) x)))

; (id . machine)
(define (register atom m)
  (let ((known (atom-id atom m)))
    (if known
        (cons known m)
        (cons m.next-id
              (littered (with m oblist (lexicon-put m.oblist (name-of atom) m.next-id) next-id (+ m.next-id 1)))))))

; Notes an entry that only a sweep can remove, and brings that sweep nearer.
(define (littered m) (with m untidy t next-sweep (- m.next-sweep 2)))

(define (known-atoms m) (map (lambda ((name . _)) (atom-named name)) (lexicon-entries m.oblist)))

(define (cell-of atom table m) (let ((id (atom-id atom m))) (and id (store-get table id))))

(define (definition-of atom m) (cell-of atom m.definitions m))
(define (properties-of atom m) (cell-of atom m.properties m))

(define (set-properties atom value m)
  (let (((id . m) (register atom m))) (with m properties (store-put m.properties id value))))
