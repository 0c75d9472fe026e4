; Syntax for choosing, and exceptions.

(define else t)

(macro (cond) nil)
(macro (cond (test result) . more) (if test result (cond . more)))

(macro (not x) (if x nil t))

(macro (and) t)
(macro (and x) x)
(macro (and x . more) (if x (and . more) nil))

(macro (or) nil)
(macro (or x) x)
(macro (or x . more) (let ((value x)) (if value value (or . more))))

(macro (list) nil)
(macro (list x . more) (cons x (list . more)))

; Raises a list of strings as the machine's exception.
(define (raise lines)
  (apply (guard-code (code (_) (car nil)) (code (_) lines)) nil))

; The body's value; if the body raises, the handler's value is raised in its place.
(macro (guard body (message) handler)
  (apply (guard-code (code (_) body) (code (message) handler)) nil))
