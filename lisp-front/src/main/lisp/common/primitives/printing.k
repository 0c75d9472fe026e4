; What the printer does to whole strings at once.

(define (escaped-text text delimiter)
  (loop next ((text text) (done nil))
    (let ((size (span-until (if (= delimiter 34) "\"\\" "|\\") text)) (after (drop size text)))
      (if after
          (next (drop 1 after) (cons (list #\\ (car after)) (take size text) done))
          (string-concat (reverse (cons text done)))))))

(define printing-primitives
  (list
   ; The delimiter is a double quote or a bar.
   (effect "%ESCAPED" (string delimiter) m (return-string (escaped-text (string-text string m) (id-of delimiter)) m))
   (pure "%NEEDS-BARS-P" (name) m (truth (needs-bars? (string-text name m))))
   (effect "%CHARACTER-NAME" (c) m
     (let ((name (character-name (id-of c)))) (if name (return-string name m) (return nil m))))))
