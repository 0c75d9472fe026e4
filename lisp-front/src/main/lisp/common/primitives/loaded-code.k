; Other virtual code as a function: its file, the trees of its argument and result, and the files that `compile` takes
; in.

; A tree as a value that only the library sees.
(define tree-kind '(#\y))
(define (held-tree tree) (cons (list tree-kind) tree))

; The lines of a file that are not its comments.
(define (code-lines text)
  (loop next ((lines (split #\newline text)) (continued nil))
    (let ((line (and lines (filter (lambda (c) (not (member? c " \t\r"))) (car lines)))))
      (cond ((not lines) nil)
            ((or continued (equal? (take 1 line) "#")) (next (cdr lines) (equal? (take 1 (reverse line)) "\\")))
            (line (cons line (next (cdr lines) nil)))
            (else (next (cdr lines) nil))))))

(define six-bit-digits (take 64 (drop 60 all-characters)))

(define bits-by-digit
  (list->row (map (lambda (c) (reverse (take 6 (magnitude (+ (char->integer c) 4))))) six-bit-digits)))

; (tree), or nil if the text is not one. Its bits list the tree level by level, 1 for a pair and 0 for nil.
(define (tree-in-file text)
  (let ((digits (flatten (code-lines (match text ((#\xef #\xbb #\xbf . rest) rest) (_ text)))))
        (bits (flatten (map (lambda (c) (row-get bits-by-digit (- (char->integer c) 60)))
                            (take (span-while six-bit-digits digits) digits)))))
    (loop down ((bits bits) (width 1) (levels nil))
      (let ((level (take width bits)))
        (cond ((= width 0) (fold level-above nil levels))
              ((< (length level) width) nil)
              (else (down (drop width bits) (* 2 (length (filter (lambda (bit) bit) level))) (cons level levels))))))))

(define (level-above below bits)
  (loop next ((bits bits) (below below) (trees nil))
    (cond ((not bits) (reverse trees))
          ((car bits) (next (cdr bits) (cddr below) (cons (cons (car below) (cadr below)) trees)))
          (else (next (cdr bits) below (cons nil trees))))))

(define (text? tree) (not (drop (span-while all-characters tree) tree)))

; A type is :tree, :string, :natural, (item) for a list, or (first rest) for a pair. The library has checked the value.
(define (tree-of type x m)
  (match (if (pair? type) (items-of type m) type)
    ((const (keyword-symbol "TREE"))
     (if (pair? x) (cons (tree-of type (head x m) m) (tree-of type (tail x m) m)) (and x t)))
    ((const (keyword-symbol "STRING")) (string-text x m))
    ((const (keyword-symbol "NATURAL")) (magnitude x))
    ((item) (map (lambda (x) (tree-of item x m)) (items-of x m)))
    ((a d) (cons (tree-of a (head x m) m) (tree-of d (tail x m) m)))))

; A result, or nil if the tree is not of that type.
(define (return-typed type tree m)
  (let ((both (lambda (a-type d-type)
                (let ((a (and tree (return-typed a-type (car tree) m)))
                      (d (and a (return-typed d-type (cdr tree) (car a)))))
                  (and d (return-pair (cdr a) (cdr d) (car d)))))))
    (match (if (pair? type) (items-of type m) type)
      ((const (keyword-symbol "TREE")) (if tree (both type type) (return nil m)))
      ((const (keyword-symbol "STRING")) (and (text? tree) (return-string tree m)))
      ((const (keyword-symbol "NATURAL"))
       (and (not (drop (span-while (list nil t) tree) tree))
            (return (integer nil (let ((bits (reverse tree))) (reverse (drop (span-while (list nil) bits) bits)))) m)))
      ((item) (if tree (both item type) (return nil m)))
      ((a d) (both a d)))))

(define (found-tree found) (and found (cdr found) (held-tree (cdr found))))

(define loaded-code-primitives
  (list
   (pure "%TREE-IN-FILE" (text) m
     (let ((found (tree-in-file (string-text text m)))) (and found (held-tree (car found)))))
   (waiting "%FILE-TEXT" (name) m (read-file (string-text name m) 'source return-string m))
   (pure "%TREE-NAMED" (name entries) m
     (found-tree (assoc (string-text name m) (filter (lambda (entry) entry) (cdr entries)))))
   (pure "%CYCLIC-P" (x) m (truth (cyclic? x m)))
   (pure "%TREE-OF" (type x) m (held-tree (tree-of type x m)))
   (effect "%LIST-OF-TYPED" (type tree) m
     (let ((result (return-typed type (cdr tree) m)))
       (if result (return-pair (cdr result) nil (car result)) (return nil m))))

   ; Gives (level . tree). Only the evaluator's own code can count steps, so a limit does without the jet.
   (waiting "%APPLY-CODE" (f x limit) m
     (let ((result (if limit (outcome-within (cdr f) (cdr x) limit) (outcome (cdr f) (cdr x)))))
       (if result (return-pair (car result) (held-tree (cdr result)) m) (too-many-steps limit m))))))

; The names that a prepared program gives to the library's load-code as literals.
(define (code-files-named m)
  (let ((id (.global-id (meaning-of (standard "LOAD-CODE") m)))
        (source (and id (store-get (.sources (environment-of m)) id))))
    (and source
         (private? (car source))
         (map (lambda (name) (string-text name m))
              (filter (lambda (x) (kind? x string-kind))
                      (flatten (map (lambda ((_ . item)) (code-operands id item m)) m.agenda)))))))

; An item of the agenda is a root, or a form that could not be expanded yet.
(define (code-operands id x m)
  (cond ((kind? x root-kind)
         (map (lambda (node) (match node (('call (callee . _) ('constant name) . _) (and (= callee id) name)) (_ nil)))
              (nodes-onto (cdr x) nil)))
        ((pair? x)
         (cons (and (is? (head x m) (standard "LOAD-CODE")) (first (tail x m) m))
               (flatten (map (lambda (part) (code-operands id part m)) (items-of x m)))))))

(define loaded-code-entries
  (list (cons 'code-files (code (m) (code-files-named m)))
        (cons 'take-in (code (m files) (car (set-special (private "*CODE-TAKEN-IN*") (held-tree files) m))))))
