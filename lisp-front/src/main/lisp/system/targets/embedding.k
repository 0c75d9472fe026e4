; For a host program that keeps one Lisp, and gives it text and data from time to time. Each function
; takes the state of the last request, at whatever point the Lisp was left.
;
; Data crosses as nil, ('true), ('integer . n), ('name . text) or ('list . data), and whatever is
; none of these goes out as ('printed . text). ('variable . name) comes in as that variable's value,
; and ('unbound) as no value.

(define (run-script (_ . m) sources same-input)
  (drive (start-on sources
                   (with (set-port terminal (make port incoming t column t) m)
                     typed (if same-input (with m.typed ended nil) (new-input "standard input"))
                     printed-to 0 bindings no-bindings console nil headroom nil last-value nil last-words nil
                     context.level 0))))

(define (exported x m)
  (if (cyclic? x m)
      (cons 'printed (printed x m))
      (loop export ((x x))
        (cond ((not x) nil)
              ((integer? x) (cons 'integer x))
              ((is? x true) (list 'true))
              ((symbol? x) (cons 'name x.spelling))
              ((and (pair? x) (not (car (last-cell x m))))
               (cons 'list (map (lambda (item) (export item)) (items-of x m))))
              (else (cons 'printed (printed x m)))))))

; (value . machine)
(define (imported datum m)
  (match datum
    (nil (cons nil m))
    (('unbound) (cons nil m))
    (('true) (cons true m))
    (('integer . n) (if (small? n) (cons n m) (raise (list "integers run from -1073741824 to 1073741823"))))
    (('float . _) (raise (list "L110 has no floats")))
    (('name . text) (if (too-long? text) (raise (list name-limit)) (cons (atom-named text) m)))
    (('variable . name) (cons (script-value name m) m))
    ((_ . data)
     (fold (lambda ((later . m) datum) (let (((item . m) (imported datum m))) (new-pair item later m)))
           (cons nil m)
           (reverse data)))))

(define (script-result (_ . m)) (exported m.last-value m))

(define (script-value name m) (let ((atom (atom-named name))) (and (variable? atom) (top-value atom m))))
(define (script-variable (_ . m) name) (exported (script-value name m) m))

(define (script-variables (_ . m))
  (map name-of (filter (lambda (atom) (and (variable? atom) (top-value atom m))) (known-atoms m))))

; Gives a state.
(define (assign-variable (_ . m) name datum)
  (let (((atom . m) (imported (cons 'name name) m)) ((value . m) (uncharged m (imported datum m))))
    (if (variable? atom) (cons nil (set-top-value atom value m)) (raise (list "t and nil cannot be set")))))
