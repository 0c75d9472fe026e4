; Reads a program's text. All of it is read before any is run, so that warnings come first.
;
; m.places has the (file . line) of each list that was read from source, by the serial of its first
; pair. A backtrace finds the place of a call there.

; (forms . machine), for a list of (name . text). Each form is (start . form), where the start is the
; input at its first token. A source that cannot be read ends in (nil . trouble).
(define (read-sources parser sources m)
  (let (((forms . m)
         (fold (lambda ((forms . m) (name . text))
                 (read-onto parser forms
                            (with (whole-input name (if m.upper-case (downcase text) text)) is-source t) m))
               (cons nil m)
               sources)))
    (cons (reverse forms) m)))

(define (read-onto parser forms input m)
  (let (((outcome . m) (uncharged m (parser nil input m))))
    (match outcome
      (('end . _) (cons forms m))
      (('wrong _ . trouble) (cons (cons (cons nil trouble) forms) m))
      (('done input start . form) (read-onto parser (cons (cons start form) forms) input m)))))

(define (agenda-of forms) (map (lambda ((start . form)) (cons (and start (place-of start)) form)) forms))

(define (note-place form start m)
  (if (and start.is-source (pair? form) (not (integer? (head form m))))
      (littered (with m places (table-put m.places (serial-of form) (place-of start))))
      m))

(define (place-of-form form m) (table-get m.places (serial-of form)))
