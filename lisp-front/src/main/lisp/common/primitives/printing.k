; What the printer and `format` do to whole strings at once.

(define (escaped-text text delimiter)
  (loop next ((text text) (done nil))
    (let ((size (span-until (if (= delimiter 34) "\"\\" "|\\") text)) (after (drop size text)))
      (if after
          (next (drop 1 after) (cons (list #\\ (car after)) (take size text) done))
          (string-concat (reverse (cons text done)))))))

; (text), or nil unless x is a simple string, a character or a number.
(define (plain-text x m)
  (cond ((or (kind? x string-kind) (kind? x character-kind)) (list (written-text x m)))
        ((or (integer? x) (kind? x float-kind) (kind? x ratio-kind)) (list (numeral-text x)))))

; The quick case of `format`, for a control string that has only ~A, ~D and ~% without parameters, and
; arguments with a plain text. For any other it gives nil.
(define (return-plainly-formatted control arguments m)
  (loop next ((control control) (arguments arguments) (done nil))
    (let ((size (span-until "~" control)) (after (drop size control)))
      (if after
          (let ((done (if (= size 0) done (cons (take size control) done))) (letter (drop 1 after)))
            (cond ((not letter) (return nil m))
                  ((equal? (car letter) #\%) (next (drop 1 letter) arguments (cons "\n" done)))
                  (else
                   (let ((text (and arguments (< 0 (span-while "aAdD" letter)) (plain-text (head arguments m) m))))
                     (if text (next (drop 1 letter) (tail arguments m) (cons (car text) done)) (return nil m))))))
          (return-string (string-concat (reverse (cons control done))) m)))))

(define printing-primitives
  (list
   ; The delimiter is a double quote or a bar.
   (effect "%ESCAPED" (string delimiter) m (return-string (escaped-text (string-text string m) (id-of delimiter)) m))
   (pure "%NEEDS-BARS-P" (name) m (truth (needs-bars? (string-text name m))))
   (effect "%CHARACTER-NAME" (c) m (let ((name (character-name (id-of c)))) (if name (return-string name m) (return nil m))))
   (effect "%FORMAT-PLAINLY" (control arguments) m
     (if (kind? control string-kind) (return-plainly-formatted (string-text control m) arguments m) (return nil m)))))
