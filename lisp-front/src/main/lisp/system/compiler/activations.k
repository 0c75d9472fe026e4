; An activation is one run of a compiled function or form, and is called `a`. All compiled code takes
; one, and gives a result. The virtual machine's own compiler keeps its parts in registers.
;
; Each variable, prog, loop and `unwind` that the code is inside has an item in a.locals, and a site
; in a list that is known when compiling. To suspend the activation is to spill each item into a link,
; and to resume it is to take them back. A lexical variable's item is its value, which goes into
; m.bindings only while it is spilt. So whatever has the whole stack sees plain dynamic binding.

(record activation
  temps          ; values that have been computed and not yet used, newest first
  (locals
   (stale        ; true if the code went out of date while it was suspended; see cache.k
    machine)))

(macro (push value a) (with a temps (cons value (.temps a))))
(macro (pop a) (with a temps (cdr (.temps a))))

(define return-code (code (a) (return (car a.temps) a.machine)))

; (stack . bindings), with a link for each site.
(define (spill sites locals stack bindings)
  (if sites
      (let ((site (car sites)) ((stack . bindings) (spill (cdr sites) (cdr locals) stack bindings)))
        (if (= site.role lexical-role)
            (cons (cons site stack (list (binding-in bindings site.detail)))
                  (rebind bindings site.detail (list (car locals))))
            (cons (cons site stack (list (car locals))) bindings)))
      (cons stack bindings)))

(define (spilt site locals m)
  (let (((stack . bindings) (spill site.around locals m.stack m.bindings))) (with m stack stack bindings bindings)))

; Runs code in the activation whose links for these sites are on top.
(define (reenter code sites epoch temps m)
  (loop take-back ((sites sites) (locals nil) (stack m.stack) (bindings m.bindings))
    (cond ((not sites)
           (apply code temps (reverse locals) (not (equal? epoch m.epoch)) (with m stack stack bindings bindings)))
          ((role? stack lexical-role)
           (let ((value (car (binding-in bindings stack.site.detail))))
             (take-back (cdr sites) (cons value locals) stack.parent (rebind bindings stack.site.detail stack.saved))))
          (else (take-back (cdr sites) (cons stack.saved locals) stack.parent bindings)))))

(define resume-code
  (code (link value m)
    (reenter link.site.next link.site.around link.site.site-epoch
             (cons value (if (role? link prog-role) (cdr link.saved) link.saved))
             m)))

; Suspends the code. The value of (action machine) goes to the site.
(define (step-out site action a)
  (within (lambda (m) (push-link site a.temps (spilt site a.locals m))) (with-stack action a.machine)))

; Passes on the suspension of a call that the code has made.
(define (leave-call site args temps locals suspension)
  (within (lambda (m) (push-call site args temps (spilt site locals m))) suspension))

; The suspension of a call that has yet to begin.
(define (postponed procedure args m) (with-stack (lambda (m) (m.on-enter procedure args m)) m))

; The pointer to an item of a list.
(define (item-pointer earlier) (if earlier (cons nil (item-pointer (cdr earlier))) (cons t nil)))
