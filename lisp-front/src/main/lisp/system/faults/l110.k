; Which of L110's built-ins can fail, and how its handlers and cleanups are watched.

; Those that read and write are not here, since they fail when their requests are refused.
(define fallible-builtins
  (map atom-named
       '(car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr
         caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr
         rplaca rplacd length last append nconc reverse copy delete putprop get set putd getd
         concat concatp explode implode nthchar pntlen
         plus add times difference diff minus quotient quo remainder add1 sub1 lessp greaterp)))

(define (out-of-line m name)
  (let ((procedure (definition-of name m)))
    (if (kind? procedure code-kind)
        (with m definitions (store-put m.definitions (atom-id name m) (with procedure rule nil shortcut nil)))
        m)))

(define (l110-failure kept m)
  (and kept (kind? (car kept) code-kind) (member? (.source (car kept)) fallible-builtins)
       (lambda (m) (fail injected-words m))))

(define (arm-l110 m)
  (let ((cleanups
         (map (lambda (link) link.site.detail) (filter (lambda (link) (role? link cleanup-role)) (links-from m.stack))))
        (m (if m.handler (with-aftermath m handled-by (concat "in onerror's " (operator-text m.handler m))) m)))
    (with m on-evaluate
          (lambda (form m)
            (if (find (lambda (cleanup) (eq? cleanup form)) cleanups)
                (watching-cleanup (lambda (finished m)
                                    (evaluate form (expecting nil (lambda (value m) (return value (finished m))) m))) m)
                (evaluate form m))))))

(define (probed-l110 options)
  (probed l110-failure arm-l110 (fold out-of-line (configured options fresh-machine) fallible-builtins)))
