; Compiles a pattern's node to steps, and runs them as a Pike machine: all the ways of matching
; advance together, the preferred first, so the time is in proportion to the text.
;
; The steps are a table by number, and step 0 is the end of a match. The others are
;
;   (take next . ranges)    (test next . letter)    (mark next . slot)    (fork preferred . other)
;
; Group n begins at the offset that is marked in slot 2n, and ends at that in the next.

; (start . steps)
(define (pattern-steps node)
  (let (((start _ . steps) (steps-before 0 (cons 'group 0 node) (cons 1 nil)))) (cons start steps)))

; Adds steps that match the node and go on to `next`. `so-far` is (count . steps), and the result is
; (start . so-far).
(define (steps-before next node so-far)
  (let ((add (lambda (step (count . steps)) (cons count (+ count 1) (table-put steps count step))))
        (fork (lambda (lazy body) (if lazy (cons 'fork next body) (cons 'fork body next)))))
    (match node
      (nil (cons next so-far))
      (('set . ranges) (add (cons 'take next ranges) so-far))
      (('test . letter) (add (cons 'test next letter) so-far))
      (('group number . inner)
       (let (((end . so-far) (add (cons 'mark next (+ (* 2 number) 1)) so-far))
             ((body . so-far) (steps-before end inner so-far)))
         (add (cons 'mark body (* 2 number)) so-far)))
      (('all . nodes)
       (fold (lambda ((next . so-far) node) (steps-before next node so-far)) (cons next so-far) (reverse nodes)))
      (('either a . b)
       (let (((preferred . so-far) (steps-before next a so-far)) ((other . so-far) (steps-before next b so-far)))
         (add (cons 'fork preferred other) so-far)))
      (('maybe lazy . inner) (let (((body . so-far) (steps-before next inner so-far))) (add (fork lazy body) so-far)))
      ((kind lazy . inner)
       (let (((again . so-far) (add nil so-far))
             ((body count . steps) (steps-before again inner so-far))
             (so-far (cons count (table-put steps again (fork lazy body)))))
         (cond ((equal? kind 'plus) (cons body so-far))
               ; A first turn that matches nothing must not find its own way out already taken.
               ((may-match-nothing? inner) (add (fork lazy body) so-far))
               (else (cons again so-far))))))))

(define (may-match-nothing? node)
  (match node
    (('set . _) nil)
    (('group _ . inner) (may-match-nothing? inner))
    (('plus _ . inner) (may-match-nothing? inner))
    (('all . nodes)
     (loop next ((nodes nodes)) (or (not nodes) (and (may-match-nothing? (car nodes)) (next (cdr nodes))))))
    (('either a . b) (or (may-match-nothing? a) (may-match-nothing? b)))
    (_ t)))

; The marks of the leftmost match, as a table, or nil. `before` is a byte of the character before the
; text, or nil. A thread is (step's number . marks).
(define (pattern-search (start . steps) before text)
  (loop next ((threads nil) (before before) (text text) (offset 0) (best nil))
    (let ((after (and text (car text)))
          ((_ . ready) (fold (lambda (gathered (number . marks))
                               (threads-from number marks gathered (cons steps offset before after)))
                             (cons nil nil)
                             (reverse (if best threads (cons (cons start nil) threads)))))
          (decoded (and text (first-character text)))
          ((best . threads) (threads-past (and text (car decoded)) (reverse ready) nil best)))
      (if (and text (or threads (not best)))
          (next threads after (cdr decoded) (+ offset (length (character-text (car decoded)))) best)
          best))))

; Follows a thread as far as it goes without a character. It gathers (seen . ready), where `ready` has
; (step . marks), the most preferred last. A step belongs to the first thread that reaches it.
(define (threads-from number marks (seen . ready) here)
  (if (table-get seen number)
      (cons seen ready)
      (let (((steps offset before . after) here) (gathered (cons (table-put seen number t) ready)))
        (match (table-get steps number)
          (('fork preferred . other) (threads-from other marks (threads-from preferred marks gathered here) here))
          (('mark next . slot) (threads-from next (table-put marks slot offset) gathered here))
          (('test next . letter)
           (if (holds-between? letter before after) (threads-from next marks gathered here) gathered))
          (step (cons (car gathered) (cons step marks) ready))))))

(define (holds-between? letter before after)
  (match letter
    (#\A (not before))
    (#\z (not after))
    (#\^ (or (not before) (equal? before #\newline)))
    (#\$ (or (not after) (equal? after #\newline)))
    (_ (equal? (equal? (member? before word-characters) (member? after word-characters)) (equal? letter #\B)))))

; (best . threads that take the character). A match cuts off the threads that it is preferred to.
(define (threads-past character ready threads best)
  (match ready
    (nil (cons best threads))
    (((nil . marks) . _) (cons marks threads))
    ((((_ next . ranges) . marks) . others)
     (threads-past character others
                   (if (and character (in-ranges? character ranges)) (cons (cons next marks) threads) threads) best))))
