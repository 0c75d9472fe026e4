; Counts and shows a program's calls, for `espalier test`, `explain` and `trace`. Each takes the place of m.on-pause, so
; a program that is not watched holds none of this.

(define (too-many-steps limit m)
  (with-stack (lambda (m)
                (finish 1 (cons (concat "does not end within " (integer->string limit) " steps") (backtrace m)) m)) m))

; A step is a call or a backward jump. No handler or cleanup sees the end of them.
(define (limit-steps limit m) (with m fuel nil on-pause (counting-pause limit limit)))

(define (counting-pause left limit)
  (lambda (kept then m)
    (if (< left 1)
        (too-many-steps limit m)
        (pause kept
               (lambda (m)
                 (let ((fuel (take (- left 1) m.fuel)))
                   (then (with m fuel fuel on-pause (counting-pause (- left (+ (length fuel) 1)) limit)))))
               m))))

; Gives the value, once the machine's profiler has been told ("lisp" depth . text). A stored program has no other way to
; speak while it runs.
(define (announced depth text value) (apply (cons t t nil (cons (const (field-code t)) "lisp" depth text) nil) value))

; Makes the top link announce its call now, and its value when that comes.
(define (traced operator plain m)
  (let ((link m.stack) (depth m.depth) (resume link.site.resume)
        (call (car (new-list (cons operator (if (frame? link) (frame-arguments link m) link.args)) m))))
    (announced depth (in-case (brief call m) m)
               (with m stack.site.resume
                     (code (link value m)
                       (apply resume link (announced (negate depth) (in-case (brief (plain value) m) m) value) m))))))

; With no fuel, every call pauses. (callee kept m) names a function of the program's that a dialect's library is
; calling, and (plain result) is the value to show.
(define (tracing-pause callee plain)
  (lambda (kept then m)
    (let ((link m.stack)
          (operator (and kept (stamped? link) (or (callee kept m) (and (frame? link) link.site.detail)))))
      (pause kept (lambda (m) (then (with (if operator (traced operator plain m) m) fuel nil))) m))))

(define (tracing-entry callee plain) (code (m) (with m fuel nil on-pause (tracing-pause callee plain))))
