; The entries for a host program and for its line editor; see system/targets/embedding.k. Text crosses as a string,
; an integer goes out as ('digits . text), and a float crosses as ('float . text).

(define (common-exported x m)
  (if (cyclic? x m)
      (cons 'printed (printed x m))
      (loop export ((x x))
        (cond ((not x) nil)
              ((integer? x) (cons 'digits (numeral-text x)))
              ((is? x true) (list 'true))
              ((float? x) (cons 'float (numeral-text x)))
              ((string? x) (cons 'name (string-text x m)))
              ((and (pair? x) (not (car (last-cell x m))))
               (cons 'list (map (lambda (item) (export item)) (items-of x m))))
              (else (cons 'printed (printed x m)))))))

; A result.
(define (common-imported datum m)
  (match datum
    (nil (return nil m))
    (('true) (return true m))
    (('integer . n) (return n m))
    (('float . text) (return (numeral text 10) m))
    (('name . text) (return-string text m))
    (('variable . name) (return (host-value name m) m))
    ((_ . data)
     (fold (lambda ((m . later) datum) (let (((m . item) (common-imported datum m))) (return-pair item later m)))
           (return nil m)
           (reverse data)))))

; A name in one case goes to the other, and one in both stays, so that the host's names are those that a person types.
(define (inverted name)
  (let ((large (upcase-text name)) (small (downcase-text name)))
    (cond ((equal? name small) large) ((equal? name large) small) (else name))))

(define (host-symbol name) (public-symbol (inverted name)))
(define (host-value name m) (let ((binding (special-binding (host-symbol name) m))) (and binding (car binding))))

(define (public-meanings m)
  (filter (lambda (meaning)
            (and (symbol? meaning.global-name) (not (member? (car (name-of meaning.global-name)) ":#("))))
          (all-meanings m)))

(define (host-names meanings) (map (lambda (meaning) (inverted (symbol-name meaning.global-name))) meanings))

; The standard's variables and all constants belong to the Lisp, whatever scope a script has.
(define (host-variables m)
  (host-names (filter (lambda (meaning)
                        (let ((binding (special-entry m.specials meaning.global-id)))
                          (and binding (car binding) (assignable? meaning.global-name m)
                               (not (and meaning.variable-kind
                                         (member? (symbol-name meaning.global-name) standard-names))))))
                      (public-meanings m))))

; Gives a state.
(define (host-assign m name datum)
  (let ((symbol (host-symbol name)))
    (cond ((not (assignable? symbol m)) (raise (list (append name " is a constant"))))
          ((equal? datum '(unbound))
           (let (((meaning . m) (enrol symbol m)))
             (cons nil (with m specials (heap-set m.specials meaning.global-id nil)))))
          (else (let (((m . value) (common-imported datum m))) (cons nil (car (set-special symbol value m))))))))

(define (names-to-complete m)
  (host-names (filter (lambda (meaning)
                        (or meaning.special-rule
                            meaning.expander-id
                            meaning.variable-kind
                            (defined? meaning.global-id m)))
                      (public-meanings m))))

; The machine with the special bindings of a script that was stopped undone. No cleanup runs.
(define (at-top-level m)
  (let ((link m.stack))
    (if link
        (at-top-level (fold (lambda (m guard)
                              (if (equal? guard.guard-kind 'binding)
                                  (rebind-special guard.guard-detail (car (stack-at guard link)) m)
                                  m))
                            (with m stack link.parent)
                            (and link.site.unwind link.site.around)))
        m)))

(define embedding-entries
  (list (cons 'names (code (m) (names-to-complete m)))
        (cons 'script (code ((_ . m) sources same-input)
                        (output-first (run-script (cons nil (at-top-level m)) sources same-input))))
        (cons 'result (code ((_ . m)) (common-exported (first-value m.last-value) m)))
        (cons 'variable (code ((_ . m) name) (common-exported (host-value name (at-top-level m)) m)))
        (cons 'variables (code ((_ . m)) (host-variables (at-top-level m))))
        (cons 'assign (code ((_ . m) name datum) (host-assign (at-top-level m) name datum)))))
