; Warnings about source that is valid, but unlikely to mean what its writer thinks. They are lines of
; text. A whole program, as `compile` has, is also searched for names that nothing gives a meaning.

(define system-variables (map atom-named '(poport last-out l-ins l-outs rep)))

(define (warning cause start) (located (append "warning: " cause) start))

(define (source-warnings forms whole m)
  (let ((doubts (reverse m.doubts))
        (strings (filter (lambda ((cause . _)) (equal? cause t)) doubts)))
    (and (not m.no-warnings)
         (append (flatten (map (lambda ((cause . token)) (and (not (equal? cause t)) (warning cause token.start)))
                               doubts))
                 (and (or whole strings)
                      (meaningless (filter car forms) (map (lambda ((_ . token)) token.content) strings) whole m))))))

(define (meaningless forms strings whole m)
  (let ((survey-all
         (lambda (quoting) (map (lambda ((start . form)) (cons start (reverse (survey form quoting m)))) forms)))
        ; The second pass knows every nlambda, whose operands need not be forms.
        (surveys (survey-all (atoms-used '(nlambda) (flatten (map cdr (survey-all nil))))))
        (all (flatten (map cdr surveys)))
        (quoted (names-among (map atom-named strings) nil))
        ; Where names are computed, any variable may be set, and any name that is quoted may be defined.
        (computes (member? nil (atoms-used '(define) all)))
        (given (names-among (append system-variables
                                    (atoms-used (append '(set bind define nlambda) (and computes '(quote))) all))
                            nil)))
    (loop next ((findings (flatten (map (lambda ((start . findings)) (distribute start findings)) surveys)))
                (given given))
      (match findings
        (nil nil)
        (((start use . atom) . later)
         (let ((lines (and (symbol? atom)
                           (not (lexicon-get given atom.spelling))
                           (not (value-of atom m))
                           (complaint use atom start (lexicon-get quoted atom.spelling)
                                      (and whole (not (and computes (equal? use 'read))))
                                      m))))
           (append lines (next later (if lines (names-among (list atom) given) given)))))))))

(define (names-among atoms lexicon)
  (fold (lambda (lexicon atom) (lexicon-put lexicon atom.spelling t)) lexicon (symbols-in atoms)))

(define (complaint use atom start quoted whole m)
  (match use
    ('call (and whole (not (definition-of atom m)) (not (newer-builtin atom m))
                (append (warning (append (printed atom m) " is not defined") (use-of atom t start))
                        (case-hints atom m))))
    ('read (cond (quoted (warning "this is a variable that is set nowhere; text is written with a quote, as '\"so\""
                                  (use-of atom nil start)))
                 (whole (warning (append (printed atom m) " is set and bound nowhere") (use-of atom nil start)))))
    (_ nil)))

; The input at the first place where the atom is, or is not, an operator.
(define (use-of atom operator start)
  (loop next ((input start) (previous nil))
    (let ((token (next-token input)))
      (cond ((equal? token.category end-token) start)
            ((and (equal? token.content atom.spelling)
                  (if operator (member? previous "([") (not (equal? previous #\'))))
             token.start)
            (else (next token.end token.category))))))
