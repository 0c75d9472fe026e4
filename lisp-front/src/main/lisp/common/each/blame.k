; What is to blame for an error. Only a record's own can be skipped: any other would make every later record seem bad.
; That is told by the kind of the condition, and never by its words, which a record may have supplied.

; Gives 'filter, 'system, or nil for the record. The error's frame is on top.
(define (blame-for trouble progress m)
  (let ((condition (and (not trouble.message) m.stack.args (car m.stack.args)))
        (type (and (kind? condition record-kind) (cadr condition)))
        (slot (lambda (name) (and type (first (after-key name (cadr (object-contents condition m)) m) m))))
        (culprit (slot (private "CULPRIT"))))
    (cond ((or (member? trouble.message '("memory overflow" "i-o error"))
               (equal? type (private "JOB-ERROR"))
               (is? culprit (private "DEVICE")))
           'system)
          ; What is evaluated may have come from the record.
          ((distance (lambda (link) (frame-of? (standard "EVAL") link)) m) nil)
          ((or (and (string? culprit) (<= (id-of culprit) progress.last-constant))
               (and (is? culprit (private "CALL"))
                    (not (frame-of? (standard "APPLY") (frame-at-or-below m.stack.parent))))
               (and (member? type (const (map public-symbol '("UNDEFINED-FUNCTION" "UNBOUND-VARIABLE"))))
                    (in-source? (slot (private "NAME")) progress.progress-job m)))
           'filter))))

(define (frame-of? operator link) (and (frame? link) (is? link.site.detail operator)))

(define (in-source? name job m)
  (and (variable? name)
       (not (keyword? name))
       (let ((spelling (name-of (block-name name))))
         (or (member? spelling job.source-names) (lexicon-get (.spellings (environment-of m)) spelling)))))
