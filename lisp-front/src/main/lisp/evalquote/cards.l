; Reads and prints LISP 1.5's S-expressions. Its atoms are in capitals, so they never meet L110's. The two exceptions
; are NIL, which is nil, and *T*, which is t.
;
; `cards` has the characters that are still to be read, and `line` is the number of the present card.

(def one-of (nlambda ($x) (member (car cards) $x)))
(def next-character (lambda () (setq cards (cdr cards))))
(def code-is (lambda (low high)
               (and cards (lessp (sub1 low) (charcode (car cards))) (lessp (charcode (car cards)) (add1 high)))))
(def at-blank (lambda () (or (code-is 0 32) (one-of ","))))

(def skip-card
  (lambda () (prog () more (cond ((and cards (not (code-is 10 10))) (next-character) (go more))))))

(def skip-blanks
  (lambda ()
    (prog ()
     more (cond ((code-is 10 10) (setq line (add1 line)))
                ((not (at-blank)) (return cards)))
          (next-character)
          (go more))))

(mapc '(lambda (pair) (putprop (car pair) (cadr pair) 'capital))
      '((a A) (b B) (c C) (d D) (e E) (f F) (g G) (h H) (i I) (j J) (k K) (l L) (m M)
        (n N) (o O) (p P) (q Q) (r R) (s S) (u U) (v V) (w W) (x X) (y Y) (z Z)))

(def capital (lambda (c) (cond ((eq c t) 'T) ((get c 'capital)) (t c))))

(def digits-value
  (lambda (characters value)
    (cond ((null characters) value)
          ((and (lessp 47 (charcode (car characters))) (lessp (charcode (car characters)) 58))
           (digits-value (cdr characters) (plus (times value 10) (difference (charcode (car characters)) 48)))))))

(def token-value
  (lambda (characters)
    (let ((digits (cond ((member (car characters) '(+ -)) (cdr characters)) (t characters))))
      (cond ((not (and digits (digits-value (list (car digits)) 0)))
             (let ((name (implode characters))) (cond ((eq name 'NIL) nil) ((eq name '*T*) t) (t name))))
            ((or (not (digits-value digits 0)) (and (one-of ".") (cdr cards) (digits-value (list (cadr cards)) 0)))
             (trouble '"only whole decimal numbers can be read, unlike the one that begins" (implode characters)))
            ((eq (car characters) '-) (minus (digits-value digits 0)))
            (t (digits-value digits 0))))))

(def token-characters
  (lambda ()
    (cond ((and cards (not (at-blank)) (not (one-of "(" ")" ".")))
           (let ((c (capital (car cards)))) (next-character) (cons c (token-characters)))))))

; In $$/ANY TEXT/ the character after the dollar signs ends the name.
(def characters-until
  (lambda (end)
    (let ((c (car cards)))
      (cond ((null cards) (trouble '"the deck ends inside a name that begins with $$"))
            ((progn (next-character) (eq c end)) nil)
            (t (cons (capital c) (characters-until end)))))))

(def read-expression
  (lambda ()
    (cond ((not (skip-blanks)) (trouble '"R 4 the deck ends in the middle of a pair"))
          ((one-of "(") (next-character) (read-items))
          ((one-of ")" ".") (trouble '"R 1 an expression cannot begin with" (car cards)))
          ((and (one-of $) (eq (cadr cards) '$))
           (let ((end (caddr cards))) (setq cards (cdddr cards)) (implode (characters-until end))))
          (t (token-value (token-characters))))))

(def read-items
  (lambda ()
    (skip-blanks)
    (cond ((one-of ")") (next-character) nil)
          (t (cons (read-expression) (read-tail))))))

(def read-tail
  (lambda ()
    (skip-blanks)
    (cond ((not (one-of ".")) (read-items))
          (t (next-character)
             (let ((tail (read-expression)))
               (cond ((read-items) (trouble '"R 2 only one expression may follow a dot")) (t tail)))))))

; Calls `put` with each piece of the text.
(def spell
  (lambda (x put)
    (cond ((null x) (put 'NIL))
          ((eq x t) (put '*T*))
          ((not (dtpr x)) (put (concat '"" x)))
          (t (put lpar) (spell-items x put) (put rpar)))))

(def spell-items
  (lambda (items put)
    (spell (car items) put)
    (cond ((dtpr (cdr items)) (put '" ") (spell-items (cdr items) put))
          ((cdr items) (put '" . ") (spell (cdr items) put)))))

(def show (lambda (x) (spell x (getd 'patom)) x))
(def show-line (lambda (x) (show x) (terpr) x))
