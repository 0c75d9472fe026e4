; Reads a job's inputs through the driver, a block at a time, and hands their text to records.k.

(define byte-order-mark "\xef\xbb\xbf")

(define longest-record 268435456)

; A name of nil is port nil. In the mode 'records, the driver takes "-" for standard input, and decodes gzip and UTF-16.
(define (read-inputs names nr course m)
  (if names
      (let (((name . others) names)
            (port (if name m.next-port terminal))
            (course (with course input-name (or name "-") mark-line 1 mark-nr nr first-nr nr
                                 all-arrived nil table-columns nil))
            (then (lambda (nr course m) (ask (list 'close port) (lambda (_ m) (read-inputs others nr course m)) m))))
        (if name
            (ask-or-halt (list 'open port (records-mode course.course-job) name)
                         (lambda (_ m) (begin-input port nr course then m))
                         (with m next-port (+ port 1)))
            (begin-input port nr course (lambda (nr course m) (end-job nr course m)) m)))
      (end-job nr course m)))

(define (records-mode job) (append 'records (and job.encoding (cons #\: job.encoding))))

(define (begin-input port nr course then m)
  (loop more ((text nil) (course course) (m m))
    (read-block port text course
      (lambda (arrived course m)
        (let ((job course.course-job)
              (text (if (equal? (take 3 arrived) byte-order-mark) (drop 3 arrived) arrived))
              (encoding (undecoded text))
              (has-start (or course.all-arrived (drop 3 arrived) (member? #\newline arrived)))
              (heading (if (tabular? job.input-format) (find-header job text course.all-arrived) (cons nil text))))
          (cond ((not has-start) (more arrived course m))
                (encoding (halt-job (concat course.input-name ":1: the input is " encoding) m))
                ((not heading) (more arrived course m))
                ((and (car heading) (.header-fault (car heading)))
                 (halt-job (concat course.input-name ":" (.header-fault (car heading))) m))
                (else
                 (let (((columns . rest) heading)
                       (course (marked-at rest nr (with (with-columns columns course) mark-text text))))
                   (warn-of-input (and columns columns.header-warnings) course
                                  (lambda (m) (read-records port rest nr nil course then m))
                                  m))))))
      m)))

(define (warn-of-input warnings course then m)
  (tell (and (not m.no-warnings) (map (lambda (words) (concat course.input-name ":" words)) warnings)) then m))

(define (with-columns columns course)
  (let ((earlier course.earlier-columns) (matched (and columns (matched-to earlier columns))))
    (with course table-columns matched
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

; Calls (then nr course machine) at the end of the input. `last` is the last line of a table so far.
(define (read-records port text nr last course then m)
  (let ((columns course.table-columns)
        (last (or (and columns (last-line text)) last))
        (when-used
         (lambda (leftover nr course m)
           (send-faults (marked-at leftover nr course)
                        (lambda (course m)
                          (if course.all-arrived
                              (warn-of-input (and columns (total-warnings last columns course.course-job)) course
                                             (lambda (m) (then nr course m))
                                             m)
                              (read-block port leftover course
                                          (lambda (text course m) (read-records port text nr last course then m))
                                          (if (sweep-due? m) (sweep nil m) m))))
                        m)))
        (course (with course mark-text text when-used when-used)))
    (if course.course-job.in-parallel (take-in-parallel text nr course m) (take-records text nr course m))))

; A record of up to this size is looked at again whenever more has come. A longer one waits to double, or for a pause.
(define short-record 65536)

; Calls (then text course machine) with the leftover and what follows it. The last line is given an end if it has none.
(define (read-block port leftover course then m)
  (loop gather ((pieces (list leftover)) (size (length leftover)) (m m))
    (ask-or-halt (list 'flush terminal)
      (lambda (_ m)
        (ask-at course (list 'read port nil nil nil)
          (lambda ((ok . block) m)
            (let ((count (length block))
                  (size (+ size count))
                  (whole (lambda (last) (string-concat (reverse (cons last pieces))))))
              (cond ((not ok) (halt-job (unreadable-input block (whole nil) course) m))
                    ((not block) (then (with-last-end (whole nil) course) (with course all-arrived t) m))
                    ((< longest-record (- size count))
                     (halt-job (concat course.input-name ":" (integer->string course.mark-line) ": a record may have 256 MB") m))
                    ((= size count) (then block course m))
                    ((and (not (cdr pieces)) (< (- size count) short-record) (needs-no-copy? course)) (then (append (string-concat pieces) block) course m))
                    ((or (< (- size count) short-record)
                         (and (< count (const (quotient short-record 2))) (< (line-size block) count))
                         (< (min (* 2 (length leftover)) longest-record) size))
                     (then (whole block) course m))
                    (else (gather (cons block pieces) size m)))))
          m))
      m)))

(define (unreadable-input reason unused course)
  (let ((line (+ course.mark-line (count-within (line-ender course) (length unused) unused))))
    (concat "espalier: " reason ", at line " (integer->string line))))

; The jet that cuts lines takes a text in two runs.
(define (needs-no-copy? course) (and (equal? course.course-job.input-format 'text) (not course.course-job.in-parallel)))

; A whole text that has CR but no LF has the line ends of an old Macintosh.
(define (with-last-end text course)
  (cond ((not (open-line? text)) text)
        ((and (= course.mark-line 1) (equal? course.course-job.input-format 'text)
              (member? #\return text) (not (member? #\newline text)))
         (with-last-end (string-concat (list (map (lambda (c) (if (equal? c #\return) #\newline c)) text)))
                        course))
        (else (string-concat (list text "\n")))))

(define (open-line? text) (and text (not (equal? (drop (- (length text) 1) text) "\n"))))

; The course, with its mark moved on to a later part of the same text.
(define (marked-at text nr course)
  (let ((job course.course-job)
        (count (lambda (ender) (count-within ender (- (length course.mark-text) (length text)) course.mark-text)))
        (lines (if (and (equal? job.input-format 'text) (not job.comment-mark))
                   (- nr course.mark-nr)
                   (count (line-ender course)))))
    (with course mark-text text mark-nr nr
                 mark-line (+ course.mark-line
                              (if (and (= lines 0) (equal? job.input-format 'json)) (count #\return) lines)))))

(define (line-ender course) (if course.table-columns course.table-columns.row-ender #\newline))

; Hands the driver what has gathered about bad records, and calls (then course machine).
(define (send-faults course then m)
  (let ((faults course.faults)
        (sent (lambda (_ m) (then (with course faults (with faults unsent-reports nil unsent-rejects nil)) m))))
    (utter diagnostics (reverse faults.unsent-reports)
           (lambda (m)
             (if faults.unsent-rejects
                 (ask-or-halt (cons 'write faults.rejects-port (reverse faults.unsent-rejects))
                              (lambda (_ m) (ask-or-halt (list 'flush faults.rejects-port) sent m))
                              m)
                 (sent nil m)))
           m)))
