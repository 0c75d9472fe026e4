;;;; destinations
(print (list (format t "a~A" 1) (format nil "b~A" 2) (format *standard-output* "c~S" 3) (format nil "") (format nil "unused" 1)))
;;;; plain directives on every kind of atom
(dolist (x (list "é" #\a 12 (expt 10 25) -1/2 1.5 'symbol :key nil '(1 "a"))) (format t "~a ~D ~s~%" x x x))
;;;; the quick case agrees with the full one, which ~0% forces
(dolist (control '("~4a" "~04d" "~100a" "~,2f" "~0,2f" "~3,2f" "~4,2f" "~9,1f" "~,17f"))
  (dolist (x (list "né" 'ab -12 2/3 0.0 -0.001 0.125 2.675 -99.995 1e15 0.1))
    (let ((quick (format nil control x)))
      (format t "[~A]" (and (string= quick (format nil (concatenate 'string control "~0%") x)) (string-right-trim " " quick)))))
  (terpri))
;;;; a function for a control string
(format t (lambda (stream x &rest others) (prin1 x stream) others) "a")
;;;; padding of ~A and ~S
(format t "[~6A][~6@A][~6S][~2A][~5,4A][~,,2A][~6,,,'*@S][~4A]" "ab" 'c "d" "long" 1 1 "e" "né")
(format t "[~:A][~:S][~4:@A][~:A]" nil nil nil '(nil))
;;;; parameters from the arguments
(format t "[~vA][~V,,,vA][~vD][~#D][~+4D]" 4 'a 3 #\. 'b nil 5 6 7)
;;;; ~D
(format t "[~5D][~5,'0D][~@D][~@D][~:D][~:@D][~,,'.,2:D][~12,'_:D][~5,'0D][~:D]" 42 42 0 -1 -1234567 1000 12345 123456 -7 100)
(format t "[~5D][~:D][~@D]" 'a 1234.5 1/2)
;;;; ~B, ~O and ~X
(format t "~B ~8,'0B ~,,' ,4:B ~O ~@O ~X ~4,'0X ~:X ~X" 5 5 1000 64 8 -255 171 (expt 2 40) '(10 11))
;;;; ~R in a radix
(format t "~2R ~36R ~3,6,'.R ~10,,,'_:@R ~vR" 5 1295 10 12345 nil 3)
;;;; ~R in English
(dolist (n (list 0 1 2 3 4 5 8 9 11 12 13 20 21 45 99 100 101 112 1000 1001 20000 -1234567 1000000003 (expt 10 65)))
  (format t "~R, ~:R~%" n n))
;;;; ~R in Roman numerals
(dolist (n '(1 4 9 14 40 90 400 1994 3999)) (format t "~@R ~:@R~%" n n))
;;;; ~P
(dolist (n '(0 1 2 1.0)) (format t "~D cat~:P, ~D fl~:@P, dog~P, pon~@P~%" n n n n))
;;;; ~C
(dolist (c '(#\a #\Space #\Newline #\Tab)) (format t "[~C][~:C][~@C][~:@C]~%" c c c c))
;;;; ~F
(dolist (x '(0.0 -0.0 0.5 0.04 0.96 1.0 9.996 10.5 -12.345 1234.5678 1e-10 1e21))
  (dolist (control '("~F" "~@F" "~1F" "~3F" "~4F" "~7F" "~,0F" "~,2F" "~4,2F" "~8,3,,,'_F" "~,1,2F" "~,,-2F" "~4,1,,'*F"))
    (format t "[~A]" (format nil control x)))
  (terpri))
;;;; ~F rounds the exact value
(format t "~{~,2F ~}~{~,0F ~}~,20F" '(2.675 1.005 0.125 0.375 0.005 0.995 0.004999) '(0.5 1.5 2.5 20.5 99.5) 0.1)
;;;; rationals are printed as single floats
(dolist (x '(0 3 -1/3 22/7 123456789/100 16777217 83233224)) (format t "~F ~,3F ~6F ~$ ~E ~,2E~%" x x x x x x))
;;;; ~E
(dolist (x '(0.0 0.5 1.0 9.996 -12.345 1234.5678 1e-10 6.02e23 5e-324))
  (dolist (control '("~E" "~@E" "~7E" "~,0E" "~,2E" "~10,2,2E" "~,2,,0E" "~,3,,2E" "~,3,,-1E" "~8,2,1,,'*E" "~10,1,,,,'_,'xE"))
    (format t "[~A]" (format nil control x)))
  (terpri))
;;;; ~$
(dolist (x '(0 0.5 -12.345 1234.5678)) (format t "[~$][~0$][~3,0$][~,4$][~,,9$][~,,9,'*@$][~,,9,'*:@$]~%" x x x x x x x))
;;;; floats that are not
(format t "[~F][~5F][~5E][~,,5$]" 'a "b" #\c :d)
;;;; lines and tildes
(format t "a~%b~2%c~0%~&~&d~2&e~0&~~~3~")
;;;; a tilde at the end of a line
(format t "a~
           b~:
  c~@
           d")
;;;; ~T
(format t "a~Tb~6Tc~6Td~6,4Te~6,0Tf~%~3@Tg~1,8@Th~%~vT|~:T|" 5)
;;;; ~*
(format t "~A ~*~A ~2:*~A ~@*~A ~3@*~A~0*~:*~A" 1 2 3 4)
(format t " ~{~A~:*~A~}" '(a b))
;;;; ~[
(dolist (n '(-1 0 1 2 3)) (format t "~[zero~;one~;two~] ~[zero~;one~:;many~]~%" n n))
(format t "~1[a~;b~] ~v[a~;b~] ~:[no~;yes~] ~:[no~;yes~] ~@[x=~A ~]~@[y=~A ~]~A" 0 nil 0 nil 2 'end)
;;;; ~#[
(dolist (items '(() (a) (a b) (a b c d))) (format t "~{~#[~;~A~;~A and ~A~:;~@{~A~#[~;, and ~:;, ~]~}~]~}.~%" items))
;;;; ~{
(format t "~{~A~}|~{~A~^, ~}|~{~A=~A ~}|~2{~A~}|~0{~A~}|~{x~}|~{x~:}|~0{x~:}|" '(1 2) '(1 2) '(a 1 b 2) '(1 2 3) '(1) nil nil nil)
(format t "~{(~{~A~^ ~})~^ ~}|~3{x~}" '((1 2) () (3)) '(1))
;;;; ~:{ and ~@{
(format t "~:{~A:~A ~}|~:{~A~^-~A ~}|~:{~A~:^, ~}|" '((a 1) (b 2 3)) '((a) (b 2)) '((a) (b)))
(format t "~2@{~A ~}~A|" 1 2 3)
(format t "~:@{~A~:^+~}|" '(1) '(2 3))
;;;; a body from the arguments
(format t "~{~}|~1@{~}~A" "~A~^-" '(1 2) "<~A>" 3 4)
;;;; ~^
(format t "a~^b~%")
(format t "~A~^ ~A~^ ~A" 1 2)
(format t "~{~A~v^ ~}|~{~A~#,1^ ~}|~{~A~1,#,2^ ~}|~[a~^b~]c" '(a 1 b 0 c) '(1 2 3) '(1 2 3 4 5) 0)
;;;; ~(
(dolist (control '("~(~A~)" "~:(~A~)" "~@(~A~)" "~:@(~A~)" "~@(~:@(~A~)~)")) (format t control " the qUICK 2nd é-fox") (terpri))
(format t "abc~(~6TX~&Y~) ~@(~R~) ~(A~^B~)C" 21)
;;;; faulty control strings and arguments
(dolist (arguments '(("~") ("~5") ("~'") ("~Q") ("~A") ("~{~A" (1)) ("~}") ("~;") ("~(~]") ("~[a" 0) ("~:[a~]" t) ("~@[a~;b~]" t)
                     ("~[a~]" x) ("~1,2%") ("~:%") ("~::A" 1) ("~-5A" 1) ("~5,0A" 1) ("~'xA" 1) ("~C" 1) ("~R" 1.5) ("~@R" 0)
                     ("~@R" 4000) ("~37R" 1) ("~2*" 1) ("~:*") ("~:^") ("~{~A~}" 5) ("~:{~A~}" (5)) ("~:F" 1.0) (5)))
  (print (handler-case (apply #'format nil arguments) (error () :refused))))
