; The built-ins that a person uses in a break: L110's break package, and MDL's frames. They read the
; control stack (see control/stack.k), or take links off it.

(define (continue value m)
  (let ((trouble m.context.trouble))
    (cond ((and trouble trouble.continuing)
           (strip (+ 1 (distance (lambda (link)
                                   (and (role? link extent-role) (equal? (.purpose (extent-of link)) 'loop))) m))
                  (list value)
                  (lambda (m) (trouble.continuing value m))
                  m))
          ((equal? m.context.catcher 'loop)
           (converse (append (spoken (list "can't continue") m) (and trouble (list erret-hint)))
                     (lambda (m) (restart-level m.context.level m)) m))
          (else (fail "can't continue" m)))))

; Doing `error` again would be no use to anyone, so a built-in's failure retries the built-in.
(define (retry frame m)
  (let ((link frame.frame-link))
    (strip-to-frame (if (role? link error-call-role) (frame-at-or-below link.parent) link)
                    nil
                    (lambda (m) (redo m.stack.site.detail m))
                    m)))

; Goes to the bottom of the stack, and calls `listen` there if it was a listener that asked.
(define (start-afresh m)
  (if m.context.listening
      (let (((form . m) (uncharged m (new-pair (sym listen) nil m))))
        (restart 'top (with m agenda (cons (cons (list nil) form) m.agenda))))
      (restart 'top m)))

(define forms-shown 100)

(define (history m)
  (let ((forms (other-cells (pending-forms m))) (hidden (length (drop forms-shown forms))))
    (append (map (lambda (form) (brief form m)) (take forms-shown forms))
            (and (< 0 hidden) (list (concat "and " (integer->string hidden) " more"))))))

(define (next-pending forms m) (return (and forms (car forms)) (with m walk (other-cells forms))))

(define debugging-builtins
  (list
   (deep-builtin (break) (x) m
     (enter-loop (spoken (list (printed x m) "breaking\tbreak") m) (make trouble continuing return) m.context.listening
                 t m))
   (deep-builtin (cont) (value) m (continue value m))
   (deep-builtin (reset) () m (restart 'top m))

   (deep-builtin (retbrk) (n) m
     (if (integer? n)
         (restart-level (max 0 (min m.context.level (if (< n 0) (+ m.context.level n) n))) m)
         (return nil m)))

   (deep-builtin (bt) () m (write-text nil (append (fresh-line m) (lines-text (history m))) nil m))
   (deep-builtin (bframe) (again) m (next-pending (if again (pending-forms m) m.walk) m))

   (deep-builtin (listen) _ m (enter-loop (spoken (argument-lines m) m) nil t nil m))
   (builtin (error) _ m (fail-with (make trouble) m))

   ; Outside any loop, this makes the program the console.
   (deep-builtin (rep) () m
     (if (equal? m.context.catcher 'loop) (repeat m) (restart 'top (with m console t agenda nil))))

   (builtin (onerror) (handler) m (return m.handler (with m handler handler)))

   (deep-builtin (frame) (x) m
     (with-frame x
                 (lambda (frame)
                   (cond ((not x) (return frame m))
                         (frame.frame-link.parent
                          (return (frame-value (frame-at-or-below frame.frame-link.parent) frame.witness) m))
                         (else (fail "top level frame" m))))
                 m))

   (deep-builtin (funct) (x) m (with-frame x (lambda (frame) (return frame.frame-link.site.detail m)) m))

   (deep-builtin (args) (x) m
     (with-frame x (lambda (frame) (return-new m (uncharged m (new-list (frame-arguments frame.frame-link m) m)))) m))

   (deep-builtin (erret) (value x) m
     (if m.stack.args
         (with-frame x
                     (lambda (frame) (strip-to-frame frame.frame-link (list value) (lambda (m) (return value m)) m)) m)
         (start-afresh m)))

   (deep-builtin (retry) (x) m (with-frame x (lambda (frame) (retry frame m)) m))))
