; Lists. A function argument is a lambda, or the name of a function.

(define (map f items)
  (apply (const (map-code (code (f item) (f item)))) (distribute f items)))

(define (filter keep? items)
  (apply (const (map-code (code (_ item) item)))
         (apply (const (filter-code (code (keep? item) (keep? item)))) (distribute keep? items))))

; (fold f start (a b)) is (f (f start a) b).
(define (fold f start items)
  (loop next ((result start) (rest items))
    (if rest (next (f result (car rest)) (cdr rest)) result)))

; The first item that passes the test, or nil.
(define (find wanted? items)
  (loop next ((rest items))
    (cond ((not rest) nil)
          ((wanted? (car rest)) (car rest))
          (else (next (cdr rest))))))

; Stable if `in-order?` is true of equal items.
(define (sort in-order? items)
  (map cdr (apply (const (sort-code (code ((in-order? . a) (_ . b)) (in-order? a b))))
                  (distribute in-order? items))))

(define (flatten lists)
  (loop next ((rest (reverse lists)) (result nil))
    (if rest (next (cdr rest) (append (car rest) result)) result)))

(macro (concat . lists) (flatten (list . lists)))

; The first pair whose left side equals the key, or nil.
(define (assoc key pairs)
  (cond ((not pairs) nil)
        ((equal? key (caar pairs)) (car pairs))
        (else (assoc key (cdr pairs)))))

; length, drop and take have jets.
(define (length items)
  (loop next ((rest items) (count 0))
    (if rest (next (cdr rest) (+ count 1)) count)))

(define (drop count items)
  (if (and items (< 0 count)) (drop (- count 1) (cdr items)) items))

(define (take count items)
  (loop next ((count count) (rest items) (taken nil))
    (if (and rest (< 0 count))
        (next (- count 1) (cdr rest) (cons (car rest) taken))
        (reverse taken))))
