; Runs decks of evalquote pairs, and prints each pair's value. The program's words are the name and the text of each
; deck.

; An errorset of an L110 form, whose message names the deck and the card on which the pair began.
(def attempt
  (lambda ($form $limit $printing)
    (setq complaint nil)
    (cond ((let ((program nil)) (errorset $form $limit nil t)))
          ($printing (warn (implode (list deck ': first-line ':)) (cond (complaint) (t (car (errmsg)))))))))

(def complete (lambda ($form) (cond ((attempt $form nil t)) (t (setq status 1) nil))))

; The monitor's cards come before a packet's first pair. They are told from pairs by having no arguments.
(def for-the-monitor
  (lambda (word)
    (and (null packet)
         (member word '(* TEST TST SET SETSET DEBUG))
         (not (and (skip-blanks) (eq line first-line) (one-of "("))))))

; Adds (line function . arguments) to `packet`. Gives nil at the packet's end.
(def read-pair
  (lambda ()
    (let ((word (read-expression)))
      (cond ((eq word 'FIN) (setq cards nil))
            ((eq word 'STOP) (skip-card) nil)
            ((for-the-monitor word) (and (eq line first-line) (skip-card)) t)
            (t (setq packet (cons (cons first-line (cons word (read-expression))) packet)))))))

; An error in reading ends the deck, but the pairs before it are run.
(def read-packet
  (lambda ()
    (prog (packet first-line outcome)
     more (cond ((skip-blanks)
                 (setq first-line line)
                 (setq outcome (complete '(read-pair)))
                 (cond ((null outcome) (setq cards nil))
                       ((car outcome) (go more)))))
          (return (reverse packet)))))

(def run-pair
  (lambda (pair)
    (let ((first-line (car pair))) (complete '(show-line (evalquote (cadr pair) (cddr pair)))))))

; A whole packet is read before any of it is run, so READ takes the cards after its STOP.
(def run-deck
  (lambda (deck cards line)
    (cond (cards (mapc 'run-pair (read-packet)) (run-deck deck cards line)))))

(def run-decks
  (lambda (words) (cond (words (run-deck (car words) (explode (cadr words)) 1) (run-decks (cddr words))))))

(setq status 0)
(run-decks (argv))
(exit status)
