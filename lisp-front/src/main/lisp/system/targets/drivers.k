; The drivers of a stored program. They serve its requests from what avram has given it, and so
; run on any avram.

(record world
  written       ; for standard output, last piece first
  (unread       ; what port nil has not been given yet
   complete     ; true if no more will come
   complaints   ; the latest diagnostics, which can be shown only if the run fails
   target       ; what to call this kind of program
   answerer     ; takes (request world) to (reply . world), or to nil to wait; each kind carries only its own
   environment  ; the (name . value) pairs
   readable     ; (name . text) for each file on the command line
   opened       ; (id . text) for each port that is being read
   outputs      ; by id: (name . pieces) for each file that has been written
   extended))   ; the ids of those that go after whatever the file has, which is not known

(define (granted result) (cons t result))
(define (refused reason) (cons nil reason))

(define complaints-kept 20)

; Runs until the program ends, giving (nil . world), or wants input that has not come, or has
; output to show, giving (step . world).
(define (serve ((then . m) . request) world)
  (let (((text . m) (if (output-due? m) (take-output m) (cons nil m)))
        (world (if text (with world written (cons text world.written)) world)))
    (match request
      (('exit status . lines) (if (= status 0) (cons nil world) (raise (final-report status lines world))))
      (_ (let ((answered (world.answerer request world)))
           (if answered
               (serve (drive (then (car answered) m)) (cdr answered))
               (cons (cons (cons then m) request) world)))))))

; A stream can show output only between bytes, so one that goes on after its input must stop to.
(define (answer-stream request world)
  (match request
    (('read . _) (and (or world.unread world.complete) (answer request world)))
    (('poll) (and (not (and world.written world.complete)) (answer request world)))
    (_ (answer request world))))

(define (output-text world) (joined world.written))

(define (final-report status lines world)
  (concat (whole-lines (output-text world))
          (whole-lines (joined world.complaints))
          (or lines (list (append "exit status " (integer->string status))))))

(define (whole-lines text)
  (let (((last . others) (reverse (split #\newline text)))) (reverse (if last (cons last others) others))))

; (reply . world)
(define (answer request world)
  (match request
    (('read (const terminal) . _) (cons (granted world.unread) (with world unread nil)))
    (('write id . text)
     (cons (granted nil)
           (if (= id diagnostics)
               (with world complaints (take complaints-kept (cons text world.complaints)))
               (with world written (cons text world.written)))))
    (('open _ _ name) (no-files name world))
    (('exists name) (no-files name world))
    (('getenv _) (lacking nil "environment" world))
    ((operation . _)
     (cons (if (member? operation '(poll flush close discard arguments))
               (granted nil)
               (refused (concat "a compiled program cannot " (inability operation) "; espalier run can")))
           world))))

(define (inability operation)
  (match operation
    ('help "give help")
    ('pid "know its process id")
    (_ (if (member? operation '(exec edit)) "start a process" "remove or replace a file"))))

(define (lacking prefix what world)
  (cons (refused (concat prefix "a " world.target " has no " what "; compile with --files")) world))
(define (no-files name world) (lacking (append name ": ") "files" world))

(define (answer-with-files request world)
  (match request
    (('write id . text) (if (<= id terminal) (answer request world) (cons (granted nil) (written-to id text world))))
    (('read (const terminal) . _) (answer request world))
    (('read id . _)
     (cons (granted (table-get world.opened id)) (with world opened (table-put world.opened id nil))))
    (('open id mode name) (opened id mode name world))
    (('exists name) (cons (granted (known-file name world)) world))
    (('discard id)
     (cons (granted nil) (if (member? id world.extended) world (with world outputs (table-put world.outputs id nil)))))
    (('getenv name)
     (cons (granted (let ((found (assoc name world.environment))) (and found (list (cdr found))))) world))
    (('arguments) (cons (granted (filter (lambda (name) name) (map car world.readable))) world))
    (_ (answer request world))))

(define (written-to id text world)
  (let (((name . pieces) (table-get world.outputs id)))
    (with world outputs (table-put world.outputs id (cons name text pieces)))))

; (name whole . text) for each file written, latest first. Unless it is whole, the text goes after what the file has.
(define (output-files world)
  (fold (lambda (files (id name . pieces))
          (let ((earlier (assoc name (append files (map (lambda ((name . text)) (cons name t text)) world.readable))))
                (kept (cond ((not (member? id world.extended)) (list t)) (earlier (cdr earlier)) (else (list nil)))))
            (cons (cons name (car kept) (append (cdr kept) (joined pieces))) files)))
        nil
        (sort (lambda ((a . _) (b . _)) (< a b)) (filter cdr (table-entries world.outputs)))))

; (text), if the file was named on the command line or has been written.
(define (known-file name world)
  (let ((written (assoc name (output-files world))) (given (and name (assoc name world.readable))))
    (cond ((and name written) (list (cddr written))) (given (list (cdr given))))))

(define (opened id mode name world)
  (cond ((member? mode '(write supersede append))
         (cons (granted nil) (with world outputs (table-put world.outputs id (list name))
                                         extended (if (equal? mode 'append) (cons id world.extended) world.extended))))
        ((equal? mode 'overwrite)
         (cons (refused (append name ": a compiled program cannot write over part of a file")) world))
        (else
         (let ((file (known-file name world)))
           (if file
               (cons (granted nil) (with world opened (table-put world.opened id (car file))))
               (cons (refused (append name ": not named on the command line")) world))))))

(define (run-filter m lines)
  (let (((_ . world)
         (serve (drive (start m)) (make world unread (join "\n" lines) complete t target 'filter answerer answer))))
    (split #\newline (output-text world))))

; The transducer's state is (bytes room stops step . world), with a nil step once the program has ended.
; Bytes gather, last first, until one of the stops lets the program use them, or there is no more room.
(define (run-stream m input)
  (if input
      (let ((((bytes room . waiting) . c) input))
        (if (and c room (not (member? c (car waiting))))
            (list (cons (reverse-onto (list c) bytes) (cdr room) waiting))
            (feed (reverse (reverse-onto (and c (list c)) bytes)) (not c) (cdr waiting))))
      (stream-output (serve (drive (start m)) (make world target 'stream answerer answer-stream)))))

(define (feed text complete (step . world))
  (and step
       (let ((((then . m) . request) step))
         (stream-output (if (equal? (car request) 'read)
                            (serve (drive (then (granted text) m)) (if complete (with world complete t) world))
                            (serve step world))))))

(define (stream-output (step . world))
  (let ((stops (match step ((_ 'read _ _ _ stops) stops) (_ nil))))
    (cons (cons nil (and stops all-characters) stops step (with world written nil)) (output-text world))))

; Port nil reads the files that are named, one after another, as a Unix filter does.
(define (run-files m ((files . _) . environment))
  (let ((readable (map (lambda (((_ . path) _ . lines)) (cons (join "/" (reverse path)) (join "\n" lines))) files))
        ((_ . world)
         (serve (drive (start m))
                (make world unread (flatten (map cdr readable)) complete t target 'files readable readable
                            answerer answer-with-files environment environment)))
        (latest
         (fold (lambda (kept file) (if (assoc (car file) kept) kept (cons file kept))) nil (output-files world))))
    (append (map (lambda ((name whole . text)) (file-to-write whole (reverse (split #\/ name)) text)) latest)
            (list (file-to-write t nil (output-text world))))))

(define (file-to-write whole path text) (cons (cons whole path) nil (split #\newline text)))
