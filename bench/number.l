; Numbers the lines of standard input.
(prog (line n)
      (setq n 0)
 next (cond ((eq (setq line (readline)) 'eof) (return nil)))
      (print (setq n (add1 n)))
      (patom (concat '": " line))
      (terpr)
      (go next))
