; The special forms that choose, jump and leave.

; A rule for a form with just these operands.
(macro (shaped pattern shape (form scope m) body)
  (lambda (form operands scope m)
    (match operands (pattern body) (_ (refuse-form (append "the form must be " shape) form scope m)))))

(define quote-rule
  (shaped (x) "(quote object)" (form scope m) (return (constant-piece (if (building? m) (settled x m) x)) m)))

(define (if-rule form operands scope m)
  (match operands
    ((test yes) (expand-node 'if nil (list test yes nil) scope m))
    ((_ _ _) (expand-node 'if nil operands scope m))
    (_ (refuse-form "the form must be (if test then [else])" form scope m))))

(define (connective-rule none join-two)
  (lambda (_ operands scope m)
    (expanded (pieces m) (expand-each operands scope m)
      (let ((backward (reverse pieces)))
        (return (if pieces
                    (fold (lambda (later piece) (join-two piece later)) (car backward) (cdr backward))
                    (constant-piece none)) m)))))

(define and-form-rule (connective-rule true (lambda (a b) (piece-of 'if nil (list a b (constant-piece nil))))))
(define or-form-rule (connective-rule nil (lambda (a b) (piece-of 'or nil (list a b)))))

(define (cond-form-rule form clauses scope m)
  (match (and clauses (cons t (items-of (car clauses) m)))
    (nil (return (constant-piece nil) m))
    ((_) (refuse-form "each clause must be a list that begins with a test" form scope m))
    ((_ test . body)
     (if (and body (is? test true))
         (expand-sequence body scope m)
         (expanded (pieces m) (expand-each (cons test body) scope m)
           (expanded (later m) (cond-form-rule form (cdr clauses) scope m)
             (return (if body
                         (piece-of 'if nil (list (car pieces) (sequence-piece (cdr pieces)) later))
                         (piece-of 'or nil (list (car pieces) later)))
                     m)))))))

(define (in-block name scope m body)
  (let ((level scope.next-level))
    (expanded (piece m) (body (with scope next-level (+ level 1) seen-blocks (cons (cons name level) scope.seen-blocks))
                              m)
      (return (if (fact? level 'read piece)
                  (closed-at level (piece-of 'block (cons level (fact? level 'captured piece)) (list piece)))
                  piece)
              m))))

(define block-rule
  (shaped (name . body) "(block name form ...)" (form scope m)
    (if (named? name)
        (in-block name scope m (lambda (scope m) (expand-sequence body scope m)))
        (refuse-form "a block's name must be a symbol" form scope m))))

(define return-from-rule
  (shaped (name . value) "(return-from name [value])" (form scope m)
    (let ((block (seen name scope.seen-blocks)))
      (cond ((other-cells value) (refuse-form "only one value form may be given" form scope m))
            (block (expanded (piece m) (expand-sequence value scope m)
                     (return (noting (cdr block) 'read (piece-of 'exit (cdr block) (list piece))) m)))
            (else (refuse-form (append "there is no block named " (brief name m)) form scope m))))))

; The children are the runs of statements: first the one before any tag, and then one for each tag. `revisited` has the
; indexes of those to which there is a jump back.
(define (tagbody-rule _ operands scope m)
  (let ((level scope.next-level)
        (tags (filter (lambda (x) (not (pair? x))) operands))
        (entries (map (lambda ((tag . index)) (cons tag level index)) (pair-up tags (levels-from 1 tags))))
        (inner (with scope next-level (+ level 1) seen-tags (append entries scope.seen-tags))))
    (loop next ((operands operands) (run nil) (runs nil) (m m))
      (if (and operands (pair? (car operands)))
          (next (cdr operands) (cons (car operands) run) runs m)
          (expanded (piece m) (expand-sequence (reverse run) inner m)
            (if operands
                (next (cdr operands) nil (cons piece runs) m)
                (let ((runs (reverse (cons piece runs)))
                      (whole (piece-of 'progn nil (append runs (list (constant-piece nil)))))
                      (revisited (filter (lambda (index)
                                           (find (lambda (run) (fact? level index run)) (drop index runs)))
                                         (levels-from 0 runs))))
                  (return (if (fact? level 'read whole)
                              (closed-at level
                                         (piece-of 'tagbody (cons level (fact? level 'captured whole) revisited) runs))
                              whole)
                          m))))))))

(define go-form-rule
  (shaped (tag) "(go tag)" (form scope m)
    (match (seen tag scope.seen-tags)
      ((_ level . index) (return (list (list 'go (cons level index)) (cons level 'read) (cons level index)) m))
      (_ (refuse-form (append "there is no tag named " (brief tag m)) form scope m)))))

(define catch-rule
  (shaped (tag . body) "(catch tag form ...)" (form scope m)
    (expanded (pieces m) (expand-each (cons tag body) scope m)
      (return (piece-of 'catch nil (list (car pieces) (sequence-piece (cdr pieces)))) m))))

(define unwind-protect-rule
  (shaped (body . cleanup) "(unwind-protect form cleanup ...)" (form scope m)
    (let (((thunk . m) (new-list (cons (standard "LAMBDA") nil cleanup) m)))
      (expand-node 'protect nil (list thunk body) scope m))))

(define values-rule (shaped (x) "(%values form)" (form scope m) (expand-node 'values nil (list x) scope m)))

(define funcall-rule
  (shaped (f . operands) "(funcall function argument ...)" (form scope m)
    (expanded (pieces m) (expand-each (cons f operands) scope m)
      (let (((m . f) (call-piece (private "AS-FUNCTION") (list (car pieces)) scope m)))
        (return (piece-of 'invoke (caller-of (standard "FUNCALL") scope) (cons f (cdr pieces))) m)))))

(define (situation? names situations m)
  (find (lambda (x) (and (symbol? x) (member? (symbol-name x) names))) (items-of situations m)))

; The library's own situation `now` is for what `compile` must do once, and not again when the program runs.
(define when-evaluated '("EXECUTE" "EVAL" "NOW"))

(define eval-when-rule
  (shaped (situations . body) "(eval-when (situation ...) form ...)" (form scope m)
    (expand-sequence (and (situation? when-evaluated situations m) body) scope m)))
