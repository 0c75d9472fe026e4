; Reads a pattern in RE2's syntax to a node, which is nil for the empty pattern, or one of
;
;   (set . ranges)      (test . letter)     (group number . node)     (all . nodes)     (either node . node)
;   (star lazy . node)  (plus lazy . node)  (maybe lazy . node)
;
; A test's letter is that of \A, \z, \b or \B, or is ^ or $ for the ends of a line.

(define deepest-pattern 1000)
(define most-pattern-groups 1000)
(define most-repeats 1000)
(define largest-pattern 100000)

; What has been read of the innermost group.
(record draft
  draft-items      ; of the alternative in hand, the last first
  draft-choices    ; the earlier alternatives, the last first
  draft-flags
  draft-group      ; its number, or nil if it captures nothing
  draft-opening    ; the text from its (
  draft-outer      ; the drafts around it
  draft-names      ; of all groups so far, the last first; nil for one that has none
  draft-size       ; of the whole pattern so far, with its repeats written out
  draft-last-size  ; of the last item
  draft-repeated)  ; true just after a repeat

; Gives (t node . names), with the names of the groups from 0.
(define (parse-pattern source)
  (loop next ((text source) (draft (make draft draft-names '(nil) draft-size 0 draft-last-size 0)))
    (cond ((< largest-pattern draft.draft-size)
           (cannot-read "the pattern has more than 100,000 parts, with its repeats written out" text))
          (text (when-read ((draft . rest) (pattern-part text draft)) (next rest draft)))
          (draft.draft-outer (cannot-read "this ( is never closed" draft.draft-opening))
          (else (cons t (draft-node draft) (reverse draft.draft-names))))))

(define (draft-node draft)
  (fold (lambda (later choice) (cons 'either choice later)) (draft-sequence draft) draft.draft-choices))

(define (draft-sequence draft)
  (match draft.draft-items (nil nil) ((only) only) (items (cons 'all (reverse items)))))

(define (draft-with node draft)
  (with draft draft-items (cons node draft.draft-items) draft-size (+ draft.draft-size 1) draft-last-size 1
              draft-repeated nil))

(define (pattern-part text draft)
  (let (((c . rest) text) (flags draft.draft-flags) (bounds (repeat-bounds text)))
    (cond (bounds (repeat-last-item bounds text draft))
          ((equal? c #\() (open-pattern-group text (with draft draft-repeated nil)))
          ((equal? c #\))
           (if draft.draft-outer
               (have-read (close-pattern-group draft) rest)
               (cannot-read "this ) closes nothing" text)))
          ((equal? c #\|)
           (have-read (with draft draft-items nil draft-choices (cons (draft-sequence draft) draft.draft-choices)
                                  draft-size (+ draft.draft-size 1))
                      rest))
          ((member? c "^$")
           (have-read (draft-with (cons 'test (cond ((member? #\m flags) c) ((equal? c #\^) #\A) (else #\z))) draft)
                      rest))
          ((member? (take 2 text) '("\\A" "\\z" "\\b" "\\B"))
           (have-read (draft-with (cons 'test (car rest)) draft) (cdr rest)))
          ((equal? (take 2 text) "\\Q") (quoted-literals (cdr rest) (with draft draft-repeated nil)))
          (else
           (when-read ((ranges . rest) (pattern-set text flags))
             (have-read (draft-with (cons 'set ranges) draft) rest))))))

(define (quoted-literals text draft)
  (match text
    (nil (have-read draft nil))
    ((#\\ #\E . rest) (have-read draft rest))
    (_ (let (((n . rest) (first-character text)))
         (quoted-literals rest
                          (draft-with (cons 'set (ranges-under draft.draft-flags nil (list (cons n n)))) draft))))))

(define (open-pattern-group text draft)
  (match (cdr text)
    ((#\? #\P #\< . rest) (open-named-group rest text draft))
    ((#\? . rest)
     (cond ((or (member? (take 1 rest) '("=" "!")) (member? (take 2 rest) '("<=" "<!")))
            (cannot-read "lookahead and lookbehind are not supported" text))
           ((equal? (take 1 rest) "<") (open-named-group (cdr rest) text draft))
           (else (set-pattern-flags rest text draft))))
    (rest (open-capture nil rest text draft))))

(define (open-named-group text opening draft)
  (when-read ((name . rest) (read-run word-characters text))
    (cond ((not (and name (equal? (take 1 rest) ">")))
           (cannot-read "a group's name is letters, digits and _, and then >" text))
          ((member? name draft.draft-names) (cannot-read (append "two groups are named " name) text))
          (else (open-capture name (cdr rest) opening draft)))))

(define (open-capture name rest opening draft)
  (let ((number (length draft.draft-names)))
    (if (< most-pattern-groups number)
        (cannot-read "the pattern has more than 1,000 groups" opening)
        (open-draft number draft.draft-flags rest opening (with draft draft-names (cons name draft.draft-names))))))

; (?on-off) lasts to the end of the group that it is in, and (?on-off:...) is a group.
(define (set-pattern-flags text opening draft)
  (when-read ((on . rest) (read-run "imsU" text))
    (when-read ((off . rest)
                (match rest ((#\- c . _) (if (member? c "imsU") (read-run "imsU" (cdr rest)) (have-read nil rest)))
                            (_ (have-read nil rest))))
      (let ((flags (filter (lambda (c) (and (or (member? c on) (member? c draft.draft-flags)) (not (member? c off))))
                           "imsU")))
        (match rest
          ((#\) . rest) (have-read (with draft draft-flags flags) rest))
          ((#\: . rest) (open-draft nil flags rest opening draft))
          (_ (cannot-read "expected the flags i, m, s or U, and then : or )" rest)))))))

(define (open-draft number flags rest opening draft)
  (if (= (length draft.draft-outer) deepest-pattern)
      (cannot-read "groups nest more than 1,000 deep" opening)
      (have-read (with draft draft-items nil draft-choices nil draft-flags flags draft-group number
                             draft-opening opening
                             draft-outer (cons draft draft.draft-outer))
                 rest)))

(define (close-pattern-group inner)
  (let ((outer (car inner.draft-outer)) (node (draft-node inner)) (size (+ inner.draft-size 1)))
    (with outer draft-items (cons (if inner.draft-group (cons 'group inner.draft-group node) node) outer.draft-items)
                draft-names inner.draft-names draft-size size draft-last-size (- size outer.draft-size))))

; (least most . rest), where most is nil if there is no limit; or nil if the text begins with no repeat.
(define (repeat-bounds (c . rest))
  (match c
    (#\* (cons 0 nil rest))
    (#\+ (cons 1 nil rest))
    (#\? (cons 0 1 rest))
    (#\{ (match (repeat-count rest)
           ((count #\} . rest) (cons count count rest))
           ((least #\, #\} . rest) (cons least nil rest))
           ((least #\, . rest) (match (repeat-count rest) ((most #\} . rest) (cons least most rest)) (_ nil)))
           (_ nil)))
    (_ nil)))

(define (repeat-count text)
  (when-read ((digits . rest) (read-run "0123456789" text))
    (and digits (not (and (cdr digits) (equal? (car digits) #\0))) (cons (code-point-in 10 digits) rest))))

(define (repeat-last-item (least most . rest) text draft)
  (let ((marked (equal? (take 1 rest) "?"))
        (lazy (if (member? #\U draft.draft-flags) (not marked) marked))
        (size (* (+ draft.draft-last-size 1) (max 1 (or most least)))))
    (cond ((not draft.draft-items) (cannot-read "there is nothing to repeat" text))
          (draft.draft-repeated (cannot-read "a repeat cannot be repeated without parentheses" text))
          ((< most-repeats (max least (or most 0))) (cannot-read "a count is more than 1,000" text))
          ((and most (< most least)) (cannot-read "these counts are in the wrong order" text))
          (else
           (have-read (with draft draft-items (cons (repeats-of (car draft.draft-items) least most lazy)
                                                    (cdr draft.draft-items))
                                  draft-size (+ draft.draft-size (- size draft.draft-last-size)) draft-last-size size
                                  draft-repeated t)
                      (if marked (cdr rest) rest))))))

; x{2,} is xx+, and x{1,3} is x(?:xx?)?.
(define (repeats-of node least most lazy)
  (let ((repeated (lambda (kind node)
                    (if (and node (not (and (equal? (car node) kind) (equal? (cadr node) lazy))))
                        (cons kind lazy node)
                        node))))
    (loop next ((least least) (most most))
      (cond ((and (not most) (< least 2)) (repeated (if (= least 0) 'star 'plus) node))
            ((equal? most 0) nil)
            (else
             (let ((whole (if (equal? most 1) node (list 'all node (next (max 0 (- least 1)) (and most (- most 1)))))))
               (if (= least 0) (repeated 'maybe whole) whole)))))))
