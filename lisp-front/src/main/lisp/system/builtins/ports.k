; The built-ins for input and output. They check their arguments, and leave the work to io/ and text/.
; A port of nil is the terminal, for which the usual calls are compiled in line.

(define (with-port x usable? complaint then m)
  (let ((id (cond ((not x) terminal) ((kind? x port-kind) (id-of x)))))
    (cond ((not id) (fail-because "i-o error" (append (brief x m) " is not a port") m))
          ((not (port-state id m)) (fail-because "i-o error" "the port is closed" m))
          ((usable? (port-state id m)) (then id))
          (else (fail-because "i-o error" complaint m)))))

(macro (reading (id port) m body)
  (if port
      (with-port port (lambda (state) (.incoming state)) "the port is for writing" (lambda (id) body) m)
      (let ((id terminal)) body)))

(define (writing x then m) (with-port x (lambda (port) port.column) "the port is for reading" then m))

(define (gather-output text result m) (return result (with m output (reverse-onto text m.output))))

(define (write-text x text result m)
  (if (or x m.unbuffered)
      (writing x (lambda (id) (write-port id text (lambda (m) (return result m)) m)) m)
      (gather-output text result m)))

(macro (writer names parameters port-too port m text result)
  (in-line parameters m (if (.unbuffered m) declined (gather-output text result m))
    (builtin names port-too m (write-text port text result m))))

(define (patom-text x m)
  (cond ((symbol? x) x.spelling)
        ((integer? x) (list (integer->char (low-bits x 256))))
        (else (displayed x m))))

(define (return-port file mode m)
  (with-name file (lambda (name) (open-port name mode (lambda (id m) (return (list (cons port-kind id) name) m)) m)) m))

(define (return-nil m) (return nil m))

(define (close-all m)
  (match (other-ports terminal m)
    (nil (return nil m))
    (((id . _) . _) (close-port id close-all m))))

(define (laid-out x column closers m)
  (if (cyclic? x m) (printed x m) (pretty x column closers m.line-length m)))

; m.protocol is (id the file's atom . whether output was unbuffered before).
(define (begin-protocol id file m) (with (hold-back-input m) protocol (cons id file m.unbuffered) unbuffered t))

; Calls (then that-atom machine), with nil if there is no protocol.
(define (end-protocol then m)
  (match m.protocol
    (nil (then nil m))
    ((id file . unbuffered) (close-port id (lambda (m) (then file m)) (with m protocol nil unbuffered unbuffered)))))

(define port-builtins
  (list
   (builtin (port) (x) m (return (truth (kind? x port-kind)) m))
   (builtin (infile) (file library) m (return-port file (if library 'library 'read) m))
   (builtin (outfile) (file) m (return-port file 'write m))
   (builtin (resetio) () m (close-all m))

   (builtin (close) (x) m
     (if (and (kind? x port-kind) (port-state (id-of x) m)) (close-port (id-of x) return-nil m) (return nil m)))

   (builtin (drain) (x) m
     (writing x (lambda (id) (demand (list 'flush id) "i-o error" (lambda (_ m) (return nil m)) m)) m))

   (writer (print) (x) (x port) port m (if (integer? x) (integer->string x) (printed x m)) nil)
   (writer (terpr) () (port) port m "\n" nil)
   (writer (patom) (x) (x port) port m (patom-text x m) x)

   ; Pretty prints on poport, from a column, leaving room for so many closing parentheses.
   (deep-builtin ($prdf) (x column closers) m
     (let ((port (value-of (sym poport) m)))
       (if (and (integer? column) (integer? closers))
           (writing port
                    (lambda (id)
                      (let ((now (column-of id m)))
                        (write-text port (append (spaces (- column now)) (laid-out x (max column now) closers m)) nil
                                    m)))
                    m)
           (bad-argument m))))

   (builtin (linelength) (n) m
     (cond ((not (integer? n)) (return m.line-length m))
           ((< n 1) (fail-because "bad arg to special subr" "a line's length must be at least 1" m))
           (else (return n (with m line-length n)))))
   (builtin (charcnt) (port) m
     (if (or (not port) (kind? port port-kind))
         (writing port (lambda (id) (return (max smallest (- m.line-length (column-of id m))) m)) m)
         (bad-argument m)))

   (builtin (read) (port) m
     (reading (id port) m
       (read-form parse id t (lambda (form m) (return-new m (cons form m))) (lambda (m) (return-eof id m)) fail-with
                  m)))
   (builtin (ratom) (port) m (reading (id port) m (read-atom id m)))
   (in-line () m (if m.typed.text (take-character m.typed (input) (with m typed input)) declined)
     (builtin (readc) (port) m (reading (id port) m (read-character id m))))
   (in-line () m (take-line m.typed nil (input) (with m typed input))
     (builtin (readline) (port any-ending) m (reading (id port) m (read-line id any-ending m))))

   (builtin (load) (file library) m
     (with-name file
                (lambda (name)
                  (read-file name (if library 'library 'source) (lambda (text m) (load-l110 name text m)) m))
                m))

   (builtin (protocol) (file) m
     (let ((file (or file (sym "l110.protocol"))))
       (with-name file
                  (lambda (name)
                    (end-protocol (lambda (_ m)
                                    (open-file name 'write (lambda (id m) (return nil (begin-protocol id file m))) m))
                                  m))
                  m)))
   (builtin ($unprotocol) () m (end-protocol return m))))
