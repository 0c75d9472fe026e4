; Reading from ports. The text that has arrived is the port's input (see text/input.k), and when that
; runs out, the Lisp asks the driver for more and goes on from the answer.

; Adds to a port's input until one of the `stops` has come, or any text if there are none. So a long
; line or name is scanned only twice.
;
; For its line editor, the driver is given the names and told what is wanted: a 'form, the 'rest
; of one, a 'line, or nil for any text. A key that came too late to stop anything must not stop the
; next form.
(define (refill id wanted stops then m)
  (loop gather ((pieces nil) (size 0) (m m))
    (if (and m.alert (= id terminal))
        (with-stack abandon-typing m)
        (next-text id (list 'read id wanted (if m.dialect m m.oblist) stops)
          (lambda ((ok . text) m)
            (cond ((not ok)
                   (if m.alert
                       (abandon-typing m)
                       (fail-because "i-o error" text
                                     (push-frame call-role (sym read) nil nil (arrived id pieces nil m)))))
                  ((not text) (then (arrived id pieces t m)))
                  (else
                   (let ((pieces (cons (if m.upper-case (downcase text) text) pieces)) (count (length text)))
                     (if (and stops (= (span-until stops text) count) (<= (+ size count) longest-name))
                         (gather pieces (+ size count) m)
                         (then (arrived id pieces nil m)))))))
          m))))

(define (arrived id pieces ended m)
  (let ((input (extend (input-of id m) (joined pieces)))
        ; What a break has read is used up.
        (m (if (and m.transaction (not m.transaction.has-stopped))
               (with m transaction.arrivals (cons (cons id pieces ended) m.transaction.arrivals))
               m)))
    (set-input id (if ended (with input ended t) input) m)))

; A protocol records the terminal's input as it is used, so it is let in a line at a time, and the
; rest is held back in m.held.
(define (next-text id request then m)
  (let ((admit (lambda ((ok . text) m)
                 (if (and ok m.protocol)
                     (let ((size (+ (span-until "\n" text) 1)) (line (take size text)))
                       (record-in-protocol line (lambda (m) (then (cons t line) m)) (with m held (drop size text))))
                     (then (cons ok text) m)))))
    (cond ((not (and (= id terminal) (or m.held m.protocol))) (ask request then m))
          (m.held (with-stack (lambda (m) (admit (cons t m.held) (with m held nil))) m))
          (else (ask request admit m)))))

(define (hold-back-input m)
  (let ((input m.typed))
    (with m held (append input.text m.held)
            typed (with input text nil ended nil line-start (take (offset-in-line input) input.line-start)))))

(define (abandon-typing m)
  (let ((alert m.alert)
        (m (set-column terminal 0 (with m alert nil held nil typed (with m.typed text nil line-start nil)))))
    (match alert
      ('interrupt (tell (spoken (list "^c during type in") m) (lambda (m) (restart-level m.context.level m)) m))
      ('reset (panic m))
      (_ (restart-level m.context.level m)))))

(define (panic m) (tell (spoken (list "5 ^c's panic--return to last top level") m) (lambda (m) (restart 'top m)) m))

; Calls (done form machine), (at-end machine) or (on-error trouble machine). A program is charged for
; what it reads, and gets no prompt.
(define (read-form parser id by-program done at-end on-error m)
  (loop more ((nests nil) (m m))
    (let ((parsed (parser nests (input-of id m) m))
          ((outcome . m) (if by-program parsed (uncharged m parsed))))
      (match outcome
        (('done input _ . form) (done form (set-input id input m)))
        (('more input stops . nests)
         (refill id (and (not by-program) (if (or nests input.text) 'rest 'form)) stops
                 (lambda (m) (more nests m))
                 (set-input id input m)))
        (('end . input) (at-end (set-input id input m)))
        (('wrong input . trouble) (on-error trouble (set-input id input m)))))))

; What is typed ends with a newline, which is not for the program to read.
(define (finish-line m) (set-column terminal 0 (with m typed (skip-blank-line m.typed))))

; `eof` is given once. At the console, typing may go on after it.
(define (return-eof id m)
  (let ((port (port-state id m)))
    (cond ((and m.console (= id terminal)) (return (sym eof) (with m typed.ended nil)))
          (port.spent (fail "can't read past end of port" m))
          (else (return (sym eof) (set-port id (with port spent t) m))))))

(define (read-atom id m)
  (let ((token (next-token (input-of id m))) (m (set-input id token.end m)))
    (match token.category
      ((const partial-token) (refill id nil token.content (lambda (m) (read-atom id m)) m))
      ((const end-token) (return-eof id m))
      ((const name-token) (return (atom-named token.content) m))
      ((const number-token) (return token.content m))
      ((const wrong-token)
       (fail-with (make trouble message (car token.content) hints (located (cdr token.content) token.start)) m))
      (c (return (atom-named (list c)) m)))))

; Each gives a result whose machine is the last operand, with `rest` as the input that is left.
(macro (take-character input (rest) machine)
  (let ((before input) (rest (advance before))) (return (cons (list t) (list (car (.text before)))) machine)))

; It declines unless a whole line has arrived. With `any-ending`, a line may end in CRLF.
(macro (take-line input any-ending (rest) machine)
  (let ((before input) (size (span-until "\n" (.text before))) (after (drop size (.text before))))
    (if (and after (<= size longest-name))
        (let ((rest (next-line (drop 1 after) before))
              (has-return (and any-ending (equal? (car (drop (- size 1) (.text before))) #\return))))
          (return (line-atom (take (if has-return (- size 1) size) (.text before))) machine))
        declined)))

(define (read-character id m)
  (let ((input (input-of id m)))
    (cond (input.text (take-character input (rest) (set-input id rest m)))
          (input.ended (return-eof id m))
          (else (refill id nil nil (lambda (m) (read-character id m)) m)))))

(define (read-line id any-ending m)
  (let ((input (input-of id m))
        (result (if input.text (take-line input any-ending (rest) (set-input id rest m)) declined)))
    (cond ((returned? result) result)
          ((and input.text (< longest-name (span-until "\n" input.text)))
           (fail-because "atom too long" (concat (line-place input) ": " name-limit)
                         (set-input id (skip-whole-line input) m)))
          ((not input.ended) (refill id 'line "\n" (lambda (m) (read-line id any-ending m)) m))
          (input.text (return (line-atom input.text) (set-input id (with input text nil) m)))
          (else (return-eof id m)))))

(define (line-atom text)
  (cond ((equal? text "eof") eof-as-data)
        ((equal? text "nil") nil)
        (else (cons (list t) text))))

; (then text machine) with the whole of a file, which is closed again.
(define (read-file name mode then m)
  (open-file name mode
             (lambda (id m)
               (loop next ((pieces nil) (m m))
                 (demand (list 'read id nil nil nil) "i-o error"
                         (lambda (text m)
                           (if text
                               (next (cons text pieces) m)
                               (close-port id (lambda (m) (then (joined pieces) m)) m)))
                         m)))
             m))

; Evaluates each form of a text, and returns nil. The frame of `load` is on top.
(define (load-l110 name text m)
  (let (((forms . m) (read-sources parse (list (cons name text)) m)))
    (tell (source-warnings forms nil m) (lambda (m) (load-forms forms m.on-evaluate m)) (with m doubts nil))))

(define (load-forms forms evaluate m)
  (loop next ((agenda (agenda-of forms)) (m m))
    (match agenda
      (nil (return nil m))
      (((nil . trouble) . _) (fail-with trouble m))
      (((_ . form) . later)
       (let ((go-on (lambda (m) (next later (leave-extent m)))))
         (evaluate form
                   (expecting nil (lambda (_ m) (go-on m))
                              (enter-extent 'file (with m.context in-file t) (list (cons (list agenda-kind) later)) nil
                                            go-on m))))))))
