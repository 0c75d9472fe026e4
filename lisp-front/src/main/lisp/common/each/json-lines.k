; Where a JSON record ends. A line is good or bad as a whole, and a broken value is one bad record however many lines
; it has. No parser can say where a broken value ends, so that is judged by its brackets and its indentation.

; No judgement waits for more bytes than this, so an endless line of values is still read in flat memory.
(define json-look-ahead 1048576)

(macro (past-empty-lines text progress job)
  (if (and text (or (member? (car text) " \t\r\n") (comment-line? text job))) (past-idle-lines text progress job) text))

(define (past-idle-lines text progress job)
  (let ((start (drop (indentation text) text))
        (after (and (or (begins-with? "\r\n" start) (comment-line? start job)) (past-line start progress.all-arrived))))
    (if (and after text) (past-idle-lines (car after) progress job) text)))

; A list of what follows a value's record, if the rest of its line is known to be sound.
(macro (past-json-record end progress)
  (if (and end (equal? (car end) #\newline)) (list (drop 1 end)) (past-sound-line end progress)))

(define (past-sound-line end progress)
  (let ((rest (drop (indentation end) end)))
    (cond ((at-line-end? rest) (past-line-end rest progress.all-arrived))
          ((and progress.sound-until (<= progress.sound-until (length end))) (list rest)))))

; The text begins with a value that is malformed, or has more after it on its line, or has not all arrived.
(define (take-doubtful-json text nr progress m)
  (let ((ended progress.all-arrived)
        (first (past-json-blanks text))
        (wait (lambda () (take-no-more nil text nr nil progress m)))
        (sound (lambda (end) (take-records text nr (with progress sound-until (length end)) m))))
    (loop next ((start first) (first-end nil))
      (match (and (not (comment-line? first progress.progress-job)) (read-json start ended))
        (nil (wait))
        ((nil cause . offset)
         (let ((after (past-broken-value start (indentation text) ended))
               (size (and after (- (length start) (length (car after))))))
           (if after
               (refuse-malformed (json-cause (if (< offset size) cause "the value is cut short")
                                             (+ (- (length text) (length start))
                                                (if (< offset size) offset (length (chomp size start))))
                                             text)
                                 text (car after) nr progress m)
               (wait))))
        ((_ _ . end)
         (let ((rest (drop (indentation end) end)) (first-end (or first-end (length end))))
           (cond ((< json-look-ahead (- first-end (length end))) (sound end))
                 ((not (at-line-end? rest)) (next rest first-end))
                 ((past-line-end rest ended) (sound end))
                 (else (wait)))))))))

(define (json-cause cause offset text)
  (let ((lines (count-within #\newline offset text)))
    (concat "malformed JSON: " cause
            (if (= lines 0)
                (append ", at character " (integer->string (+ (utf8-length (take offset text)) 1)))
                (concat ", " (counted lines "line") " further on"))
            (comment-hint (list text)))))

; Each `past-` function below gives a list of what follows the broken value, or nil if more must come first.
(define (past-broken-value text margin ended)
  (let ((after (past-line text ended))
        ((open . last) (brackets-after (first-line text) nil))
        (second (and after open (past-blank-lines (car after) ended))))
    (cond ((not (and after open)) after)
          ((not second) nil)
          ((and (< margin (indentation (car second)))
                (or (member? last "[{,:") (not (whole-value? (line-content (car second))))))
           (past-indented-parts (car after) margin ended))
          (else (past-flat-parts (car after) open last (equal? (line-content text) "[") ended)))))

(define (past-blank-lines text ended)
  (let ((after (past-line text ended)))
    (and after (if (and text (blank-line? text)) (past-blank-lines (car after) ended) (list text)))))

(define (line-content text) (trimmed (first-line text)))

(define (whole-value? line)
  (let ((outcome (read-json line t))) (and outcome (car outcome) (not (cddr outcome)))))

(define (begins-record? line) (or (begins-with? "[{" line) (whole-value? line)))
(define (too-far? end text) (< json-look-ahead (- (length end) (length text))))

; Damage to a quote can hide a bracket, so where there is indentation it is the better guide. `end` follows the last
; line that is sure to belong.
(define (past-indented-parts text margin ended)
  (loop next ((text text) (end text))
    (let ((after (past-line text ended)) (line (line-content text)))
      (cond ((not after) nil)
            ((or (not text) (too-far? end text)) (list end))
            ((not line) (next (car after) end))
            ((< margin (indentation text)) (next (car after) (car after)))
            ((begins-record? line) (list end))
            ((not (begins-with? "]}" line)) (next (car after) end))
            ((member? (cdr (brackets-after line nil)) "[{") (next (car after) (car after)))
            (else after)))))

; Lines that are all cut short would each be looked at again for every one before.
(define most-unclosed-lines 16)

; With no indentation, a line may be a part or the next record. It is a part if it or a later line could be nothing
; else. The value has ended if a record begins where no part could. In a list, a comma may be what is missing.
(define (past-flat-parts text open last is-list ended)
  (loop next ((text text) (end text) (open open) (last last) (is-spread nil) (unclosed 0))
    (let ((after (past-line text ended)) (line (line-content text)))
      (cond ((not after) nil)
            ((or (not text) (too-far? end text)) (list end))
            ((not line) (next (car after) end open last is-spread unclosed))
            (else
             (let (((left-open . own-last) (brackets-after line nil))
                   (in-array (equal? (car open) #\[))
                   (has-room (or (equal? last #\:) (and in-array (member? last "[,"))))
                   (is-part (or (begins-with? "]}," line)
                                (begins-member? line)
                                (and (not left-open) (equal? own-last #\,))
                                (and has-room (or is-spread (member? line '("[" "{"))))))
                   (unclosed (if left-open (+ unclosed 1) unclosed))
                   (open (car (brackets-after line open))))
               (cond ((and (not is-part)
                           (not has-room)
                           (not (and in-array (or is-spread is-list)))
                           (begins-record? line))
                      (list end))
                     ((not open) after)
                     (else (next (car after)
                                 (if (or is-part (and left-open (< most-unclosed-lines unclosed))) (car after) end)
                                 open own-last (or is-spread is-part) unclosed)))))))))

(define (begins-member? line)
  (let ((rest (and (begins-with? "\"" line) (past-string (drop 1 line)))))
    (begins-with? ":" (drop (indentation rest) rest))))

; (open . last): the brackets that are open after a line, innermost first, and its last character but for blanks.
; That is a quote if the line ends inside a string.
(define (brackets-after line open)
  (loop next ((text line) (open open) (last nil))
    (let ((size (span-until "[]{}\"" text))
          (rest (drop size text))
          (plain (and (not rest) (trimmed text))))
      (cond ((not rest) (cons open (if plain (car (reverse plain)) last)))
            ((equal? (car rest) #\") (next (past-string (drop 1 rest)) open #\"))
            ((member? (car rest) "[{") (next (drop 1 rest) (cons (car rest) open) (car rest)))
            (else (next (drop 1 rest) (drop 1 open) (car rest)))))))

(define (past-string text)
  (let ((rest (drop (span-until "\"\\" text) text)))
    (if (and rest (equal? (car rest) #\\)) (past-string (drop 2 rest)) (drop 1 rest))))
