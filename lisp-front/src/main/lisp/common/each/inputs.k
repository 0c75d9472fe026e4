; Reads a job's inputs through the driver, a block at a time, and hands their text to records.k.

(define byte-order-mark "\xef\xbb\xbf")

(define longest-record 268435456)

; A name of nil is port nil. In the mode 'records, the driver takes "-" for standard input, and decodes gzip and UTF-16.
(define (read-inputs names nr progress m)
  (if names
      (let (((name . others) names)
            (port (if name m.next-port terminal))
            (progress (with progress input-name (or name "-") mark-line 1 mark-nr nr first-nr nr
                                 all-arrived nil table-columns nil))
            (then
             (lambda (nr progress m) (ask (list 'close port) (lambda (_ m) (read-inputs others nr progress m)) m))))
        (if name
            (ask-or-halt (list 'open port (records-mode progress.progress-job) name)
                         (lambda (_ m) (begin-input port nr progress then m))
                         (with m next-port (+ port 1)))
            (begin-input port nr progress (lambda (nr progress m) (end-job nr progress m)) m)))
      (end-job nr progress m)))

(define (records-mode job) (append 'records (and job.encoding (cons #\: job.encoding))))

(define (begin-input port nr progress then m)
  (loop more ((text nil) (progress progress) (m m))
    (read-block port text progress
      (lambda (arrived progress m)
        (let ((job progress.progress-job)
              (text (if (equal? (take 3 arrived) byte-order-mark) (drop 3 arrived) arrived))
              (encoding (undecoded text))
              (has-start (or progress.all-arrived (drop 3 arrived) (member? #\newline arrived)))
              (heading (if (tabular? job.input-format) (find-header job text progress.all-arrived) (cons nil text))))
          (cond ((not has-start) (more arrived progress m))
                (encoding (halt-job (concat progress.input-name ":1: the input is " encoding) m))
                ((not heading) (more arrived progress m))
                ((and (car heading) (.header-error (car heading)))
                 (halt-job (concat progress.input-name ":" (.header-error (car heading))) m))
                (else
                 (let (((columns . rest) heading)
                       (progress (marked-at rest nr (with (with-columns columns progress) mark-text text))))
                   (warn-of-input (and columns columns.header-warnings) progress
                                  (lambda (m) (read-records port rest nr nil progress then m))
                                  m))))))
      m)))

(define (warn-of-input warnings progress then m)
  (tell (and (not m.no-warnings) (map (lambda (words) (concat progress.input-name ":" words)) warnings)) then m))

(define (with-columns columns progress)
  (let ((earlier progress.earlier-columns) (matched (and columns (matched-to earlier columns))))
    (with progress table-columns matched
                 earlier-columns (if (and columns (not (member? matched.plain-headings (map shape-of earlier))))
                                     (cons matched earlier)
                                     earlier))))

; What a text is, if it is plainly not one that can be read.
(define (undecoded text)
  (match (take 4 text)
    ((#\x1f #\x8b . _) "compressed with gzip, and has not been expanded; pass it through gunzip")
    ((#\xff #\xfe . _) "UTF-16 or UTF-32, and has not been decoded; pass it through iconv")
    ((#\xfe #\xff . _) "UTF-16, and has not been decoded; pass it through iconv")
    ("\x00\x00\xfe\xff" "UTF-32; pass it through iconv")
    ("PK\x03\x04" "a zip archive or a workbook; unpack it, or save it as CSV")
    ("\x28\xb5\x2f\xfd" "compressed with zstd; pass it through unzstd")
    ("\xfd7zX" "compressed with xz; pass it through unxz")
    (_ nil)))

; Calls (then nr progress machine) at the end of the input. `last` is the last line of a table so far.
(define (read-records port text nr last progress then m)
  (let ((columns progress.table-columns)
        (last (or (and columns (last-line text)) last))
        (when-used
         (lambda (leftover nr progress m)
           (send-skips (marked-at leftover nr progress)
                        (lambda (progress m)
                          (if progress.all-arrived
                              (warn-of-input (and columns (total-warnings last columns progress.progress-job)) progress
                                             (lambda (m) (then nr progress m))
                                             m)
                              (read-block port leftover progress
                                          (lambda (text progress m) (read-records port text nr last progress then m))
                                          (swept-if-due m))))
                        m)))
        (progress (with progress mark-text text when-used when-used)))
    (if progress.progress-job.in-parallel (take-in-parallel text nr progress m) (take-records text nr progress m))))

; A record of up to this size is looked at again whenever more has come. A longer one waits to double, or for a pause.
(define short-record 65536)

; Calls (then text progress machine) with the leftover and what follows it. The last line is given an end if it has
; none.
(define (read-block port leftover progress then m)
  (loop gather ((pieces (list leftover)) (size (length leftover)) (m m))
    (ask-or-halt (list 'flush terminal)
      (lambda (_ m)
        (ask-at progress (list 'read port nil nil nil)
          (lambda ((ok . block) m)
            (let ((count (length block))
                  (size (+ size count))
                  (whole (lambda (last) (string-concat (reverse (cons last pieces))))))
              (cond ((not ok) (halt-job (unreadable-input block (whole nil) progress) m))
                    ((not block) (then (with-last-end (whole nil) progress) (with progress all-arrived t) m))
                    ((< longest-record (- size count))
                     (halt-job (concat progress.input-name ":" (integer->string progress.mark-line)
                                       ": a record may have 256 MB") m))
                    ((= size count) (then block progress m))
                    ((and (not (cdr pieces)) (< (- size count) short-record) (needs-no-copy? progress))
                     (then (append (string-concat pieces) block) progress m))
                    ((or (< (- size count) short-record)
                         (and (< count (const (quotient short-record 2))) (< (line-size block) count))
                         (< (min (* 2 (length leftover)) longest-record) size))
                     (then (whole block) progress m))
                    (else (gather (cons block pieces) size m)))))
          m))
      m)))

(define (unreadable-input reason unused progress)
  (let ((line (+ progress.mark-line (count-within (line-ender progress) (length unused) unused))))
    (concat "espalier: " reason ", at line " (integer->string line))))

; The jet that cuts lines takes a text in two runs.
(define (needs-no-copy? progress)
  (and (equal? progress.progress-job.input-format 'text) (not progress.progress-job.in-parallel)))

; A whole text that has CR but no LF has the line ends of an old Macintosh.
(define (with-last-end text progress)
  (cond ((not (open-line? text)) text)
        ((and (= progress.mark-line 1) (equal? progress.progress-job.input-format 'text)
              (member? #\return text) (not (member? #\newline text)))
         (with-last-end (string-concat (list (map (lambda (c) (if (equal? c #\return) #\newline c)) text)))
                        progress))
        (else (string-concat (list text "\n")))))

(define (open-line? text) (and text (not (equal? (drop (- (length text) 1) text) "\n"))))

; The progress, with its mark moved on to a later part of the same text.
(define (marked-at text nr progress)
  (let ((job progress.progress-job)
        (count (lambda (ender) (count-within ender (- (length progress.mark-text) (length text)) progress.mark-text)))
        (lines (if (and (equal? job.input-format 'text) (not job.comment-mark))
                   (- nr progress.mark-nr)
                   (count (line-ender progress)))))
    (with progress mark-text text mark-nr nr
                 mark-line (+ progress.mark-line
                              (if (and (= lines 0) (equal? job.input-format 'json)) (count #\return) lines)))))

(define (line-ender progress) (if progress.table-columns progress.table-columns.row-ender #\newline))

; Hands the driver what has gathered about bad records, and calls (then progress machine).
(define (send-skips progress then m)
  (let ((skips progress.skips)
        (sent (lambda (_ m) (then (with progress skips (with skips unsent-reports nil unsent-rejects nil)) m))))
    (utter diagnostics (reverse skips.unsent-reports)
           (lambda (m)
             (if skips.unsent-rejects
                 (ask-or-halt (cons 'write skips.rejects-port (reverse skips.unsent-rejects))
                              (lambda (_ m) (ask-or-halt (list 'flush skips.rejects-port) sent m))
                              m)
                 (sent nil m)))
           m)))
