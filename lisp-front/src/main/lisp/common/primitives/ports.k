; Operations on the system's ports (see system/io), from which library/streams/streams.lisp makes streams.
; A port is its id. What is written is a string or a character, and columns count characters.

(define (written-text x m) (if (character? x) (character-text (id-of x)) (string-text x m)))

; What a string stream has been given, last byte first. It never changes, so it needs no serial.
(define gathered-kind '(#\g))
(define (gathered-text backwards) (list (cons gathered-kind backwards)))

(define (at-line-start? backwards column) (if backwards (equal? (car backwards) #\newline) (= column 0)))

(define (send-text id text m)
  (cond ((and (= id terminal) (.on-output (environment-of m)))
         (if text ((.on-output (environment-of m)) text m) (return nil m)))
        ((= id terminal) (write-port id text return-nil m))
        ((= id diagnostics) (utter (if m.console dialogue diagnostics) text return-nil m))
        (else (ask-about-file (cons 'write id text) m))))

; Gives two values: the driver's answer, and a string with its reason if it has refused.
(define (ask-about-file request m)
  (ask request
       (lambda ((ok . result) m)
         (if ok
             (return (truth result) m)
             (let (((m . reason) (return-string result m))) (return (bundle (list nil reason)) m))))
       m))

(define (return-new-port m) (return m.next-port (with m next-port (+ m.next-port 1))))

; Waits for more text, and gives nil if none will come. At the console, typing may go on after that.
(define (await-text id wanted stops m)
  (cond ((not (.ended (input-of id m))) (refill id wanted stops (lambda (m) (return true m)) m))
        ((and m.console (= id terminal)) (return nil (with m typed.ended nil)))
        (else (return nil m))))

(define (return-line id m)
  (let ((input (input-of id m)) (size (span-until "\n" input.text)) (after (drop size input.text)))
    (if after
        (return-string (take size input.text) (set-input id (next-line (drop 1 after) input) m))
        (return nil m))))

(define (character-ready? input) (and input.text (or input.ended (whole-character? input.text))))

(define (return-character id m)
  (let ((input (input-of id m)))
    (if (character-ready? input)
        (let (((code . text) (first-character input.text)))
          (return (character code) (set-input id (if (= code 10) (next-line text input) (with input text text)) m)))
        (return nil m))))

; Gives the datum; or nil and then what has gone wrong, which is t at the end of the input. For an error in
; the text it is a string, and a third value is true if the error is that the text stops too soon.
(define (return-datum id m)
  (loop more ((nests nil) (m m))
    (let (((outcome . m) (read-datum nests (input-of id m) m)))
      (match outcome
        (('done input _ . datum) (return datum (set-input id input m)))
        (('more input stops . nests) (refill id nil stops (lambda (m) (more nests m)) (set-input id input m)))
        (('end . input)
         (let (((m . _) (await-text id nil nil (set-input id input m)))) (return (bundle (list nil true)) m)))
        (('wrong input . trouble)
         (let (((m . words) (return-string (join "\n" trouble.hints) (set-input id input m))))
           (return (bundle (list nil words (truth (equal? trouble.message "end of file")))) m)))))))

(define port-primitives
  (list
   ; It gives nil, and writes nothing, if each write must go to the driver.
   (effect "%SHOW" (x) m (if m.unbuffered (return nil m) (gather-output (written-text x m) true m)))
   (waiting "%SEND" (x id) m (send-text id (written-text x m) m))
   (pure "%TERMINAL-COLUMN" () m (column-in-characters (.open-line (environment-of m)) (column-of terminal m)))
   (pure "%TERMINAL-FRESH-P" () m (truth (at-line-start? (or (.open-line (environment-of m)) m.output) m.printed-to)))
   (pure "%COLUMN-AFTER" (x column) m (column-in-characters (reverse (written-text x m)) column))

   (pure "%NOTHING-GATHERED" () m (gathered-text nil))
   (pure "%GATHER" (x earlier) m (gathered-text (reverse-onto (written-text x m) (id-of earlier))))
   (pure "%GATHERED-COLUMN" (text column) m (column-in-characters (id-of text) column))
   (pure "%GATHERED-FRESH-P" (text column) m (truth (at-line-start? (id-of text) column)))
   (effect "%GATHERED-STRING" (text) m (return-string (string-concat (list (reverse (id-of text)))) m))

   (effect "%NEW-PORT" () m (return-new-port m))
   (waiting "%FILE-EXISTS-P" (name) m (ask-about-file (list 'exists (string-text name m)) m))
   (waiting "%OPEN" (id mode name) m (ask-about-file (list 'open id (string-text mode m) (string-text name m)) m))
   (waiting "%FLUSH" (id) m (ask-about-file (list 'flush id) m))
   (waiting "%CLOSE" (id abort) m (ask-about-file (list (if abort 'discard 'close) id) m))

   ; The input is the whole of a string, or else what the driver gives.
   (effect "%BEGIN-INPUT" (id name string) m
     (let ((input (new-input (string-text name m))))
       (return nil (set-port id (make port incoming (if string
                                                        (with (extend input (string-text string m)) ended t)
                                                        input)) m))))
   (effect "%END-INPUT" (id) m (return nil (with m ports (other-ports id m))))

   ; These take only what has arrived, and give nil if that is not enough.
   (effect "%TAKE-LINE" (id) m (return-line id m))
   (effect "%TAKE-CHARACTER" (id) m (return-character id m))
   (pure "%NEXT-CHARACTER" (id) m
     (let ((input (input-of id m))) (and (character-ready? input) (character (car (first-character input.text))))))
   (effect "%TAKE-REST" (id) m
     (let ((input (input-of id m)))
       (return-string (string-concat (list input.text)) (set-input id (with input text nil) m))))

   (waiting "%AWAIT-LINE" (id) m (await-text id 'line "\n" m))
   (waiting "%AWAIT-TEXT" (id) m (await-text id nil nil m))
   (open-ended (waiting "%READ" (id) m (return-datum id m)))))
