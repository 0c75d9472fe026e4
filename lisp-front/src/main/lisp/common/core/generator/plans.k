; What the generator knows of the place that it is compiling, and the small pieces of code that follow from that.
;
; Generated code takes (stack machine) and gives a result. The stack is a list of the function's variables and of
; the values that wait to be used. Its layout is known at every point, so the virtual machine's compiler keeps
; it in registers. A call saves it in a link only when it is suspended.

(record plan
  (layout       ; for each slot, newest first: a level, or nil
   free)        ; the levels of what the function has captured
  (celled       ; the levels of the variables that are cells
   guards)      ; see unwinding.k
  (targets      ; (level . target) for the blocks and tagbodies of this function
   (own         ; (signature . id), with the id of a global function
    plan-root)))

; Where a value goes. `onward` is code for the stack with the value pushed.
(record destination
  wants         ; 'one value, 'all of a bundle, or 'return for the function's own
  onward)

(define (to-one next) (cons 'one next))
(define to-caller (cons 'return (code ((value . _) m) (return value m))))

(define (depth-of plan) (length plan.layout))
(define (holding names plan) (with plan layout (append names plan.layout)))
(define (one-more plan) (with plan layout (cons nil plan.layout)))

(define (tail-pointer count) (if (= count 0) t (cons nil (tail-pointer (- count 1)))))

(define (pointer-to level levels)
  (cond ((not levels) nil)
        ((equal? level (car levels)) (cons t nil))
        (else (let ((further (pointer-to level (cdr levels)))) (and further (cons nil further))))))

; Code that drops slots from under the top one, and goes on.
(define (sliding count next)
  (if (= count 0)
      next
      (let ((below (tail-pointer count)))
        (code ((value . stack) m) (apply next (cons value (part-at below stack)) m)))))

(define (past count to) (if (equal? to.wants 'return) to (cons to.wants (sliding count to.onward))))
(define (discarding next) (cons 'all (code ((_ . stack) m) (apply next stack m))))

; Code for a value that may be a bundle.
(define (taking-bundle to)
  (if (equal? to.wants 'one) (code ((value . stack) m) (apply to.onward (cons (first-value value) stack) m)) to.onward))

; Code that takes the stack to a level's own slot, or to what the function captured.
(define (slot-reader level plan)
  (let ((pointer (pointer-to level plan.layout)))
    (if pointer
        (field-code pointer)
        (let ((self (pointer-to (.self-level (car plan.own)) plan.layout)) (place (pointer-to level plan.free)))
          (code (stack) (part-at place (.captured (part-at self stack))))))))

; Code that takes (stack machine) to a list, from code for each item.
(define (listing readers)
  (fold (lambda (later read) (code (s) (cons (apply read s) (apply later s)))) (const (code (_) nil))
        (reverse readers)))

; A slot that holds code, which the sweep must not take for a value.
(macro (code-slot x) (cons (const (list closure-kind)) x))
