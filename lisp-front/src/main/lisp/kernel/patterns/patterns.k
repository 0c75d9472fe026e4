; Patterns with RE2's syntax and meaning, but for its Unicode classes. Each function takes the pattern
; as text, gives an outcome (see formats/reading.k), and has a jet.
(include "sets.k" "classes.k" "syntax.k" "machine.k")

; (t program . names of the groups)
(define (compile-pattern pattern)
  (when-read ((node . names) (placed-in pattern (parse-pattern pattern))) (cons t (pattern-steps node) names)))

; Whether any part of the text matches.
(define (pattern-matches pattern text)
  (when-read ((program . _) (compile-pattern pattern)) (cons t (and (pattern-search program nil text) t))))

; Nil, or a list of the first match and its groups. Each is (text), or nil if it took no part.
(define (pattern-match pattern text)
  (when-read ((program . names) (compile-pattern pattern))
    (let ((marks (pattern-search program nil text)))
      (cons t (and marks (loop next ((names names) (number 0))
                           (and names (cons (marked-group marks number text) (next (cdr names) (+ number 1))))))))))

(define (marked-group marks number text)
  (let ((from (table-get marks (* 2 number))))
    (and from (list (take (- (table-get marks (+ (* 2 number) 1)) from) (drop from text))))))

; The text with each match replaced. An empty match just after another is passed over. An error is in
; the pattern if `compile-pattern` finds it, and otherwise in the replacement.
(define (pattern-replace pattern text replacement)
  (when-read ((program . names) (compile-pattern pattern))
    (when-read (parts (placed-in replacement (replacement-parts replacement names)))
      (loop next ((text text) (before nil) (follows-match nil) (pieces nil))
        (let ((marks (pattern-search program before text)))
          (if marks
              (let ((start (table-get marks 0)) (end (table-get marks 1)) (rest (drop end text))
                    (pieces (if (and follows-match (= end 0))
                                pieces
                                (replacement-onto parts marks text (cons (take start text) pieces)))))
                (cond ((< start end) (next rest (car (drop (- end 1) text)) t pieces))
                      (rest
                       (let (((n . later) (first-character rest)))
                         (next later (car rest) nil (cons (take (length (character-text n)) rest) pieces))))
                      (else (cons t (string-concat (reverse pieces))))))
              (cons t (string-concat (reverse (cons text pieces))))))))))

(define (replacement-onto parts marks text pieces)
  (fold (lambda (pieces (number . literal))
          (cons (if number (flatten (marked-group marks number text)) literal) pieces))
        pieces
        parts))

; A part is (group's number) or (nil . text). $1, ${1} and ${name} are groups, $$ is $, and so is any other $.
(define (replacement-parts replacement names)
  (loop next ((text replacement) (parts nil))
    (match text
      (nil (cons t (reverse parts)))
      ((#\$ #\$ . rest) (next rest (cons (cons nil "$") parts)))
      ((c . later)
       (if (and (equal? c #\$) later (member? (car later) "{0123456789"))
           (when-read ((number . rest) (group-reference text names)) (next rest (cons (list number) parts)))
           (let ((size (+ (span-until "$" later) 1)))
             (next (drop size text) (cons (cons nil (take size text)) parts))))))))

(define (group-reference text names)
  (let ((braced (equal? (cadr text) #\{)))
    (when-read ((name . rest) (if braced (read-run word-characters (cddr text)) (read-run "0123456789" (cdr text))))
      (let ((number (if (= (span-while "0123456789" name) (length name))
                        (code-point-in 10 name)
                        (span-until (list name) names))))
        (cond ((and braced (not (and name (equal? (take 1 rest) "}"))))
               (cannot-read "${ needs a group's number or name, and then }" text))
              ((< number (length names)) (have-read number (if braced (cdr rest) rest)))
              (else (cannot-read (append "the pattern has no group " name) text)))))))
