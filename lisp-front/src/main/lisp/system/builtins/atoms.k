; The built-ins that make names, take them apart, and keep property lists. A property list is an
; ordinary flat list, indicator first, that a program may change. See defining.k for the syntax.

(define (has-name? x) (or (named? x) (integer? x)))
(define (print-name x) (if (integer? x) (integer->string x) (name-of x)))

; Calls (then text) with the name of an atom or the digits of a number.
(define (with-name x then m) (if (has-name? x) (then (print-name x)) (bad-argument m)))

(define (return-atoms names m) (return-new m (new-list (map atom-named names) m)))

(define (short-atom name) (if (too-long? name) declined (accepted (atom-named name))))

; Joins the names of a list that is in reverse order.
(define (join-names items m)
  (loop next ((items items) (names nil) (size 0))
    (cond ((< longest-name size) (fail-because "atom too long" name-limit m))
          ((not items) (return (atom-named (string-concat names)) m))
          ((has-name? (car items))
           (let ((name (print-name (car items)))) (next (cdr items) (cons name names) (+ size (length name)))))
          (else (bad-argument m)))))

; The pair that holds the value, or nil. Most atoms have one property, so the first is tried in line.
(define (property-cell atom indicator m)
  (let ((cell (properties-of atom m)) (others (rest cell m)))
    (cond ((not (pair? others)) nil)
          ((eq? (head cell m) indicator) others)
          (else (rest (find-indicator indicator cell m.mutations) m)))))

(define (find-indicator indicator cell store)
  (stopped-at (walk-boxes (here name . others) cell store (nothing nil nil)
                (and (eq? name indicator) (pair? others))
                (and (pair? others) (box-right store others)))))

(define (property atom indicator m) (first (property-cell atom indicator m) m))

; A new entry goes last.
(define (put-property atom value indicator result m)
  (let ((cell (and (symbol? atom) (property-cell atom indicator m))))
    (cond (cell (set-head cell value result m))
          ((not (symbol? atom)) (cannot-follow m))
          (else
           (unless-circular (last (last-cell (properties-of atom m) m)) m
             (let (((entry . after) (new-list (list indicator value) m)))
               (cond ((overdrawn? after) (cons-trap m))
                     (last (set-tail last entry result after))
                     (else (return result (set-properties atom entry after))))))))))

(define (low-bits n modulus) (remainder (+ (remainder n modulus) modulus) modulus))

(define atom-builtins
  (list
   (builtin (bcd) (x) m (return (truth (kind? x code-kind)) m))

   (quick (atom indicator) m (if (named? atom) (accepted (property atom indicator m)) declined)
     (builtin (get) (atom indicator) m (if (named? atom) (return (property atom indicator m) m) (cannot-follow m))))
   (builtin (putprop) (atom value indicator) m (put-property atom value indicator value m))
   (quoting-builtin (defprop) (atom value indicator) m (put-property atom value indicator atom m))

   (quick (a b) _ (if (and (has-name? a) (has-name? b))
                      (short-atom (string-concat (list (print-name a) (print-name b))))
                      declined)
     (builtin (concat) (a b) m (join-names (list b a) m)))
   (builtin (implode) (x) m (with-reversed-items x (lambda (items) (join-names items m)) m))
   (builtin (explode) (x) m (with-name x (lambda (name) (return-atoms (map (lambda (c) (list c)) name) m)) m))
   (builtin (pntlen) (x) m (with-name x (lambda (name) (return (length name) m)) m))
   (builtin (flatsize) (x) m (return (length (printed x m)) m))

   (builtin (nthchar) (x n) m
     (with-name x
                (lambda (name)
                  (cond ((not n) (return (length name) m))
                        ((integer? n) (return-atom (and (< 0 n) (take 1 (drop (- n 1) name))) m))
                        (else (bad-argument m))))
                m))

   (builtin (gensym) (n) m
     (if (integer? n)
         (return n (with m gensyms (low-bits n 65536)))
         (return-atom (append "gensym" (integer->string m.gensyms))
                      (with m gensyms (if (= m.gensyms 0) 65535 (- m.gensyms 1))))))

   (builtin (oblist) () m (return-new m (new-list (cons nil (symbols-in (known-atoms m))) m)))))
