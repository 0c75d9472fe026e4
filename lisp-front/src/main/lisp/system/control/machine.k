; The machine is the whole state of a running Lisp. It is called `m` everywhere, and a function that
; changes it gives a new one. This file also says how control passes, which is the same for compiled
; code, built-ins and the evaluator: each gives a result, which is one of
;
;   (machine . value)                  it has returned
;   (nil pushers action . machine)     it is suspended
;
; Calls are the virtual machine's own, so m.stack lacks those in progress. Whatever needs them, such
; as an error, `eval` or input, gives a suspension. Each caller adds a pusher, a function that puts
; its own links on the stack, and passes it on to `drive`.

; What changes most often is nearest the root.
(record machine
  fuel                           ; a list, of which each call and backward jump takes an item; see pause.k
  (serial                        ; of the newest pair
   (mutations                    ; see pairs.k
    ((bindings                   ; see variables.k
      (objects specials))        ; these two and `linked` are the common dialect's; see common/core
     ((((entries linked)         ; by id, the procedure that an atom was last found to mean
        (allowance               ; see counter.k
         (unbuffered             ; true if each write must go to the driver
          (untidy                ; true if a sweep may find something to drop
           newest-watched))))    ; see cache.k
       (globals
        (typed (output printed-to))))       ; see ports.k
      (((stack last-stamp)       ; see stack.k
        (context (counter uncounted)))
       ((oblist properties)
        (epoch                   ; changes when compiled code may be out of date; see cache.k
         (definitions next-id usage free-pointers displaced newer-builtins)
         (compiled compiled-forms cached watched form-watched))
        ((held protocol transaction) (alert upper-case) (handler last-message last-words headroom))
        (; The upper layers, as the layers below them call them. A stored program may lack those that it cannot reach.
         (dialect (on-pause on-call on-enter on-evaluate on-trouble on-apply on-loop on-repeat))
         (census census-stamp depth depth-limit full-tank next-sweep)
         (ports next-port line-length)
         (agenda place places doubts last-value walk)
         (console debugging attended no-warnings evalquote overseer)
         (wrapping gensyms making-values errno errcount errmax stoponerror user-errors)))))))))

; m.dialect is nil in L110. Another dialect has these ways to take part; see common/common.k.
(record dialect
  own-state
  (on-read      ; its reader, like `parse`
   on-form      ; (form machine): evaluates a form of the top level or of a loop
   on-show)     ; (value machine): gives the text that a loop prints
  (on-signal    ; (lines machine): offers one of the system's errors to its handlers
   on-resolve   ; (operator machine): a procedure for one of its functions, or nil
   on-describe  ; (atom machine): text
   on-sweep))

; Work that may yet be undone; see common/each/transactions.k.
(record transaction
  on-failure    ; takes the place of `dispatch`; see errors.k
  has-stopped   ; true once it has let an error through
  arrivals      ; (id pieces . ended) for the text that the driver has given meanwhile, last first
  particulars)  ; nil if nothing is to be undone, and it is there only for `on-failure`

; It sees each error before `dispatch` does, in a job that may be saved (saving.k) or that is given faults (faults/).
(record overseer on-error notes)

(define (return value m) (cons m value))
(macro (returned? result) (car result))

; Goes on with (action machine), once every call in progress is on the stack.
(define (with-stack action m) (cons nil nil action m))

(define (within pusher (_ pushers . innermost)) (cons nil (cons pusher pushers) innermost))

; Asks the driver for something. It answers (t . result), or (nil . reason) if it cannot. The call
; of `then` has the whole stack.
(define (ask request then m) (with-stack (cons nil then request) m))

; Lets the driver hold this state, so that it never has to make the steps before it again.
(define (checkpoint then m) (ask (list 'poll) (lambda (_ m) (then m)) m))

; Runs as far as the next request, and gives (state . request). A value goes to the top link.
(define (drive result)
  (if (returned? result)
      (let (((m . value) result) (link m.stack))
        (drive (apply link.site.resume link value (with m stack link.parent))))
      (let (((_ pushers action . m) result)
            (m (fold (lambda (m pusher) (pusher m)) m pushers)))
        (if (car action) (drive (action m)) (cons (cons (cadr action) m) (cddr action))))))

; An alert is the driver's news of a key or of lack of memory. It takes effect at the next call or
; jump, where 'step has no effect but a poll.
(define (resume (then . m) reply alert)
  (drive (then reply (if alert (with m alert (if (equal? alert 'step) m.alert alert) fuel nil) m))))

(macro (spend m) (with m fuel (cdr (.fuel m))))
