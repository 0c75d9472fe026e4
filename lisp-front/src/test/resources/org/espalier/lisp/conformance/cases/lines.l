; Lines and names are any text at all. Port nil has lines.in.

; No line is the mark of the end.
(progn (setq line (readline)) (list line (eq line 'eof) (equal line 'eof) (eq (concat line '"") 'eof)))
                                     ; => (eof nil nil t)
(list (readline) (readline))         ; => (nil "")

; A carriage return is data, unless it is asked to be part of the line's end.
(list (readline nil t) (readline nil t) (pntlen (readline)))
                                     ; => (dos "" 5)

; A name that holds a double quote.
(progn (setq name (read)) (list (pntlen name) name))
                                     ; => (12 .."say ""hi"" now")
(read)                               ; => (a .."""" . x")
(eq name '.."say ""hi"" now")        ; => t
'("a""b")                            ; => (a b)

(list (readline) (pntlen (readline nil t)) (eq (readline) 'eof))
                                     ; => ("" 5 t)

; An atom is its name, whether or not a sweep has dropped its entry.
(progn (set (concat 'pass 'ing) 1) (member 'passing (oblist)))
                                     ; => t
(progn (set (concat 'gone 1) 1) (putprop (concat 'gone 1) 1 'p) (putprop (concat 'kept 1) 2 'p) nil)
(progn (set (concat 'gone 1) nil) (rplaca (concat 'gone 1) nil) (reclaim) nil)
(list (member (concat 'gone 1) (oblist)) (member (concat 'never 1) (oblist)) (get (concat 'kept 1) 'p))
                                     ; => (nil nil 2)
(list (charcode 'A) (charcode 'é) (charcode '""))
                                     ; => (65 195 nil)
(charcode '(a))                      ; fails in charcode: bad arg to special subr
(linelength -5)                      ; fails in linelength: bad arg to special subr
(linelength 0)                       ; fails in linelength: bad arg to special subr

; A newer built-in gives way to any use that a program has for its name.
(list (getd 'charcode) (let ((charcode '(lambda (x) 'mine))) (charcode 'A)) (mapcar 'charcode '(A)))
                                     ; => (nil mine (65))

; What pp prints for a built-in gives it back.
(putd 'old-car (getd 'car))
(pp (car old-car))                   ; prints (putd (quote car) ($builtin (quote car)))
                                     ; prints (putd (quote old-car) ($builtin (quote car)))
                                     ; => nil
(progn (putd 'car '(lambda () 'mine)) (putd 'car ($builtin 'car)) (car '(1)))
                                     ; => 1
($builtin 'pp)                       ; fails in $builtin: bad arg to special subr
