; Which of the library's functions let a program come to something that it does not name where it is used. Each
; primitive says that of itself, and the rest follows from the calls.

; It can make any symbol, or run any form.
(define (open-ended primitive) (with primitive reflection 'open-ended))

; It reads or sets a variable, given a symbol.
(define (by-symbol primitive) (with primitive reflection 'by-symbol))

(define (open-ended? primitive) (equal? primitive.reflection 'open-ended))

; The spellings of the public functions that can reach such a primitive.
(define (reflective-names m)
  (let ((functions (map (lambda ((id . source)) (cons id (nodes-onto (cadr source) nil)))
                        (filter cdr (table-entries (.sources (environment-of m)))))))
    (loop spread ((others functions) (found nil))
      (let ((reflects? (lambda (node)
                         (or (and (equal? (car node) 'operate) (.reflection (car (cadr node))))
                             (member? (id-used node) found))))
            (more (map car (filter (lambda ((_ . nodes)) (find reflects? nodes)) others))))
        (if more
            (spread (filter (lambda ((id . _)) (not (member? id more))) others) (append more found))
            (map (lambda (meaning) (name-of meaning.global-name))
                 (filter (lambda (meaning) (member? meaning.global-id found)) (public-meanings m))))))))
