; Operations on patterns; see kernel/patterns. Each takes strings, and gives 0 if the pattern or the
; replacement is wrong.

(define (matches-value pattern text m)
  (let (((fine . found) (pattern-matches (string-text pattern m) (string-text text m))))
    (if fine (truth found) 0)))

(define (return-match pattern text m)
  (match (pattern-match (string-text pattern m) (string-text text m))
    ((nil . _) (return 0 m))
    ((_ . groups)
     (loop next ((groups (reverse groups)) (result nil) (m m))
       (if groups
           (let (((m . group) (if (car groups) (return-string (caar groups) m) (return nil m)))
                 ((result . m) (new-pair group result m)))
             (next (cdr groups) result m))
           (return result m))))))

(define (return-replaced pattern text new m)
  (let (((fine . replaced) (pattern-replace (string-text pattern m) (string-text text m) (string-text new m))))
    (if fine (return-string replaced m) (return 0 m))))

; An error in a text, as the list (cause index), where the index counts characters. Nil if there is none.
(define (return-syntax-error outcome text m)
  (match outcome
    ((nil cause . offset)
     (let (((m . cause) (return-string cause m))) (return-list (list cause (utf8-length (take offset text))) m)))
    (_ (return nil m))))

(define pattern-primitives
  (list (pure "%MATCHES" (pattern text) m (matches-value pattern text m))
        (effect "%MATCH" (pattern text) m (return-match pattern text m))
        (effect "%REPLACE-ALL" (pattern text new) m (return-replaced pattern text new m))
        (effect "%PATTERN-ERROR" (pattern) m
          (let ((text (string-text pattern m))) (return-syntax-error (pattern-matches text nil) text m)))
        (effect "%REPLACEMENT-ERROR" (pattern new) m
          (let ((text (string-text new m)))
            (return-syntax-error (pattern-replace (string-text pattern m) nil text) text m)))))
