; How the values of the common dialect are trees. Nil, pairs and symbols are L110's (see
; system/data/values.k), and an integer is a kernel integer of any size. The others are
;
;   character   ((character-kind . code))
;   float       ((float-kind . number) . spelling)   the spelling is nil, unless it was read from a JSON record
;   ratio       ((ratio-kind numerator . denominator))
;   object      ((kind . serial) . contents)
;
; so that `eq?` is `eql`. An object is a string, a vector, a table, a record or a function. As with a
; pair, once it has been changed its contents are in the heap m.objects at its serial, and its own are stale.

(define character-kind '(#\h))
(define float-kind '(#\d))
(define ratio-kind '(#\r))
(define string-kind '(#\s))
(define vector-kind '(#\v))
(define table-kind '(#\t))
(define record-kind '(#\o))
(define function-kind '(#\u))

(define (character code) (list (cons character-kind code)))
(define (float number) (list (cons float-kind number)))
(define (ratio numerator denominator) (list (cons ratio-kind numerator denominator)))

; A result. Contents are never nil. The addresses of m.objects after its serial, so many of them, are its own.
(define (return-with-room kind contents room m)
  (let ((serial (+ m.serial 1))) (return (cons (cons kind serial) contents) (with m serial (+ serial room)))))

(define (return-object kind contents m)
  (let ((serial (+ m.serial 1))) (return (cons (cons kind serial) contents) (with m serial serial))))

(define (object-contents object m) (heap-ref m.objects (id-of object) (cdr object)))

(define (write-cell address value m) (with m objects (heap-set m.objects address value)))
(define (change-object object contents m) (write-cell (id-of object) contents m))

; A record's contents are (type . slots). Those of a structure never change: each slot has an address of its own.
(define (return-record type slots m) (return-with-room record-kind (cons type slots) (length slots) m))
(define (slot-address r index) (+ (id-of r) (+ index 1)))
(define (structure-slot r index m) (heap-ref m.objects (slot-address r index) (car (drop index (cddr r)))))

; m.specials is a heap, by a variable's id, of nil or a list of its value.
(macro (special-entry specials id) (heap-ref specials id nil))

; The results of a new pair, and of a new list of a kernel list's items.
(define (return-pair a d m) (let (((pair . m) (new-pair a d m))) (return pair m)))
(define (return-list items m) (let (((list . m) (new-list items m))) (return list m)))

; A call that gives other than one value gives a bundle. Nothing keeps one: each caller that wants a
; value takes the first.
(define bundle-kind '(#\m))
(define (bundle values) (if (and values (not (cdr values))) (car values) (cons (list bundle-kind) values)))
(define (first-value x) (if (kind? x bundle-kind) (and (cdr x) (cadr x)) x))
(define (all-values x) (if (kind? x bundle-kind) (cdr x) (list x)))
