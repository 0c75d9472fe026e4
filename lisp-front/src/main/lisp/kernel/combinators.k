; The machine's own operations, and virtual code as data.

(define (car (head . _)) head)
(define (cdr (_ . tail)) tail)
(define (caar x) (car (car x)))
(define (cadr x) (car (cdr x)))
(define (cdar x) (cdr (car x)))
(define (cddr x) (cdr (cdr x)))

(define (equal? a b) (apply t a b))
(define (member? item items) (apply (cons t t nil) item items))
(define (append front back) (apply (cons t nil nil) front back))
(define (reverse items) (apply (cons t nil t) items))
(define (distribute shared items) (apply (cons (cons t nil) nil) shared items))
(define (transpose rows) (apply (cons t t t) rows))

(define (field-code pointer) (cons nil pointer))
(define (assign-code pointer f) (cons (cons (cons pointer f) nil) nil))
(define (refer-code f) (cons (cons (cons f nil) nil) nil))
(define (guard-code f handler) (cons (cons nil f) handler))
(define (map-code f) (cons t (cons nil f) nil))
(define (filter-code keep?) (cons t nil keep? nil))
(define (reduce-code f empty) (cons t (cons f empty) nil))
(define (sort-code precedes) (cons t (cons precedes nil) t))
(define (library-code library function) (cons t (cons library function) t))
(define (note-code f comment) (cons t t nil nil f comment))

; (f . x) gives what the code f makes of (f . x). As a tail call it takes no space.
(define (meta call) (apply (cons (cons (cons nil t) nil) nil) call))

; A pointer is t for the whole, (p . nil) or (nil . p) for p in one side, or (p . q) for both.
(macro (part-at pointer tree) (apply (field-code pointer) tree))
(macro (replace-at pointer tree value)
  (car (apply (assign-code (cons pointer nil) (code (_ x) x)) tree value)))
