; An evaluator of virtual code, rule for rule as in spec/README.md. No combinator can recover from an exception, but
; this never raises one: it gives the level and the tree as a value.
;
; A step is a recursive call or a turn of `iterate` or `transfer`, so code that never ends takes endless steps.

(include "evaluator-parts.k")

; (level . tree). It has a jet, which runs the code itself.
(define (outcome f x) (outcome-within f x nil))

; The same, or nil if that takes more steps than these. Nil steps are no limit.
(define (outcome-within f x steps)
  (let (((level _ . tree) (applied f x steps))) (and (not (equal? level -1)) (cons (or level 0) tree))))

(define (applied f x steps)
  (match f
    (nil (raising "invalid recursion" steps))
    ((nil) (on-pair f x "invalid comparison" steps))
    ((nil . pointer) (pointed-to pointer x steps))
    (((nil . k)) (giving k steps))
    (((nil) . form) (applied-extension f form x steps))
    (((nil . body) . handler) (handled handler (applied body x steps)))
    ((((nil))) (on-pair f x "invalid distribution" steps))
    ((((nil . pointer)))
     (let (((level _ . call) (pointed-to pointer x steps))) (recurring (and (not level) call) steps)))
    ((((body))) (applied body (cons body x) steps))
    ((((pointer . g))) (given (y steps) (applied g x steps) (assigned pointer y x steps)))
    (((g . h)) (given (y steps) (applied h x steps) (applied g y steps)))
    (((g) . h) (given (a steps) (applied g x steps) (paired a (applied h x steps))))
    (((test . g) . h) (given (holds steps) (applied test x steps) (applied (if holds g h) x steps)))))

; The code is (t . form).
(define (applied-extension f form x steps)
  (match form
    ((nil) (on-pair f x "invalid concatenation" steps))
    ((nil nil) (giving (reverse x) steps))
    ((nil nil . g) (given (first steps) (applied g nil steps) (transferred g first x nil steps)))
    ((nil test) (filtered test x nil steps))
    ((nil test . g) (iterated test g x steps))
    (((nil)) (on-pair f x "invalid membership" steps))
    (((nil . g)) (mapped (lambda (item steps) (applied g item steps)) x nil steps))
    (((g . empty)) (reduced (lambda (two steps) (applied g two steps)) empty x steps))
    (((nil) nil) (if (rectangular? x) (giving (transpose x) steps) (raising "invalid transpose" steps)))
    (((nil . g) nil)
     (if x (given (a steps) (applied g (car x) steps) (paired a (applied g (cdr x) steps))) (lacking-side steps)))
    (((precedes) nil)
     (reduced (lambda ((a . b) steps) (merged precedes a b nil steps)) nil (map (lambda (item) (list item)) x) steps))
    (((library . function) nil) (called-library library function x steps))
    (((nil) . hook) (applied-hook f hook x steps))
    (((nil . _) nil . _) (giving (apply f nil) steps))
    ((((nil)) (nil)) (raising "irreducible combinator (code 5)" steps))
    ((((nil)) (nil . _)) (raising "interaction is not allowed" steps))
    (((nil . _) . _) (raising "unrecognized combinator (code 2)" steps))
    (((_) . _) (raising "unrecognized combinator (code 1)" steps))
    (_ (raising "unrecognized combinator (code 0)" steps))))

; The code is (t t . hook): mapcur, weight, version, profile or note.
(define (applied-hook f hook x steps)
  (match hook
    ((pointer)
     (given (call steps) (pointed-to pointer x steps)
       (if call (mapped recurring (distribute (car call) (cdr call)) nil steps) (lacking-side steps))))
    ((nil nil) (giving (apply f x) steps))
    ((nil (nil) . _) (giving (apply f nil) steps))
    ((nil ((a . b) . _) . _) (applied (cons a b) x steps))
    ((nil nil (a . b) . _) (applied (cons a b) x steps))
    (_ (raising "unsupported hook" steps))))

(define (handled handler result)
  (let (((level steps . message) result))
    (if (equal? level 1)
        (let (((above . rest) (applied handler message steps)))
          (cons (cond ((not above) 1) ((< above 0) above) (else (+ above 1))) rest))
        result)))

(define (recurring call steps)
  (if call (stepping steps (applied (car call) call steps)) (raising "invalid recursion" steps)))

(define (iterated test g x steps)
  (given (holds steps) (applied test x steps)
    (if holds (stepping steps (given (y steps) (applied g x steps) (iterated test g y steps))) (giving x steps))))

(define (filtered test items kept steps)
  (if items
      (given (holds steps) (applied test (car items) steps)
             (filtered test (cdr items) (if holds (cons (car items) kept) kept) steps))
      (giving (reverse kept) steps)))

(define (merged precedes a b done steps)
  (if (and a b)
      (given (holds steps) (applied precedes (cons (car a) (car b)) steps)
        (if holds
            (merged precedes (cdr a) b (cons (car a) done) steps)
            (merged precedes a (cdr b) (cons (car b) done) steps)))
      (giving (append (reverse done) (or a b)) steps)))

; `last` is g's latest result: nil, or (state . output).
(define (transferred g last items outputs steps)
  (if last
      (stepping steps
        (given (next steps) (applied g (cons (car last) (and items (car items))) steps)
          (transferred g next (and items (cdr items)) (cons (cdr last) outputs) steps)))
      (giving (flatten (reverse outputs)) steps)))
