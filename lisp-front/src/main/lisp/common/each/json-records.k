; A JSON record as Lisp values. An array or an object is made when FORM first asks for it, and is then held, so that
; FORM gets the same one each time and an edit to it lasts.
;
; What is held is a list of (steps . value), where a step is an index or the text of a key. No value there is inside
; another.

; With more than this, one value for the whole record is quicker.
(define most-held 8)

(macro (held-parts current m)
  (let ((held (recall parts-key m))) (and held (= (car held) (.current-serial current)) (cdr held))))

; The values come again after the memo, where the sweep finds them.
(define (holding-parts parts current m)
  (with m specials (heap-set m.specials parts-key (cons (memo (cons current.current-serial parts)) (map cdr parts)))))

(define (steps-of path m) (map (lambda (step) (if (string? step) (string-text step m) step)) path))
(define (tree-at tree steps)
  (fold (lambda (tree step) (and tree (if (integer? step) (json-item tree step) (json-field tree step)))) tree steps))

(define (collection? tree) (member? (car tree) "[{"))

; Nil, or a list of the value at these steps if it is within what is held.
(define (held-at steps parts m)
  (let ((part (find (lambda ((own . _)) (list-prefix? own steps)) parts)))
    (and part (list (fold (lambda (x step) (element-at x step m)) (cdr part) (drop (length (car part)) steps))))))

(define (element-at x step m)
  (cond ((hash-table? x) (and (not (integer? step)) (hash-get (object-contents x m) (key-for step) nil m)))
        ((and (integer? step) (not (string? x))) (cdr (quick-elt x step m)))))

; Serial 0 is never changed.
(define (key-for text) (list (cons string-kind 0) text))

; The result of the value at these steps, where the record as it came has this tree.
(define (return-part steps tree current m)
  (let ((parts (held-parts current m)) (found (held-at steps parts m)))
    (cond (found (return (car found) m))
          ((not tree) (return nil m))
          ((not (collection? tree)) (return-branch tree m))
          ((and steps (drop most-held parts))
           (awaiting (_ m) (return-whole current m) nil (return-part steps tree current m)))
          (else
           (awaiting (value m) (return-branch tree m) nil (return value (with-part steps value parts current m)))))))

(define (return-whole current m) (return-part nil current.current-parts current m))

; What was held inside the new value takes its place there.
(define (with-part steps value parts current m)
  (let ((inside? (lambda ((own . _)) (list-prefix? steps own))))
    (fold (lambda (m (own . part))
            (let (((last . before) (reverse own))
                  ((parent) (held-at (reverse before) (list (cons steps value)) m)))
              (car (if (integer? last) (write-aref part parent last m) (write-gethash part (key-for last) parent m)))))
          (holding-parts (cons (cons steps value) (filter (lambda (part) (not (inside? part))) parts)) current m)
          (filter inside? parts))))

(define (return-branch tree m)
  (let ((result (return-json tree t m)))
    (if (returned? result)
        result
        (refuse-record (append (quoted-briefly (cdr result)) " is too large for a float") m))))

(define (edited? current m)
  (find (lambda ((steps . value))
          (not (equal? (json-of value data-numeral m) (cons t (tree-at current.current-parts steps)))))
        (held-parts current m)))

; The items of an array, or the values of an object; anything else is its own only field.
(define (branches (tag . contents)) (match tag (#\[ contents) (#\{ (map cdr contents)) (_ (list (cons tag contents)))))

(define (return-json-fields current m)
  (let ((tree current.current-parts)
        (items (lambda (x m) (return-list (if (hash-table? x) (map cdr (table-items x m)) (vector-items x m)) m))))
    (awaiting (x m)
              (if (or (held-parts current m) (find collection? (branches tree)))
                  (return-whole current m)
                  (return-branch (cons #\[ (branches tree)) m))
              nil
      (items x m))))
