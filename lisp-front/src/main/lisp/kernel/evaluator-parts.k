; The results that evaluator.k passes about, and its rules that apply no code of their own.
;
; A result is (level steps . tree), with the steps that are left. The level of a value is nil, and -1 means that the
; steps have run out.

(macro (giving x steps) (cons nil steps x))
(define (raising message steps) (cons 1 steps (list message)))
(define (lacking-side steps) (raising "invalid deconstruction" steps))

; The body, with the value and the steps of a result. An exception is the whole result.
(macro (given (value steps) result body)
  (let ((first result)) (if (car first) first (let (((_ steps . value) first)) body))))

(macro (stepping steps body) (if (and steps (= steps 0)) (cons -1 0 nil) (let ((steps (and steps (- steps 1)))) body)))

(define (paired a result) (given (b steps) result (giving (cons a b) steps)))

; For a combinator that fails only on nil.
(define (on-pair f x message steps) (if x (giving (apply f x) steps) (raising message steps)))

(define (pointed-to (u . v) x steps)
  (cond ((and u v) (given (a steps) (pointed-to u x steps) (paired a (pointed-to v x steps))))
        ((not (or u v)) (giving x steps))
        ((not x) (lacking-side steps))
        (u (pointed-to u (car x) steps))
        (else (pointed-to v (cdr x) steps))))

(define (assigned (u . v) y x steps)
  (let (((left . right) (or x t)))
    (cond ((and u v)
           (if y (given (x steps) (assigned u (car y) x steps) (assigned v (cdr y) x steps)) (lacking-side steps)))
          (u (given (left steps) (assigned u y left steps) (giving (cons left right) steps)))
          (v (paired left (assigned v y right steps)))
          (else (giving y steps)))))

(define (rectangular? rows) (not (filter (lambda (row) (not (= (length row) (length (car rows))))) rows)))

; These two take a function from (tree steps) to a result.
(define (mapped g items done steps)
  (if items
      (given (y steps) (g (car items) steps) (mapped g (cdr items) (cons y done) steps))
      (giving (reverse done) steps)))

(define (reduced g empty items steps)
  (loop next ((items items) (done nil) (steps steps))
    (match items
      ((a b . later) (given (y steps) (g (cons a b) steps) (next later (cons y done) steps)))
      (_ (if done (next (append (reverse done) items) nil steps) (giving (if items (car items) empty) steps))))))

; An exception of the function itself is the machine's, since nothing can look inside a library.
(define (called-library library function x steps)
  (let ((installed (apply (cons t (cons nil library) nil "*") nil)))
    (cond ((member? (cons library function) installed) (giving (apply (library-code library function) x) steps))
          ((assoc library installed) (raising (concat "unrecognized " library " function name") steps))
          (else (raising "unrecognized library" steps)))))
