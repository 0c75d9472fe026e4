; The reader. Its stack is a list, so nesting is bounded only by memory, and it can stop where the
; text runs out and go on when more has come.
;
; (parse nests input machine) gives (outcome . machine), where the outcome is one of
;   ('done input start . form)    ('more input stops . nests)    ('end . input)    ('wrong input . trouble)

(record nest
  opener      ; the token ( or [ or '
  elements    ; last first
  dotted)     ; nil; or (nil) after a dot; or (t . the form after the dot)

(define (parse nests input m)
  (let ((token (next-form-token input)) (m (note-doubt token nests m)))
    (match token.category
      ((const name-token) (deliver (atom-named token.content) token token.start nests nil m))
      (#\( (parse (cons (make nest opener token) nests) token.end m))
      (#\) (close token nests nil m))
      ((const number-token) (deliver token.content token token.start nests nil m))
      (#\] (close token nests t m))
      (#\. (if (and nests (.elements (car nests)) (not (.dotted (car nests))))
               (parse (cons (with (car nests) dotted (list nil)) (cdr nests)) token.end m)
               (misread "a dot must come between the items of a list" token token m)))
      ((const partial-token) (cons (cons 'more token.start token.content nests) m))
      ((const end-token) (if nests (unclosed (reverse nests) token m) (cons (cons 'end token.end) m)))
      ((const wrong-token) (wrong (car token.content) (cdr token.content) token token m))
      (_ (parse (cons (make nest opener token) nests) token.end m)))))

(define (quotation? nest) (equal? nest.opener.category #\'))

; Gives a finished form to the innermost nest. `closing` is true while a ] has more lists to close.
(define (deliver form token start nests closing m)
  (match nests
    (nil (cons (cons 'done token.end start form) m))
    ((nest . outer)
     (cond ((quotation? nest)
            (let (((quoted . m) (new-list (list (sym quote) form) m)))
              (deliver quoted token nest.opener.start outer closing m)))
           ((and nest.dotted (car nest.dotted)) (wrong-at "only one item may follow a dot" start token m))
           (else
            (let ((nests (cons (if nest.dotted
                                   (with nest dotted (cons t form))
                                   (with nest elements (cons form nest.elements)))
                               outer)))
              (if closing (close token nests t m) (parse nests token.end m))))))))

(define (close token nests closing m)
  (match nests
    (nil (misread (concat "this " (list token.category) " closes nothing") token token m))
    ((nest . outer)
     (cond ((quotation? nest) (misread "nothing follows this quote" nest.opener token m))
           ((and nest.dotted (not (car nest.dotted))) (misread "nothing follows the dot" token token m))
           (else
            (let (((form . m) (list-from-reversed nest.elements (and nest.dotted (cdr nest.dotted)) m)))
              (deliver form token nest.opener.start outer (and closing (equal? nest.opener.category #\())
                       (note-place form nest.opener.start m))))))))

(define (unclosed nests token m)
  (let ((nest (find (lambda (nest) (not (quotation? nest))) nests)))
    (if nest
        (misread (concat "this " (list nest.opener.category) " is never closed") nest.opener token m)
        (misread "nothing follows this quote" (.opener (car nests)) token m))))

(define (misread cause culprit token m) (wrong-at cause culprit.start token m))
(define (wrong-at cause start token m) (wrong "read list error" cause (with token start start) token m))

; Reading goes on at the next line.
(define (wrong message cause culprit token m)
  (cons (cons 'wrong
              (skip-line token.end)
              (make trouble problem (and (equal? message "arithmetic overflow") (sym overflow))
                            message message
                            hints (located cause culprit.start)))
        m))
