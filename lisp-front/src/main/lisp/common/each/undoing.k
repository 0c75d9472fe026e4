; What a record can change. One list of the kinds of state serves both to undo a record and to check it under
; --parallel, and the build fails unless every field of the machine is in that list or is known to be no state.

(record kind-of-state
  state-words
  state-places    ; pointers into the machine
  (when-shared    ; under --parallel, a change is 'refused; or its record must run 'alone; or nil if it does no harm
   state-change)) ; nil to compare the places; or (before after) to words, to t for the usual ones, or to nil

(define blank-machine (make machine dialect (make dialect own-state (make environment))))
(define place-mark 'mark)

(macro (marked) blank-machine)
(macro (marked field . more) (with (marked . more) field place-mark))
(macro (places . fields) (leaves-of place-mark (marked . fields)))

(define (leaves-of wanted tree)
  (cond ((equal? tree wanted) (list t))
        ((and tree (not (equal? tree place-mark)))
         (append (map (lambda (pointer) (cons pointer nil)) (leaves-of wanted (car tree)))
                 (map (lambda (pointer) (cons nil pointer)) (leaves-of wanted (cdr tree)))))))

(macro (state words shared change . fields)
  (make kind-of-state state-words words when-shared shared state-change change state-places (places . fields)))

(define kinds-of-state
  (list (state "a variable" 'refused changed-variable specials)
        (state "a list" 'refused changed-list mutations)
        (state "a table, an array, a structure or a closure's variable" 'refused changed-object objects)
        (state "a property list" 'refused nil properties)
        (state "a stream" 'refused nil ports typed held)
        (state "a definition" 'alone nil dialect.own-state.definitions-made)
        (state "a variable or a function of L110" 'alone nil globals definitions displaced)
        (state "gensym's counter" 'alone nil gensyms dialect.own-state.gensyms-made)
        (state "the error values" 'alone nil errno errcount errmax stoponerror user-errors making-values handler)
        (state "a setting" 'alone nil wrapping line-length depth-limit evalquote protocol)
        (state "a line of output that is open" 'alone nil dialect.own-state.open-line)
        (state "output" nil nil output printed-to last-message)
        (state "what L110 has found names to mean" nil nil entries)))

; These are undone name by name, so that code which has only been generated is kept.
(define definition-places (places linked dialect.own-state.sources dialect.own-state.meanings))

(define places-of-no-state
  (places fuel serial bindings allowance unbuffered untidy newest-watched stack last-stamp context counter uncounted
          oblist epoch next-id usage free-pointers newer-builtins compiled compiled-forms cached watched form-watched
          transaction alert upper-case last-words headroom
          on-pause on-call on-enter on-evaluate on-trouble on-apply on-loop on-repeat
          census census-stamp depth full-tank next-sweep next-port agenda place places doubts last-value walk
          console debugging attended no-warnings overseer
          dialect.on-read dialect.on-form dialect.on-show dialect.on-signal dialect.on-resolve dialect.on-describe
          dialect.on-sweep dialect.own-state.next-meaning dialect.own-state.generate dialect.own-state.l110-entry
          dialect.own-state.reserved dialect.own-state.reflective
          dialect.own-state.building dialect.own-state.last-sweep
          dialect.own-state.function-roots dialect.own-state.accessors-redefined dialect.own-state.spellings
          dialect.own-state.queued dialect.own-state.on-output dialect.own-state.watches-keys))

(define state-pointers
  (let ((pointers (flatten (map (lambda (kind) kind.state-places) kinds-of-state)))
        (known (concat pointers definition-places places-of-no-state)))
    (if (find (lambda (leaf) (not (member? leaf known))) (leaves-of nil blank-machine))
        (raise (list "undoing.k must say whether each field of the machine is state"))
        pointers)))

; Code that takes (before machine) to the machine with the state of `before`.
(define restoring
  (mingling (fold (lambda (mask pointer) (replace-at pointer mask place-mark)) blank-machine state-pointers)))

(define (mingling mask)
  (cond ((equal? mask place-mark) (code (before _) before))
        ((leaves-of place-mark mask)
         (let ((left (mingling (car mask))) (right (mingling (cdr mask))))
           (code (before m) (cons (apply left (car before) (car m)) (apply right (cdr before) (cdr m))))))
        (else (code (_ m) m))))

; Undoing

; `stopped` is the machine where the record failed. A break may have followed, and what it has defined or read stays so.
; Text that the record has had from the driver cannot be had again, so it goes back into its stream.
(define (undone before stopped arrivals m)
  (let ((made (lambda (m) (.definitions-made (environment-of m))))
        (m (if (= (made before) (made stopped)) m (forgetting-roots (undefine before stopped m))))
        (back (fold (lambda (m (id pieces . ended)) (if (port-state id m) (arrived id pieces ended m) m))
                    (with (apply restoring before m) untidy (or m.untidy before.untidy) next-sweep before.next-sweep)
                    (reverse arrivals)))
        (back (if (equal? m.typed stopped.typed) back (with back typed m.typed held m.held)))
        (back (if (equal? m.ports stopped.ports) back (with back ports m.ports))))
    (if (equal? m.definitions stopped.definitions) back (with back definitions m.definitions entries m.entries))))

(define (undefine before stopped m)
  (let ((function-in
         (lambda (m) (lambda (id) (or (store-get (.sources (environment-of m)) id) (store-get m.linked id)))))
        (meanings (all-meanings m))
        (views (lambda (m)
                 (map (lambda (meaning)
                        (let ((then (meaning-of meaning.global-name m)))
                          (list ((function-in m) meaning.global-id) then.expander-id then.variable-kind)))
                      meanings))))
    (fold (lambda (m (meaning old failed now))
            (if (and (equal? now failed) (not (equal? old failed))) (redefined-as before meaning m) m))
          m
          (transpose (list meanings (views before) (views stopped) (views m))))))

(define (redefined-as before meaning m)
  (let ((id meaning.global-id)
        (old (meaning-of meaning.global-name before))
        (sources (store-put (.sources (environment-of m)) id (store-get (.sources (environment-of before)) id))))
    (set-meaning (with meaning expander-id old.expander-id variable-kind old.variable-kind
                               primitives old.primitives)
                 (with-environment (with m linked (store-put m.linked id (store-get before.linked id))) sources
                                   sources))))

; Checking

; Words for something that was there before and is not the same after, among the kinds that are shared so; or nil.
(define (change-among shared before after)
  (loop next ((kinds kinds-of-state))
    (and kinds
         (let ((kind (car kinds))
               (change (and (equal? kind.when-shared shared)
                            (if kind.state-change
                                (kind.state-change before after)
                                (find (lambda (place) (not (equal? (part-at place before) (part-at place after))))
                                      kind.state-places)))))
           (cond ((not change) (next (cdr kinds)))
                 ((and kind.state-change (not (equal? change t))) change)
                 (else kind.state-words))))))

(define (outer-change before after) (or (change-among 'refused before after) (change-among 'alone before after)))

(define (changed-entry old new wanted?)
  (find (lambda ((key . x)) (and (wanted? key x) (not (equal? x (store-get old key))))) (table-entries new)))

(define (changed-variable before after)
  (let ((own (map (lambda (name) (.global-id (meaning-of name before))) (list line-symbol nr-symbol)))
        (entry (changed-entry before.specials after.specials (lambda (id _) (and (<= 0 id) (not (member? id own))))))
        (name (and entry (name-with-id (car entry) after))))
    (and entry (if (private? name) "the library's state, as random does" (append "the variable " (symbol-name name))))))

(define (changed-list before after)
  (and (changed-entry before.mutations after.mutations (lambda (serial _) (<= serial before.serial))) t))

; A stream keeps its column.
(define (changed-object before after)
  (and (changed-entry before.objects after.objects
                      (lambda (address (contents))
                        (and (<= address before.serial)
                             (not (and contents (equal? (car contents) (standard "STREAM")))))))
       t))
