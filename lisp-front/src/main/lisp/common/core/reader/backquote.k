; Turns a backquoted template into the form that builds it. The reader does so as each ends, so the
; innermost goes first, and leaves the commas that belong to those around it.

(define comma-kind '(#\,))
(define (comma splicing form) (cons (cons comma-kind splicing) form))
(define (splicing? x) (and (kind? x comma-kind) (id-of x)))

(define (has-comma? x m)
  (cond ((pair? x) (or (has-comma? (head x m) m) (has-comma? (tail x m) m)))
        ((kind? x vector-kind) (find (lambda (item) (has-comma? item m)) (vector-items x m)))
        (else (kind? x comma-kind))))

; (form . machine)
(define (template-form x m)
  (cond ((kind? x comma-kind) (cons (cdr x) m))
        ((not (has-comma? x m)) (new-list (list (standard "QUOTE") x) m))
        ((pair? x)
         (let ((splice (splicing? (head x m))))
           (loop next ((x x) (forms (list (if splice (private "SPLICE") (standard "LIST*")))) (m m))
             (if (and (pair? x) (has-comma? x m) (equal? (splicing? (head x m)) splice))
                 (let (((form . m) (template-form (head x m) m))) (next (tail x m) (cons form forms) m))
                 (let (((form . m) (if x (template-form x m) (cons nil m))))
                   ; As the standard has it, a list that is spliced last is shared, not copied.
                   (list-from-reversed (if (and splice (not x)) forms (cons form forms)) nil m))))))
        (else
         (let (((items . m) (new-list (vector-items x m) m)) ((form . m) (template-form items m)))
           (new-list (list (private "%LIST-TO-VECTOR") form) m)))))
