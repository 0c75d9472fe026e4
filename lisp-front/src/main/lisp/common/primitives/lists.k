; Operations on lists. A walk here declines a list that is dotted or circular, or gives nil for one,
; and the library then signals the error.

(macro (follow-path x m ()) (accepted x))
(macro (follow-path x m (step . steps))
  (cond ((pair? x) (let ((inner (step x m))) (follow-path inner m steps))) (x declined) (else (accepted nil))))

(macro (path-case name . steps) (pure-case name (x) m (follow-path x m steps)))

; A write to a pair that is part of L110's compiled source suspends, and so declines.
(define (write-head pair new m) (if (pair? pair) (change pair (cons new (tail pair m)) new m) declined))
(define (write-tail pair new m) (if (pair? pair) (change pair (cons (head pair m) new) new m) declined))

(macro (place-case name write . steps)
  (effect-case name (new x) m (write (cdr (follow-path x m steps)) new m)))

; Counts beyond this are left to the library, whose loops can be interrupted.
(define (brief-count? n) (index-below? n 16777216))

(define (quick-nthcdr count x m)
  (cond ((= count 0) (accepted x))
        ((pair? x) (quick-nthcdr (- count 1) (tail x m) m))
        (x declined)
        (else (accepted nil))))

(define (quick-nth count x m)
  (let ((outcome (if (brief-count? count) (quick-nthcdr count x m) declined)))
    (if (accepted? outcome) (follow-path (cdr outcome) m (head)) declined)))

; What a walk gathered, if it reached the end of a proper list.
(define (if-proper walked) (if (and walked (not (car walked))) (accepted (cdr walked)) declined))

(define (proper-length x m) (if-proper (count-cells x m)))

(define (return-reversed items end m) (let (((list . m) (list-from-reversed items end m))) (return list m)))

(macro (with-gathered (items walked) body)
  (let ((outcome (if-proper walked))) (if (accepted? outcome) (let ((items (cdr outcome))) body) declined)))

(define (quick-append front back m) (with-gathered (items (gather-items front m)) (return-reversed items back m)))

(define (quick-revappend front back m)
  (let ((walked (walk (cell item . others) front m
                      (done (cons m.serial back)
                            (let ((serial (+ (car done) 1))) (cons serial (box serial item (cdr done)))))
                      nil others)))
    (with-gathered (done walked) (return (cdr done) (with m serial (car done))))))

; Where a walk stopped: a pair, or nil at the end of a proper list.
(define (if-stopped walked)
  (if (and walked (or (not (car walked)) (pair? (car walked)))) (accepted (car walked)) declined))

(define (quick-member x items m)
  (if-stopped (if (or (pair? x) (plain-atom? x))
                  (box-member m.mutations x items)
                  (walk (cell item . others) items m (nothing nil nil) (eq? x item) others))))

; The walk also stops at an item that is neither a pair nor nil.
(macro (walk-entries (key pairs m) wanted?)
  (walk (cell item . others) pairs m (nothing nil nil) (if (pair? item) (let ((key (head item m))) wanted?) item)
        others))

(define (entry-found walked m)
  (let ((outcome (if-stopped walked)) (found (first (cdr outcome) m)))
    (if (and (accepted? outcome) (or (not found) (pair? found))) (accepted found) declined)))

(define (quick-assoc x pairs m)
  (entry-found (if (or (pair? x) (plain-atom? x))
                   (box-assoc m.mutations x pairs)
                   (walk-entries (key pairs m) (eq? x key))) m))

(define (equal-assoc x pairs m)
  (if (plain-atom? x) (quick-assoc x pairs m) (entry-found (walk-entries (key pairs m) (equal-values? x key m)) m)))

(define (equal-member x items m)
  (if-stopped (walk (cell item . others) items m (nothing nil nil) (equal-values? x item m) others)))

; Whether two arguments say :test #'equal.
(define (test-is-equal? keyword test)
  (and (eq? keyword (const (keyword-symbol "TEST")))
       (eq? (if (kind? test function-kind) test.function-name test) (standard "EQUAL"))))

(define (quick-last x m)
  (let ((walked (and (or (not x) (pair? x)) (last-cell x m)))) (if walked (accepted (cdr walked)) declined)))

(define (or-nil result m) (if (returned? result) result (return nil m)))

(define list-primitives
  (list
   (path-case "FIRST" head) (path-case "REST" tail)
   (path-case "CAAR" head head) (path-case "CADR" tail head) (path-case "CDAR" head tail) (path-case "CDDR" tail tail)
   (path-case "CAAAR" head head head) (path-case "CAADR" tail head head)
   (path-case "CADAR" head tail head) (path-case "CADDR" tail tail head)
   (path-case "CDAAR" head head tail) (path-case "CDADR" tail head tail)
   (path-case "CDDAR" head tail tail) (path-case "CDDDR" tail tail tail)
   (path-case "CADDDR" tail tail tail head) (path-case "CDDDDR" tail tail tail tail)
   (path-case "SECOND" tail head) (path-case "THIRD" tail tail head) (path-case "FOURTH" tail tail tail head)

   (place-case "(SETF FIRST)" write-head) (place-case "(SETF REST)" write-tail)
   (place-case "(SETF CAAR)" write-head head) (place-case "(SETF CADR)" write-head tail)
   (place-case "(SETF CDAR)" write-tail head) (place-case "(SETF CDDR)" write-tail tail)
   (place-case "(SETF CAAAR)" write-head head head) (place-case "(SETF CAADR)" write-head tail head)
   (place-case "(SETF CADAR)" write-head head tail) (place-case "(SETF CADDR)" write-head tail tail)
   (place-case "(SETF CDAAR)" write-tail head head) (place-case "(SETF CDADR)" write-tail tail head)
   (place-case "(SETF CDDAR)" write-tail head tail) (place-case "(SETF CDDDR)" write-tail tail tail)
   (place-case "(SETF CADDDR)" write-head tail tail tail) (place-case "(SETF CDDDDR)" write-tail tail tail tail)
   (place-case "(SETF SECOND)" write-head tail) (place-case "(SETF THIRD)" write-head tail tail)
   (place-case "(SETF FOURTH)" write-head tail tail tail)

   (pure-case "ENDP" (x) m (cond ((pair? x) (accepted nil)) (x declined) (else (accepted true))))
   (pure-case "NTHCDR" (n x) m (if (and (brief-count? n) (pair? x)) (quick-nthcdr n x m) declined))
   (pure-case "NTH" (n x) m (quick-nth n x m))
   (effect-case "(SETF NTH)" (new n x) m (if (brief-count? n) (write-head (cdr (quick-nthcdr n x m)) new m) declined))
   (pure-case "LAST" (x) m (quick-last x m))
   (pure-case "MEMBER" (x items) m (quick-member x items m))
   (pure-case "ASSOC" (key pairs) m (quick-assoc key pairs m))
   (pure-case "MEMBER" (x items keyword test) m (if (test-is-equal? keyword test) (equal-member x items m) declined))
   (pure-case "ASSOC" (key pairs keyword test) m (if (test-is-equal? keyword test) (equal-assoc key pairs m) declined))
   (effect-case "APPEND" (front back) m (quick-append front back m))
   (effect-case "REVAPPEND" (front back) m (quick-revappend front back m))

   (pure "%ENTRY" (name entries) m (first (stopped-at (box-assoc m.mutations name entries)) m))
   (pure "%PROPER-LENGTH" (x) m (cdr (proper-length x m)))
   (pure "%CELL-COUNT" (x) m (let ((walked (count-cells x m))) (and walked (cdr walked))))
   (effect "%REVERSE" (items) m (or-nil (quick-revappend items nil m) m))
   (pure "%PROPERTIES" (symbol) m (properties-of symbol m))
   (effect "%SET-PROPERTIES" (symbol properties) m (return properties (set-properties symbol properties m)))))
