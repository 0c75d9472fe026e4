;;; Numbers from text, and integers in a radix.

(defun integer-in-radix (integer radix) (%integer-in-radix integer radix))

(defun numeral-blank-p (character)
  (case character ((#\Space #\Tab #\Newline #\Return #\Page) t)))

(defun skip-numeral-blanks (string start end)
  (if (and (< start end) (numeral-blank-p (char string start))) (skip-numeral-blanks string (1+ start) end) start))

(defun skip-numeral-digits (string start end radix)
  (if (and (< start end) (digit-char-p (char string start) radix))
      (skip-numeral-digits string (1+ start) end radix)
      start))

(defun parse-integer (string &key (start 0) end (radix 10) junk-allowed)
  (unless (stringp string) (wrong-type string 'string))
  (unless (and (integerp radix) (<= 2 radix 36)) (wrong-type radix '(integer 2 36)))
  (let* ((text (if (or end (not (eql start 0))) (subseq string start end) string))
         (size (length text))
         (whole (%digits-to-integer text radix)))
    (if whole
        (values whole (+ start size))
        (let* ((sign (skip-numeral-blanks text 0 size))
               (digits (if (and (< sign size) (case (char text sign) ((#\+ #\-) t))) (1+ sign) sign))
               (after (skip-numeral-digits text digits size radix))
               (integer (%digits-to-integer (subseq text sign after) radix)))
          (cond (junk-allowed (values integer (+ start after)))
                ((and integer (= (skip-numeral-blanks text after size) size)) (values integer (+ start size)))
                (t (fail 'parse-error "~s is not an integer" text)))))))

(defun parse-number (text)
  (unless (stringp text) (wrong-type text 'string))
  (or (%decimal text)
      (%decimal (string-trim '(#\Space #\Tab #\Newline #\Return #\Page) text))
      (fail 'parse-error "~s is not a number" text)))

(export-function parse-number)
