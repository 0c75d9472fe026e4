; What `compile` can tell of a whole program: functions that nothing defines, variables that nothing gives a value,
; and calls with the wrong number of arguments.

(define (arguments-text count) (append (integer->string count) (if (= count 1) " argument" " arguments")))

(define (count-complaint name count signature)
  (and (or (< count signature.required) (and signature.allowed (< signature.allowed count)))
       (concat (symbol-name name) " is given " (arguments-text count) ", but takes "
               (cond ((not signature.allowed) "at least ")
                     ((< signature.required signature.allowed) (append (integer->string signature.required) " to ")))
               (integer->string (or signature.allowed signature.required)))))

; `given` has the ids that the program sets or binds, the names that it quotes, and each name that it defines with its
; signatures.
(define (node-complaint (tag (id . caller) . operands) given m)
  (let ((name (if (equal? tag 'function) (name-with-id id m) (car caller)))
        (defined (filter (lambda (entry) (equal? (car entry) name)) given))
        (source (store-get (.sources (environment-of m)) id))
        (signatures (or (filter (lambda (x) x) (map cdr defined)) (and source (list (cadr (cadr source)))))))
    (cond ((equal? tag 'special)
           (and (not (or defined (assoc id given) (special-entry m.specials id) (.variable-kind (meaning-of name m))))
                (append (symbol-name name) " is set and bound nowhere")))
          ((not (or defined (defined? id m) (definition-of name m))) (append (symbol-name name) " is not defined"))
          ((and (equal? tag 'call) signatures (not (cdr signatures)))
           (count-complaint name (length operands) (car signatures))))))

(define (gift (tag detail . children))
  (match tag
    ('define (cons (car detail) (cadr (car children))))
    ('constant (and (symbol? detail) (list detail)))
    (_ (and (member? tag '(set bind)) (list detail)))))

(define (program-warnings agenda m)
  (let ((nodes (fold (lambda (later (_ . root)) (nodes-onto (cdr root) later)) nil (reverse agenda)))
        (given (filter (lambda (x) x) (map gift nodes)))
        ; What is loaded or evaluated may define anything.
        (open (find (lambda ((tag detail . _))
                      (and (equal? tag 'call)
                           (cdr detail)
                           (member? (cadr detail) (const (map public-symbol '("LOAD" "EVAL"))))))
                    nodes)))
    (reverse
     (fold (lambda (lines node)
             (let (((tag detail . _) node)
                   (place (and (member? tag '(call function special)) (cdr detail) (cddr detail)))
                   (complaint (and place (car place) (not open) (node-complaint node given m)))
                   (line (and complaint (concat (place-text place) ": warning: " complaint))))
               (if (and line (not (member? line lines))) (cons line lines) lines)))
           nil
           nodes))))
