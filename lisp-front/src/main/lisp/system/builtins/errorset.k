; `errorset` evaluates a form, and gives nil if an error arises in it. The built-ins of the cons counter,
; which it can limit, are here too.
;
; It calls its form's code directly, and changes no more of the machine than such code can see. If that is
; suspended, and not by an error that control/catching.k can settle, the errorset becomes an extent on the
; stack, to which control/errors.k comes back.

(define (errorset form limit printing keep-bindings m)
  (let ((entered (conses m))
        (hidden (and (not keep-bindings) m.bindings))
        (limited (if limit (with m allowance (tighter m.allowance (+ m.serial (max 0 limit)))) m))
        (result (try form keep-bindings (if hidden (with limited bindings no-bindings) limited)))
        (after (if (returned? result) (car result) (and (not printing) (caught result)))))
    (if after
        (let ((after (if hidden (with after bindings hidden) after))
              (after (if limit
                         (with after allowance (and m.allowance (+ m.allowance (- after.uncounted m.uncounted))))
                         after))
              (made (- (conses after) entered))
              (after (if (or (= made 0) (counting? m)) after (with after counter.used (+ m.counter.used made)))))
          (if (returned? result) (return-listed (cdr result) after) (return nil after)))
        (through-errorset (and limit (+ entered limit)) printing entered m.counter hidden result))))

; A counter that has a size takes effect only with the extent.
(define (try form keep-bindings m)
  (let ((code (and (not m.counter.size) (tried-code form keep-bindings m))))
    (if code
        (apply code (make activation machine m))
        (with-stack (lambda (m)
                      (evaluate form (if (and (pair? form) (not m.counter.size)) (note-try form keep-bindings m) m)))
                    m))))

(define (return-listed value m)
  (let ((serial (+ m.serial 1)) (m (with m serial serial uncounted (+ m.uncounted 1))))
    (return (box serial value nil) (if m.allowance (with m allowance (+ m.allowance 1)) m))))

; Passes on a suspension, which no outer errorset may now settle. The callers put their variables among the
; hidden bindings, so those are put back until the extent is pushed.
(define (through-errorset ceiling printing entered counter hidden (_ pushers action . m))
  (let ((inner (and hidden m.bindings)))
    (cons nil
          (cons (lambda (m) (push-errorset ceiling printing entered (if m.context.charging m.counter counter) inner m))
                pushers)
          (if (open-action? action) (lambda (m) (action m)) action)
          (if hidden (with m bindings hidden) m))))

; As if it had been pushed when `entered` pairs had been made. Afterwards the counter goes on as it was
; before, but is charged for the pairs made since.
(define (push-errorset ceiling printing entered counter inner m)
  (let ((outer m.context)
        (hidden (and inner m.bindings))
        (counter
         (with counter used (if (counting? m) (+ counter.used (- entered counter.since)) counter.used) since entered))
        (undo (lambda (m)
                (with m bindings (or hidden m.bindings)
                        counter (with counter used (+ counter.used (- (conses m) entered)) since (conses m))))))
    (expecting nil (lambda (value m) (return-listed value (leave-extent m)))
               (push-extent (make extent purpose 'errorset outer outer undo undo
                                         restart (lambda (m) (return nil (leave-extent m))))
                           (and hidden (list (cons (list bindings-kind) hidden)))
                           (open-books
                            (with m bindings (or inner m.bindings) counter counter
                                    context (with outer catcher 'errorset quiet (not printing) in-file nil charging t
                                                        ceiling (tighter outer.ceiling ceiling)
                                                        shelter (cons nil outer.shelter))))))))

(define errorset-builtins
  (list
   (builtin (errorset) (form limit printing keep-bindings) m
     (if (or (not limit) (integer? limit)) (errorset form limit printing keep-bindings m) (bad-argument m)))

   ; It is not charged for, or it could not tell of a counter that has run out.
   (builtin (errmsg) () m
     (return-new m
                 (uncharged m (new-list (map (lambda (line) (atom-named (take longest-name line))) m.last-message) m))))

   (deep-builtin (count) (n) m
     (if (or (not n) (integer? n))
         (let ((m (with (close-books m) counter.running t)))
           (return nil (open-books (if n (with m counter.size n counter.used 0) m))))
         (bad-argument m)))

   (deep-builtin (uncount) () m (return nil (stop-counter m)))
   (deep-builtin (speak) () m (return (min largest (conses-counted m)) m))))
