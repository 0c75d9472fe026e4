; prog, go and return. An exit to a prog in the same function is compiled; any other searches the
; stack when it runs.
;
; Code cannot contain itself, so the statements from the first label on are a loop of the virtual
; machine, which has itself as one more item of a.locals. It begins by choosing a label, so any backward
; jump is a plain tail call. The prog's own item has each label's way into that loop.

(record exit
  leave       ; code that takes this item out of a.locals
  after       ; for a prog, the code that takes its value; otherwise nil
  labels
  ahead)      ; (label . code) for the labels after this point

(define label-site (make site role label-role))

(define (prog-rule _ form unit next)
  (let ((variables (variable-list (operand form unit) unit.state))
        (statements (other-cells (operand-cells form unit))))
    (cond ((not variables) (compile-failure "bad arg to special subr" form unit next))
          ((not (all-mentioned? (car variables) unit)) (compile-as-deferred form unit next))
          (else
           (let ((bind (compile-binding (car variables) unit
                                        (lambda (unit next) (compile-prog-body statements unit next))
                                        next)))
             (code (a) (apply bind nil a)))))))

(define (compile-prog-body cells unit next)
  (let (((_ body . labels) (compile-statements cells unit next)))
    (code (a) (apply body (with a temps nil locals (cons (cons labels a.temps) a.locals))))))

; (site code . labels)
(define (compile-statements cells unit next)
  (let ((m unit.state)
        (site (site-in unit prog-role (cons cells unit.enclosing) nil next))
        (after (code (a) (apply next (with a temps (cons (car a.temps) (cdar a.locals)) locals (cdr a.locals)))))
        (labels (filter (lambda (x) (not (pair? x))) (heads cells m)))
        (exit (make exit leave drop-local after after labels labels))
        (end (compile-constant nil after)))
    (loop back ((cells (reverse cells)) (run nil) (onward (code (a) (apply end (apply drop-local a)))) (ahead nil))
      (cond ((not cells)
             (let ((entries (and ahead (loop-entries ahead))))
               (cons site (compile-run run (inside site (with exit ahead entries) unit) (if entries (cdar entries) end))
                     entries)))
            ((pair? (head (car cells) m)) (back (cdr cells) (cons (car cells) run) onward ahead))
            (else
             (let ((in-loop (inside label-site (with exit after nil ahead ahead) (inside site exit unit)))
                   (target (compile-run run in-loop onward)))
               (back (cdr cells) nil target (cons (cons (head (car cells) m) target) ahead))))))))

(define (compile-run cells unit next)
  (fold (lambda (next cell) (compile-statement cell unit next)) next (reverse cells)))

; (label . code) for each (label . target). The loop takes a list with an item for each earlier label.
(define (loop-entries targets)
  (let ((((_ . last) . others) (reverse targets))
        (choose (fold (lambda (later (_ . target))
                        (code (earlier a) (if earlier (apply later (cdr earlier) a) (apply target a))))
                      (code (_ a) (apply last a))
                      others))
        (whole (refer-code (code (self earlier a) (apply choose earlier (with a locals (cons self a.locals)))))))
    (loop next ((targets targets) (earlier nil))
      (and targets
           (cons (cons (caar targets) (code (a) (apply whole earlier a))) (next (cdr targets) (cons nil earlier)))))))

; Code that leaves items down to the first for which (arrive unit) gives code; nil if none does.
(define (compile-exit unit arrive)
  (and unit.exits
       (or (arrive unit)
           (let ((further (compile-exit (with unit sites (cdr unit.sites) exits (cdr unit.exits)) arrive))
                 (leave (.leave (car unit.exits))))
             (and further (code (a) (apply further (apply leave a))))))))

(define (return-rule _ form unit next)
  (let ((cells (operand-cells form unit))
        (leave (compile-exit unit (lambda (unit) (.after (car unit.exits))))))
    (if (and leave (not (other-cells cells)))
        (compile-form (first-cell cells) unit leave)
        (compile-call form unit next))))

(define (go-rule _ form unit next)
  (let ((label (operand form unit))
        (cell (first-cell (operand-cells form unit)))
        (search (compile-known-call go-procedure (list cell) form unit next)))
    (if (pair? label)
        (compile-form cell unit search)
        (or (compile-exit unit (lambda (unit) (compile-jump label unit)))
            (compile-constant label search)))))

; Of two labels with one name, the first counts.
(define (compile-jump label unit)
  (let ((exit (car unit.exits)))
    (loop search ((labels exit.labels) (earlier nil))
      (cond ((not labels) nil)
            ((not (eq? (car labels) label)) (search (cdr labels) (cons nil earlier)))
            ((<= (length labels) (length exit.ahead))
             (let ((target (label-code label exit.ahead))) (code (a) (apply target (with a temps nil)))))
            (else
             (compile-backward (code (a) (meta (cons (car a.locals) earlier (with a temps nil locals (cdr a.locals)))))
                               unit))))))

(define (compile-backward jump unit)
  (let ((site (site-in unit plain-role nil (cdr unit.enclosing) jump)))
    (code (a) (if a.machine.fuel (apply jump (with a machine (spend a.machine))) (pause-at site a)))))

(define (pause-at site a) (step-out site (lambda (m) (m.on-pause nil (lambda (m) (return nil m)) m)) a))

(define (label-code label labels)
  (let ((found (find (lambda ((name . _)) (eq? name label)) labels))) (and found (cdr found))))

(define go-procedure
  (make procedure identity (list code-kind)
                  entry (code ((label . _) m) (with-stack (lambda (m) (go-through-calls label m)) m))))

(define (go-through-calls label m)
  (let ((count (distance (lambda (link) (and (role? link prog-role) (label-code label (car link.saved)))) m)))
    (if count (strip count nil (lambda (m) (go-to label (refreshed label m))) m) (no-prog m))))

; The prog's link is on top.
(define (go-to label m)
  (let ((site m.stack.site))
    (reenter (label-code label (car m.stack.saved)) (cons site site.around) site.site-epoch nil m)))

; A loop may run for ever, so a prog that is out of date is compiled again, as a form of its own.
; The old link stays below the new, unless it would only pass the value on.
(define (refreshed label m)
  (let ((link m.stack) (old link.site) ((cells . enclosing) old.detail))
    (if (equal? old.site-epoch m.epoch)
        m
        (let ((m (watch-function (car cells) m))
              ((site _ . labels)
               (compile-statements cells (with (new-unit old.site-root m) enclosing enclosing) return-code))
              (below (with m stack link.parent)))
          (cond ((not (label-code label labels)) m)
                ((or old.around (not (equal? old.next return-code)))
                 (push-link site (list labels) (push-link (with old role plain-role) (cdr link.saved) below)))
                (else (push-link site (list labels) below)))))))

(define (return-from-prog value m)
  (let ((count (distance (lambda (link) (role? link prog-role)) m)))
    (if count (strip count (list value) (lambda (m) (return value m)) m) (no-prog m))))
