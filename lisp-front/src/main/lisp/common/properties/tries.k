; A try of a property runs in a copy of the machine, with a stack of its own, and the copy is then dropped. So every
; try starts from the same state, and nothing that it does can disturb the search.

(define (try-apart f m)
  (let ((bottom (cons (frame-site call-role (sym toplevel) nil) nil nil nil 0))
        (context (make context level 0 focus bottom))
        (copy (with m stack bottom context context census nil census-stamp 0 depth 0 output nil printed-to 0
                      agenda nil place nil last-words nil console nil debugging nil typed (new-input "standard input")))
        (copy (enter-extent 'top context nil nil (lambda (m) (finish 1 (list "calls reset") m)) copy)))
    (attend (drive (invoke f nil (expecting nil (lambda (_ copy) (ask (list 'done) nil copy)) copy))) nil nil 0 m)))

(define printed-kept 2000)

; Serves the copy's requests. It has no standard input, its output is kept, and its files are real. The result is a list
; of the last words if it did not return, what it printed, the number of its polls, and then its notes, newest first.
(define (attend ((then . copy) . request) printed notes polls m)
  (let ((keep (lambda (text printed) (append printed (take (- printed-kept (length printed)) text))))
        (printed (if copy.output (keep (reverse copy.output) printed) printed))
        (copy (cdr (take-output copy)))
        (go-on (lambda (reply printed notes polls m) (attend (drive (then reply copy)) printed notes polls m)))
        (end (lambda (words)
               (let (((m . notes) (carried-list notes (warmed copy m)))
                     ((m . printed) (return-string printed m))
                     ((m . words) (return-strings words m))
                     ((result . m) (list-from-reversed (list polls printed words) notes m)))
                 (return result m)))))
    (match request
      (('done) (end nil))
      (('exit status . lines) (end (or lines (list (append "exits with status " (integer->string status))))))
      (('note . x) (go-on nil printed (cons (portable x copy) notes) polls m))
      (('read (const terminal) . _) (go-on (granted nil) printed notes polls m))
      (_ (if (and (equal? (car request) 'write) (<= (cadr request) terminal))
             (go-on (granted nil) (keep (cddr request) printed) notes polls m)
             (ask request (lambda (reply m)
                            (go-on reply printed notes (if (equal? request '(poll)) (+ polls 1) polls) m)) m))))))

; Proper lists, strings and atoms pass from one machine to another as these trees.
(define (portable x m)
  (cond ((pair? x) (cons 'list (map (lambda (item) (portable item m)) (items-of x m))))
        ((kind? x string-kind) (cons 'string (string-text x m)))
        (else (cons 'atom x))))

(define (carried (kind . x) m) (match kind ('list (carried-list x m)) ('string (return-string x m)) (_ (return x m))))

(define (carried-list items m)
  (fold (lambda ((m . later) item) (let (((m . x) (carried item m))) (return-pair x later m))) (return nil m)
        (reverse items)))

; Generates the code of the functions that the copy has called, or each try would have to do that again.
(define (warmed copy m)
  (let ((ids (lambda (store) (map car (table-entries store))))
        (common (ids copy.linked))
        (l110 (ids copy.entries)))
    (fold (lambda (m id) (cdr (procedure-for (store-get m.definitions id) m)))
          (fold (lambda (m id) (if (store-get (.sources (environment-of m)) id) (cdr (link-function id m)) m)) m common)
          l110)))

; Gives programs a macro of the library's, under a name that they may take for their own.
(define (export-macro name m)
  (let (((meaning . m) (enrol (public-symbol (symbol-name name)) m)))
    (return name (set-meaning (with meaning expander-id (.expander-id (meaning-of name m))) m))))

(define try-primitives
  (list
   (waiting "%TRY-APART" (f) m (try-apart f m))
   (waiting "%NOTE" (x) m (ask (cons 'note x) return m))
   (effect "%LIMIT-STEPS" (limit) m (return nil (limit-steps limit m)))
   (effect "%EXPORT-MACRO" (name) m (export-macro name m))
   (effect "%SOURCE-PLACE" (form) m
     (let ((place (or (place-of-form form m) m.place)))
       (if (and place (car place))
           (let (((m . file) (return-string (car place) m))) (return-pair file (cdr place) m))
           (return nil m))))))
