; The built-ins that reach the world outside, each by a request to the driver, and those that change
; the Lisp's own settings.

(define (run-process request m) (demand request "i-o error" return m))

(define deepest-limit 100000000)

; The text with each (def name ...) replaced by the name's present definition, if that differs.
; Comments and everything else stay as they are. Calls (then text) unless the text is malformed.
(define (updated name text then m)
  (loop next ((input (whole-input name text)) (unchanged text) (pieces nil) (m m))
    (let (((outcome . m) (uncharged m (parse nil input m))))
      (match outcome
        (('end . _) (then (joined (cons unchanged pieces))))
        (('wrong _ . trouble) (fail-with trouble m))
        (('done after start . form)
         (unpack (keyword name written) (items-of form m)
           (let ((current (and (is? keyword (sym def)) (named? name) (definition-of name m))))
             (if (and (pair? current) (not (alike? current written m)))
                 (next after after.text
                       (cons (concat "(def " (printed name m) "\n  " (laid-out current 2 1 m) ")")
                             (take (- (length unchanged) (length start.text)) unchanged)
                             pieces)
                       m)
                 (next after unchanged pieces m)))))))))

(define (update-file name m)
  (read-file name 'source
             (lambda (text m)
               (updated name text
                        (lambda (text)
                          (demand (list 'replace name text) "file not available" (lambda (_ m) (return nil m)) m))
                        m))
             m))

(define system-builtins
  (list
   (builtin (exit sys) (status) m (finish (if (integer? status) (low-bits status 256) 0) nil m))

   (quoting-builtin (exec) words m
     (if (and words (not (filter (lambda (x) (not (has-name? x))) words)))
         (run-process (cons 'exec (map print-name words)) m)
         (bad-argument m)))
   (builtin ($edit) (file) m (with-name file (lambda (name) (run-process (list 'edit name) m)) m))

   (builtin ($temporary) () m (demand (list 'temporary) "file not available" return-atom m))
   (builtin ($remove) (file) m
     (with-name file
                (lambda (name) (demand (list 'remove name) "file not available" (lambda (_ m) (return nil m)) m)) m))
   (builtin (update) (file) m (with-name file (lambda (name) (update-file name m)) m))

   (builtin (argv) () m (demand (list 'arguments) "i-o error" return-atoms m))

   (builtin (concatp) (x) m
     (with-name x
                (lambda (name)
                  (demand (list 'pid) "i-o error"
                          (lambda (pid m) (return-atom (append name (integer->string pid)) m)) m))
                m))

   (builtin (help) (x) m
     (with-name x
                (lambda (name)
                  (demand (list 'help (and x name)) "i-o error" (lambda (text m) (write-text nil text nil m)) m))
                m))

   ; Pairs and integers are not pooled, so each figure is the pairs to be made before the next sweep.
   (deep-builtin (reclaim) (pairs integers) m
     (if (filter (lambda (x) (and x (not (integer? x)))) (list pairs integers))
         (bad-argument m)
         (let ((m (sweep nil m))
               (room (max (min largest (- m.next-sweep m.serial)) (max (or pairs 0) (or integers 0)))))
           (return-new m (new-pair room room (with m next-sweep (+ m.serial room)))))))

   (deep-builtin ($mumble) (evalquote _ limit) m
     (let ((changed (with m evalquote evalquote)))
       (cond ((not (integer? limit)) (return evalquote changed))
             ((and (< 0 limit) (<= limit deepest-limit))
              (restart 'top (with changed depth-limit limit fuel nil)))
             (else (fail "cannot meet stack request" m)))))))

; These have no function cell; see `resolve`.
(define newer-builtins
  (list
   (builtin (getenv) (x) m
     (with-name x
                (lambda (name)
                  (demand (list 'getenv name) "i-o error"
                          (lambda (found m) (if found (return-atom (car found) m) (return nil m))) m))
                m))

   (builtin (charcode) (x) m (with-name x (lambda (name) (return (and name (char->integer (car name))) m)) m))

   (builtin (warn) items m
     (tell (spoken (list (join " " (map (lambda (x) (displayed x m)) items))) m) return-nil m))

   ; The name that a built-in first had, or the built-in that first had a name.
   (builtin ($builtin) (x) m
     (cond ((kind? x code-kind) (return x.source m))
           ((assoc x m.displaced) (return (cdr (assoc x m.displaced)) m))
           ((and (symbol? x) (kind? (definition-of x m) code-kind)) (return (definition-of x m) m))
           (else (bad-argument m))))))
