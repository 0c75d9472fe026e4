; The functions that are ordinary lambda lists. Their variables begin with $, since binding is
; dynamic and they evaluate the program's atoms.

(def defevq (lambda ($name $function) (putd $name $function)))

(def prin1 (lambda ($x) (print $x poport) $x))
(def terpri (lambda () (terpr poport)))
(def $patom1 (lambda ($x) (patom $x poport)))
(def chrct (lambda () (charcnt poport)))

; (pp (f g)) prints those definitions; (pp names) those in the list that `names` holds.
(def pp (nlambda ($operands) (ppevq (car $operands))))

(def ppevq
  (lambda ($names)
    (cond ((dtpr $names))
          ((dtpr (eval $names)) (setq $names (eval $names)))
          ((getd $names) (setq $names (list $names))))
    ; A built-in has no source, so what is printed finds it by its first name.
    (mapc '(lambda ($name)
             (cond ((bcd (getd $name))
                    (print (list 'putd (list 'quote $name) (list '$builtin (list 'quote ($builtin (getd $name)))))
                           poport))
                   (t (patom '"(def " poport)
                      (print $name poport)
                      (terpr poport)
                      ($prdf (getd $name) 2 1)
                      (patom rpar poport)))
             (terpr poport))
          $names)
    nil))

(def $prpr (lambda ($x) (terpr poport) ($prdf $x 1 0)))

(def $flushlist (lambda ($names) (mapc '(lambda ($name) (putd $name nil)) $names)))

(def shell (lambda () (exec sh -c "exec ${SHELL:-sh}")))

(def teco (lambda ($file) (cond ((zerop ($edit $file)) (load $file)))))

(def tecf (nlambda ($operands) (tecfevq (car $operands))))

(def tecfevq
  (lambda ($names)
    (let (($file ($temporary)))
      (let ((poport (outfile $file)))
        (ppevq $names)
        (close poport))
      (teco $file)
      ($remove $file))))

(def unprotocol
  (lambda ($show)
    (let (($file ($unprotocol)))
      (cond ((and $file $show)
             (prog ($port $c)
                   (setq $port (infile $file))
              next (setq $c (readc $port))
                   (cond ((eq $c 'eof) (close $port))
                         (t (patom $c) (go next))))
             ($remove $file))))))
