; The loop that reads, evaluates and prints: at the console's top level, in a break, and in `listen`.
; Each is an extent on the stack (see extents.k), so the program that failed waits below it.

(define erret-hint "hint: (erret value) makes the call that failed give that value, and (retry) makes it again")
(define cont-hint "hint: (cont value) goes on from here")
(define leaving-hint "hint: (bt) shows what is waiting, (reset) returns to the top level, and ^D leaves")

; Starts a loop one level up, after saying these lines. Its frame is on top.
(define (enter-loop lines trouble listening prompting m)
  (let ((level (+ m.context.level 1))
        (context (make context level level catcher 'loop listening listening prompting prompting
                               trouble trouble focus m.stack handling m.context.handling))
        (advised (and m.attended trouble))
        (lines (append lines (and advised (list (if trouble.continuing cont-hint erret-hint) leaving-hint))))
        (m (enter-extent 'loop context nil nil repeat (if advised (with m attended nil) m))))
    (if prompting
        (converse lines repeat m)
        (converse (append lines (list (concat "LISTENING-AT-LEVEL " (integer->string level) " PROCESS 1"))) own-loop
                  m))))

; A listener runs the value of `rep` in place of the standard loop, if that can be applied.
(define (own-loop m)
  (let (((procedure . m) (procedure-for (value-of (sym rep) m) m))
        (redefined (pair? (definition-of (sym rep) m))))
    (if (and (or procedure redefined) (not (.spent (port-state terminal m))) (< m.context.level 100))
        (call (if procedure (value-of (sym rep) m) (sym rep)) nil
              (expecting nil (lambda (value m) (return value (leave-extent m))) m))
        (repeat m))))

(define (prompt m)
  (let ((level (integer->string m.context.level)))
    (cond ((not m.context.prompting) nil)
          ((= m.context.level 0) (if m.evalquote "<- " "-> "))
          (m.evalquote (concat "<" level ": "))
          (else (concat level ":> ")))))

(define (repeat m)
  (say (concat (fresh-line m) (prompt m))
       (lambda (m)
         (read-command
          (lambda (form m)
            (checkpoint (lambda (m) (evaluate-command form (expecting nil show-result m)))
                        (remember (sym l-ins) form (with (finish-line m) last-words nil))))
          m))
       m))

(define (evaluate-command form m) (if m.dialect (m.dialect.on-form form m) (m.on-evaluate form m)))
(define (command-parser m) (if m.dialect m.dialect.on-read parse))

(define (show-result value m)
  (let ((answer (lambda (text m) (say (append (fresh-line m) text) repeat m))))
    (if m.dialect
        (m.dialect.on-show value (expecting nil answer m))
        (answer (append (printed value m) "\n") (set-value (sym last-out) value (remember (sym l-outs) value m))))))

; Puts an item first in a variable's list, if it has one, and drops the last.
(define (remember variable item m)
  (let ((older (reverse (items-of (value-of variable m) m))))
    (if older
        (let (((kept . m) (uncharged m (new-list (cons item (reverse (cdr older))) m)))) (set-value variable kept m))
        m)))

; In evalquote mode a command is a function and then a list of its arguments, unevaluated.
(define (read-command then m)
  (read-typed
   (lambda (form m)
     (if m.evalquote
         (read-typed (lambda (args m) (let (((form . m) (uncharged m (quoting-call form args m)))) (then form m))) m)
         (then form m)))
   m))

(define (quoting-call operator args m)
  (let (((quoted . m)
         (fold (lambda ((quoted . m) x)
                 (let (((form . m) (new-list (list (sym quote) x) m))) (cons (cons form quoted) m)))
               (cons (list operator) m)
               (items-of args m))))
    (list-from-reversed quoted nil m)))

; The end of input ends the run. That is a failure if a program is left waiting in a break.
(define (read-typed then m)
  (read-form (command-parser m) terminal nil
             then
             (lambda (m)
               (say (fresh-line m) (lambda (m) (finish (if (and m.context.trouble (not m.console)) 1 0) nil m)) m))
             (lambda (trouble m)
               (fail-with trouble (push-frame call-role (sym read) nil nil (expecting nil show-result m))))
             m))
