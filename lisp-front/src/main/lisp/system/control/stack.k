; The control stack is a list of links, which is why a program can inspect it and leave it anywhere.
; A link stands for something that waits: a call, a binding, a prog. A frame is the link of a call.
; `m` is the machine, and m.stack its top link; see machine.k.
;
;   role                 what is saved
;   call                 the temps of the code that waits; it also has args, and a stamp as its identity
;   quoted-call          the same, with one argument: the operands as written
;   error-call           the same, for the frame of `error` when a built-in has failed
;   plain                the temps of the code that waits for a value
;   inner-call           the same, for a call within a dialect's library, which is no frame but has a stamp
;   cleanup              nothing; it marks an `unwind`
;   extent               values to keep alive; see extents.k
;   special, lexical     the binding that is hidden
;   prog                 (labels . temps)
;   label                code, for the jumps back to a prog's labels
;
; Temps are values that have been computed and not yet used.

(record link site (parent (saved (args stamp))))

; What is known of a link when the code that makes it is compiled.
(record site
  (resume     ; code that takes (link value machine), once the link is off the stack
   role)
  (detail     ; a frame's operator, a cleanup form, a variable's slot, or a prog's statements
   (pending   ; the forms being evaluated here, innermost first
    (next     ; for compiled code: what takes the value, and the rest as in its unit; see forms.k
     (around
      (site-epoch
       (site-root
        (unwind       ; nil, or (kept then machine) to undo one thing that the top link is inside
         site-place)))))))) ; a frame's place, if its form is not pending

(define call-role 1)
(define quoted-call-role 2)
(define error-call-role 3)
(define plain-role 4)
(define cleanup-role 5)
(define extent-role 6)
(define special-role 7)
(define lexical-role 8)
(define prog-role 9)
(define label-role 10)
(define inner-call-role 11)

(define (role? link role) (= link.site.role role))
(define (frame? link) (< link.site.role plain-role))
(define (stamped? link) (or (frame? link) (role? link inner-call-role)))

; Every Lisp value that a link keeps alive.
(define (values-in link)
  (cons link.site.site-root
        (cond ((frame? link) (cons link.site.detail (concat link.saved link.args link.site.pending)))
              ((role? link prog-role) (cdr link.saved))
              ((role? link label-role) nil)
              (else link.saved))))

(define (push-link site saved m) (with m stack (cons site m.stack (list saved))))

(define (push-call site args saved m)
  (let ((stamp (+ m.last-stamp 1))) (with m stack (cons site m.stack saved args stamp) last-stamp stamp)))

(define pass-on (code (_ value m) (return value m)))

(define (frame-site role operator pending) (make site resume pass-on role role detail operator pending pending))

; A frame whose value goes to the link below it.
(define (push-frame role operator args pending m) (push-call (frame-site role operator pending) args nil m))

; Makes the next value returned go to (then value machine). Any pair that `then` holds must be
; reachable from `kept`, or a sweep could forget changes to it.
(define (expecting kept then m) (expecting-in nil kept then m))

(define (expecting-in pending kept then m)
  (push-link (make site resume resume-closure role plain-role pending pending)
             (cons (cons (list closure-kind) then) kept)
             m))

(define resume-closure (code (link value m) (let ((((_ . then) . _) link.saved)) (then value m))))

; The body, with the value and the machine of a result, now or when the call comes to return.
(macro (awaiting (value m) result kept body)
  (let ((outcome result))
    (if (returned? outcome)
        (let (((m . value) outcome)) body)
        (within (lambda (m) (expecting kept (lambda (value m) body) m)) outcome))))

; The number of links above the first that is wanted, or nil if none is.
(define (distance wanted? m)
  (loop down ((link m.stack) (count 0))
    (and link (if (wanted? link) count (down link.parent (+ count 1))))))

; Every exit but a normal return comes through here. It takes links off the stack, undoing
; bindings and extents and running cleanups, and then calls (then machine).
(define (strip count kept then m)
  (loop next ((count count) (m m))
    (if (= count 0)
        (then (if m.headroom (with m headroom nil fuel nil) m))
        (let ((link m.stack) (count (- count 1)) (below (with m stack link.parent)))
          (cond ((or (role? link lexical-role) (role? link special-role))
                 (next count (set-binding link.site.detail link.saved below)))
                ((role? link extent-role) (next count (leave-extent m)))
                ((role? link cleanup-role)
                 (m.on-evaluate link.site.detail (expecting kept (lambda (_ m) (next count m)) below)))
                (link.site.unwind (link.site.unwind kept (lambda (m) (next (+ count 1) m)) m))
                (else (next count below)))))))

; The forms that are being evaluated, innermost first.
(define (pending-forms m)
  (loop down ((link m.stack) (found nil))
    (if link (down link.parent (cons link.site.pending found)) (flatten (reverse found)))))
