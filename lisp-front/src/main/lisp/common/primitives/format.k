; The scanning of control strings for `format`, which a filter does once for each line of its output.

(include "format-plainly.k")

; A list of strings and of directives, which are the records of library/format/syntax.lisp. Nothing is
; refused here: a directive's letter may be any character, or nil if the string ends inside it.
(define (return-control-pieces control m)
  (loop next ((text (string-text control m)) (index 0) (pieces nil) (m m))
    (let ((size (span-until "~" text)))
      (cond ((not text) (return-list (reverse pieces) m))
            ((< 0 size)
             (let ((literal (take size text)) ((m . string) (return-string literal m)))
               (next (drop size text) (+ index (utf8-length literal)) (cons string pieces) m)))
            (else
             (let (((parameters after . at-modifiers) (scan-parameters (drop 1 text) (+ index 1) nil))
                   ((colon at rest . at-letter) (scan-modifiers after at-modifiers nil nil))
                   ((code . rest) (if rest (first-character rest) (list nil)))
                   (letter (and code (character (if (and (< 96 code) (< code 123)) (- code 32) code))))
                   (blanks (if (and code (= code 10) (not colon)) (span-while blank-characters rest) 0))
                   ((parameters . m) (list-from-reversed parameters nil m))
                   ((m . directive)
                    (return-object record-kind
                                   (list (private "DIRECTIVE") letter parameters colon at control
                                         (if letter at-letter index))
                                   m)))
               (next (drop blanks rest) (+ (+ at-letter 1) blanks) (cons directive pieces) m)))))))

; (parameters rest . index), with the last parameter first.
(define (scan-parameters text index earlier)
  (let (((parameter rest . size) (scan-parameter text)) (index (+ index size)))
    (cond ((= (span-while "," rest) 0) (cons (if parameter (cons parameter earlier) earlier) rest index))
          (else (scan-parameters (drop 1 rest) (+ index 1) (cons parameter earlier))))))

; (parameter rest . characters taken)
(define (scan-parameter text)
  (let ((sign (min 1 (span-while "+-" text))) (digits (span-while "0123456789" (drop sign text))))
    (cond ((< 0 digits)
           (let ((size (+ sign digits))) (cons (radix->integer (take size text) 10) (drop size text) size)))
          ((< 0 (span-while "vV" text)) (cons (private "FROM-ARGUMENT") (drop 1 text) 1))
          ((< 0 (span-while "#" text)) (cons (private "ARGUMENT-COUNT") (drop 1 text) 1))
          ((= (span-while "'" text) 0) (cons nil text 0))
          ((drop 1 text) (let (((code . rest) (first-character (drop 1 text)))) (cons (character code) rest 2)))
          (else (cons nil nil 1)))))

; (colon at rest . index)
(define (scan-modifiers text index colon at)
  (cond ((and (not colon) (< 0 (span-while ":" text))) (scan-modifiers (drop 1 text) (+ index 1) true at))
        ((and (not at) (< 0 (span-while "@" text))) (scan-modifiers (drop 1 text) (+ index 1) colon true))
        (else (cons colon at text index))))

(define format-primitives
  (list
   (effect "%CONTROL-PIECES" (control) m (return-control-pieces control m))
   (effect "%FORMAT-PLAINLY" (control arguments) m
     (if (string? control) (return-plainly-formatted (string-text control m) arguments m) (return nil m)))))
