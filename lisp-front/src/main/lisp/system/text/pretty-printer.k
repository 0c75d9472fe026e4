; Lays a form out within a width. What fits on the line stays there. Otherwise the operands line
; up under the first, but a function's body is only indented, and a prog's labels hang to the left.

; The columns left after x, or nil if it needs more than there are.
(define (room-after x room m)
  (cond ((or (not room) (< room 0)) nil)
        ((not (pair? x)) (let ((left (- room (length (atom-text x t m))))) (and (<= 0 left) left)))
        (else
         (loop along ((x x) (room room))
           (cond ((not room) nil)
                 ((pair? x) (along (tail x m) (room-after (head x m) (- room 1) m)))
                 (x (room-after x (- room 4) m))
                 (else (and (< 0 room) (- room 1))))))))

(define (spaces count) (if (< 0 count) (cons #\space (spaces (- count 1))) nil))
(define (new-line column) (cons #\newline (spaces column)))

; The text of x, which starts at `column` and has `closers` parentheses after it. Past the right
; margin there is nothing to gain, and that also ends the layout of a circular form.
(define (pretty x column closers width m)
  (let ((cells (cells-of x m)))
    (if (or (not cells) (<= width column) (room-after x (- (- width column) closers) m))
        (printed x m)
        (let (((operator . operands) (heads cells m))
              (end (tail (car (reverse cells)) m))
              (ending (concat (and end (append " . " (printed end m))) ")"))
              (name (and (not (pair? operator)) (printed operator m)))
              (under-first (+ (+ column 2) (length name)))
              (lay (lambda (items first-column column labels)
                     (pretty-items items first-column column labels (+ closers 1) width m))))
          (cond ((or (not name) (not operands) (< (quotient (* 2 width) 3) under-first))
                 (concat "(" (lay (cons operator operands) (+ column 1) (+ column 1) nil) ending))
                ((or (is? operator (sym lambda)) (is? operator (sym nlambda)) (is? operator (sym let)))
                 (concat "(" name " " (lay operands under-first (+ column 2) nil) ending))
                (else
                 (concat "(" name " " (lay operands under-first under-first (is? operator (sym prog))) ending)))))))

(define (pretty-items items first-column column labels closers width m)
  (loop next ((items items) (at first-column) (pieces nil))
    (let (((item . others) items)
          (piece (pretty item at (if others 0 closers) width m)))
      (if others
          (let ((at (if (and labels (not (pair? (car others)))) (- column 4) column)))
            (next others at (cons (new-line at) piece pieces)))
          (joined (cons piece pieces))))))
