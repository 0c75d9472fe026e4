; The functions and constants of LISP 1.5.

; (subr NAME parameters form ...)
(def subr (nlambda ($x) (putprop (car $x) (cons 'lambda (cdr $x)) 'SUBR)))

(def capitals (lambda (name) (implode (mapcar 'capital (explode name)))))

; These are L110's, in capitals.
(mapc '(lambda (name) (putprop (capitals name) name 'SUBR))
      '(car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr
        caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr
        cons list eq equal null not rplaca rplacd append nconc copy reverse length
        plus times difference minus quotient remainder add1 sub1 lessp greaterp zerop numberp count uncount speak))

(mapc '(lambda (pair) (make-constant (car pair) (cadr pair)))
      '((T t) (F nil) (BLANK " ") (COMMA ",") (PERIOD ".") (LPAR "(") (RPAR ")") (DASH -) (STAR *) (SLASH /) (PLUSS +)
        (EQSIGN =) (DOLLAR $)))

;; Definitions and properties

(def define-all
  (lambda (pairs indicator)
    (mapcar '(lambda (pair)
               (cond ((not (and (dtpr pair) (named (car pair))))
                      (trouble '"a definition is a list of a name and a value, unlike" pair)))
               (putprop (car pair) (cadr pair) indicator)
               (car pair))
            pairs)))

(def flag-all (lambda (names indicator value) (mapc '(lambda (name) (putprop name value indicator)) names) nil))

(subr DEFINE (pairs) (define-all pairs 'EXPR))
(subr DEFLIST (pairs indicator) (define-all pairs indicator))
(subr GET (name indicator) (property name indicator))
(subr REMPROP (name indicator) (flag-all (list name) indicator nil))
(subr FLAG (names indicator) (flag-all names indicator t))
(subr REMFLAG (names indicator) (flag-all names indicator nil))
(subr TRACE (names) (flag-all names 'traced t))
(subr UNTRACE (names) (flag-all names 'traced nil))
(subr CSET (name value) (make-constant name value))
(subr SET (variable value) (assign variable value))
(subr GENSYM () (concat 'G (implode (cdr (explode (setq symbols-made (add1 symbols-made)))))))
(setq symbols-made 100000)

; Whatever is declared, functions are interpreted.
(mapc '(lambda (name) (putprop name '(lambda (names) names) 'SUBR)) '(COMPILE SPECIAL UNSPECIAL COMMON UNCOMMON))

;; Control

(subr EVAL (form pairs) (evaluate form pairs))
(subr EVLIS (forms pairs) (evaluate-all forms pairs))
(subr APPLY (fn args pairs) (call fn args pairs))
(subr EVALQUOTE (fn args) (evalquote fn args))
(subr PROG2 (first second) second)
(subr RETURN (value) (leave-program value))
(subr ERROR (x) (trouble '"A 1 the program called ERROR" x))
(subr ERRORSET (form limit printing pairs) (attempt '(evaluate form pairs) limit printing))
(subr RECLAIM () nil)

;; Lists

(def substitute
  (lambda (new old tree)
    (cond ((equal old tree) new)
          ((dtpr tree) (cons (substitute new old (car tree)) (substitute new old (cdr tree))))
          (t tree))))

(def substitute-all
  (lambda (pairs tree)
    (cond ((dtpr tree) (cons (substitute-all pairs (car tree)) (substitute-all pairs (cdr tree))))
          ((assoc tree pairs) (cdr (assoc tree pairs)))
          (t tree))))

(def tail-with (lambda (x items) (cond ((null items) nil) ((equal x (car items)) items) (t (tail-with x (cdr items))))))
(def map-tails (lambda (items fn) (cond (items (cons (call fn (list items) alist) (map-tails (cdr items) fn))))))
(def join-all (lambda (lists) (cond (lists (nconc (car lists) (join-all (cdr lists)))))))

(def search-tails
  (lambda (items test found missing)
    (cond ((null items) (call missing '(nil) alist))
          ((call test (list items) alist) (call found (list items) alist))
          (t (search-tails (cdr items) test found missing)))))

(subr ATOM (x) (not (dtpr x)))
(subr MEMBER (x items) (and (tail-with x items) t))
(subr EFFACE (x items) (cond ((tail-with x items) (delete (car (tail-with x items)) items)) (t items)))
(subr SUBST (new old tree) (substitute new old tree))
(subr SUBLIS (pairs tree) (substitute-all pairs tree))
(subr PAIR (keys values) (reverse (bind keys values nil)))
(subr PAIRLIS (keys values pairs) (bind keys values pairs))
(subr ASSOC (key pairs) (assoc key pairs))
(subr SASSOC (key pairs missing) (cond ((assoc key pairs)) (t (call missing nil alist))))
(subr MAPLIST (items fn) (map-tails items fn))
(subr MAPCON (items fn) (join-all (map-tails items fn)))
(subr MAP (items fn) (map-tails items fn) nil)
(subr MAPCAR (items fn) (mapcar '(lambda (item) (call fn (list item) alist)) items))
(subr SEARCH (items test found missing) (search-tails items test found missing))
(special-form CONC (join-all (evaluate-all operands alist)))

;; Numbers

(def extreme
  (lambda (numbers beats)
    (cond ((null (cdr numbers)) (plus (car numbers)))
          (t
           (let ((best (extreme (cdr numbers) beats)))
             (cond ((apply* beats (car numbers) best) (car numbers)) (t best)))))))

(def power (lambda (base n) (cond ((lessp n 1) 1) (t (times base (power base (sub1 n)))))))

(special-form MAX (extreme (evaluate-all operands alist) 'greaterp))
(special-form MIN (extreme (evaluate-all operands alist) 'lessp))
(subr EXPT (base n) (cond ((lessp n 0) (trouble '"a power cannot be negative" n)) (t (power base n))))
(subr DIVIDE (m n) (list (quotient m n) (remainder m n)))
(subr ONEP (n) (zerop (sub1 n)))
(subr MINUSP (n) (lessp n 0))
(subr FIXP (x) (numberp x))
(subr FLOATP (x) nil)

;; Input and output

(subr READ () (read-expression))
(subr PRINT (x) (show-line x))
(subr PUNCH (x) (show-line x))
(subr PRIN1 (x) (show x))
(subr TERPRI () (terpr) nil)
