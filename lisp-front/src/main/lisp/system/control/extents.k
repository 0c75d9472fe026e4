; The context says what an error would do now. An extent is a link that changes the context for as
; long as it is on the stack, and to which control can come back.

(record context
  level        ; the number of break and listen loops
  catcher      ; what takes an error: 'errorset, 'loop, or nil for nobody
  quiet        ; true if the errorset prints nothing
  in-file      ; true if a file is being loaded, within any errorset or loop
  listening    ; true if errors speak as MDL's do
  prompting
  trouble      ; what the innermost break is about
  focus        ; the frame of the last `error`, `listen` or `break`
  handling     ; true while the error handler runs
  charging     ; true in an errorset, where conses always count
  ceiling      ; the count of conses at which the tightest errorset traps
  shelter)     ; a list, with an item for each errorset and loop that is in progress

(record extent
  purpose      ; 'top, 'loop, 'file, 'errorset or 'handler
  outer        ; the context to go back to
  undo         ; nil, or what else to do to the machine on the way out
  restart)     ; what to do with the machine when control comes back

(define (extent-of link) (cdr (cddr link)))

(define (push-extent extent kept m) (with m stack (cons (const (make site role extent-role)) m.stack kept extent)))

(define (enter-extent purpose context kept undo restart m)
  (let ((context (if (equal? purpose 'loop) (with context shelter (cons nil m.context.shelter)) context)))
    (push-extent (make extent purpose purpose outer m.context undo undo restart restart)
                kept
                (open-books (with (close-books m) context context)))))

; The extent must be the top link.
(define (leave-extent m)
  (let ((extent (extent-of m.stack)) (m (with (close-books m) context extent.outer stack m.stack.parent)))
    (open-books (if extent.undo (extent.undo m) m))))

(define (restart-extent wanted? m)
  (strip (distance (lambda (link) (and (role? link extent-role) (wanted? (extent-of link)))) m)
         nil
         (lambda (m) ((.restart (extent-of m.stack)) m))
         m))

(define (restart purpose m) (restart-extent (lambda (extent) (equal? extent.purpose purpose)) m))

; Goes back to the loop of a level that exists. Level 0 is the top level.
(define (restart-level level m)
  (if (= level 0)
      (restart 'top m)
      (restart-extent (lambda (extent) (and (equal? extent.purpose 'loop) (= extent.outer.level (- level 1)))) m)))
