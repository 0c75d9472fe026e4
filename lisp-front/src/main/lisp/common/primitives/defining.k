; The macros with which the other files here define operations, which the compiler puts in line.
; The name is a symbol's, in capitals. The parameters are a pattern for the list of arguments, which
; may be dotted. In a body, `m` is the machine; see system/control/machine.k.
;
; A primitive's name begins with %. Only the library can call one, and it checks the arguments first.
; An operation with a standard name is a quick case of the library's function, for calls that have
; that many arguments. If it declines, that function is called.

(record primitive
  primitive-name
  (fewest most)     ; arguments; `most` is nil if there is no limit
  (style
   perform          ; code that takes (arguments machine)
   (first-only      ; true if it gives only the first of the function's values
    reflection)))   ; see core/programs/reflection.k

(define value-style 1)
(define outcome-style 2)
(define effect-style 3)
(define attempt-style 4)
(define waiting-style 5)

(macro (least ()) 0)
(macro (least (_ . others)) (+ 1 (least others)))
(macro (least others) 0)

(macro (exact? ()) t)
(macro (exact? (_ . others)) (exact? others))
(macro (exact? others) nil)

(macro (operation-in manner name parameters m body)
  (make primitive primitive-name name fewest (least parameters) most (and (exact? parameters) (least parameters))
                  style manner perform (code (parameters m) body)))

; The body gives a value, and has no effect. Use `truth` for t or nil.
(macro (pure name parameters m value) (operation-in value-style name parameters m value))

; The body gives (accepted value) or `declined`, and has no effect.
(macro (pure-case name parameters m outcome) (operation-in outcome-style name parameters m outcome))

; The body gives (return value m). It may make and change pairs and objects.
(macro (effect name parameters m result) (operation-in effect-style name parameters m result))

; The body gives (return value m) or `declined`.
(macro (effect-case name parameters m result) (operation-in attempt-style name parameters m result))

; The body gives any result: it may call a function, ask the driver, or give a bundle of values.
(macro (waiting name parameters m result) (operation-in waiting-style name parameters m result))

; For a quick case of a function that has more values, such as gethash. It is used only where one is wanted.
(define (for-first-value primitive) (with primitive first-only t))
