; Gets a program ready to be stored: its forms are read, and its functions and special forms are
; compiled. They still take effect in order, when it runs.

(define (explained trouble)
  (let (((place . excerpt) trouble.hints)) (cons (concat place " (" trouble.message ")") excerpt)))

(define (defined-by form m) (and (is? (first form m) (sym def)) (first (rest (rest form m) m) m)))

(define (compile-ahead form m)
  (let ((operator (first form m)) (definition (and (symbol? operator) (definition-of operator m))))
    (if (special-form? definition)
        (cdr (compile-and-keep definition form m))
        (cdr (procedure-for (defined-by form m) m)))))

; (warnings . machine). A syntax error is raised, as lines that show it.
(define (prepare-program sources m)
  (let (((forms . m) (read-sources parse sources m))
        (problem (assoc nil forms)))
    (if problem
        (raise (explained (cdr problem)))
        (let ((noted (fold (lambda (m (_ . form)) (note-free-variables (defined-by form m) m)) m forms))
              (compiled (fold (lambda (m (_ . form)) (with (compile-ahead form m) cached 0)) noted forms)))
          (cons (source-warnings forms t m) (with compiled agenda (agenda-of forms) doubts nil))))))
