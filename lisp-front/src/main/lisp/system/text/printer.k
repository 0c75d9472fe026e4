; The printer turns a Lisp value into text, and writes nothing itself. `printed` text reads back, and
; `displayed` text has no quotes. A list's text is gathered in pieces, last first.

(define (printed x m) (if (pair? x) (list-text x t m) (atom-text x t m)))
(define (displayed x m) (if (pair? x) (list-text x nil m) (atom-text x nil m)))

(define (list-text x quoting m) (string-concat (reverse (show x quoting nil nil m))))

; `path` has the pairs that are being printed, once any pair has been changed. Meeting one again
; means a cycle, which is shown as three dots.
(define (show x quoting path out m)
  (cond ((not (pair? x)) (cons (atom-text x quoting m) out))
        ((on-path? x path) (cons "..." out))
        (else
         (loop along ((x x) (path path) (out (cons "(" out)))
           (let ((path (and m.mutations (table-put path (serial-of x) t)))
                 ((item . others) (contents x m))
                 (out (show item quoting path out m)))
             (cond ((not others) (cons ")" out))
                   ((not (pair? others)) (cons ")" (cons (atom-text others quoting m) (cons " . " out))))
                   ((on-path? others path) (cons " ...)" out))
                   (else (along others path (cons " " out)))))))))

(define (on-path? pair path) (and path (table-get path (serial-of pair))))

(define (quoted-name name)
  (if (member? #\" name) (concat "..\"" (join "\"\"" (split #\" name)) "\"") (concat "\"" name "\"")))

(define (atom-text x quoting m)
  (cond ((not x) "nil")
        ((integer? x) (integer->string x))
        ((symbol? x) (if (or (not quoting) (reads-back? x.spelling)) x.spelling (quoted-name x.spelling)))
        ((error-value? x) (append (if (< (id-of x) 10000) "System error " "Error ") (integer->string (id-of x))))
        ((kind? x port-kind) (append "#port " (cadr x)))
        ((kind? x frame-kind)
         (let ((operator x.frame-link.site.detail))
           (append "#frame " (if (pair? operator) "lambda" (atom-text operator quoting m)))))
        ((kind? x code-kind) (append "#code " x.source.spelling))
        (else (m.dialect.on-describe x m))))

; A few levels and items of anything, for a backtrace.
(define (brief x m)
  (loop shorten ((x x) (depth 3))
    (cond ((not (pair? x))
           (let ((text (or (and m.dialect (m.dialect.on-describe x m)) (atom-text x t m))))
             (if (drop 60 text) (append (take 57 text) "...") text)))
          ((= depth 0) "(...)")
          (else
           (loop along ((x x) (room 6) (pieces nil))
             (if (and (pair? x) (< 0 room))
                 (along (tail x m) (- room 1) (cons (shorten (head x m) (- depth 1)) pieces))
                 (concat "(" (join " " (reverse pieces))
                         (cond ((pair? x) " ...") (x (append " . " (shorten x 0))))
                         ")")))))))
