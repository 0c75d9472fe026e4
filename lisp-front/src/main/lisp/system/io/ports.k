; Ports, and writing to them. m.ports has (id . port) for each that is open; the driver knows them
; by their ids. A function that may have to wait for the driver goes on by calling `then`.
;
; The terminal is quicker than the others. Its input is m.typed, and what is written to it gathers
; in m.output, last character first, until the next request of any kind.

(record port
  incoming   ; an input, if it can be read; t for the terminal
  column     ; an integer, if it can be written; t for the terminal
  spent)     ; true once `eof` has been given

(define terminal 0)

; Channels that only the system writes to. A driver with no standard error drops diagnostics, but
; must show the dialogue of a break.
(define diagnostics -1)
(define dialogue -2)

(define most-ports 7)

(define (port-state id m) (let ((found (assoc id m.ports))) (and found (cdr found))))

(define (other-ports id m)
  (loop next ((ports m.ports))
    (and ports (if (= (caar ports) id) (cdr ports) (cons (car ports) (next (cdr ports)))))))

(define (set-port id port m) (with m ports (cons (cons id port) (other-ports id m))))

(define (input-of id m) (if (= id terminal) m.typed (.incoming (port-state id m))))

(define (set-input id input m)
  (if (= id terminal) (with m typed input) (set-port id (with (port-state id m) incoming input) m)))

(define (in-case text m) (if m.upper-case (upcase text) text))

; The system's own words follow the case of the output. File names, and so hints and places, do not.
(define (spoken lines m) (if m.upper-case (map upcase lines) lines))

; Fails with this message, and the driver's reason, unless the request succeeds.
(define (demand request message then m)
  (ask request (lambda ((ok . result) m) (if ok (then result m) (fail-because message result m))) m))

; (then id machine). The mode is 'read, 'write, or 'source or 'library for a program's text.
(define (open-file name mode then m)
  (let ((id m.next-port))
    (demand (list 'open id mode name) "file not available"
            (lambda (_ m) (then id m))
            (with m next-port (+ id 1)))))

(define (open-port name mode then m)
  (if (drop most-ports m.ports)
      (fail "attempt to open too many files" m)
      (open-file name mode
                 (lambda (id m)
                   (then id (set-port id (if (equal? mode 'write)
                                             (make port column 0)
                                             (make port incoming (new-input name))) m)))
                 m)))

(define (close-port id then m)
  (demand (list 'close id) "i-o error" (lambda (_ m) (then m)) (with m ports (other-ports id m))))

(define (column-after backwards column)
  (let ((size (span-until "\n" backwards))) (if (drop size backwards) size (+ column size))))

(define continuation-bytes (take 64 (drop 128 all-characters)))

(define (column-in-characters backwards column)
  (let ((size (span-until "\n" backwards)))
    (loop next ((line (take size backwards)) (column (if (drop size backwards) 0 column)))
      (let ((run (span-until continuation-bytes line)))
        (if line (next (drop (+ run 1) line) (+ column run)) column)))))

; L110's characters are bytes, and the common dialect's are UTF-8.
(define (column-reached backwards column m)
  (if m.dialect (column-in-characters backwards column) (column-after backwards column)))

; The terminal's is m.printed-to, as it was before m.output.
(define (column-of id m) (if (= id terminal) (column-reached m.output m.printed-to m) (.column (port-state id m))))

(define (set-column id column m)
  (if (= id terminal) (with m printed-to column) (set-port id (with (port-state id m) column column) m)))

; (text . machine), where the text is what has gathered.
(define (take-output m) (cons (reverse m.output) (with m output nil printed-to (column-of terminal m))))

; A transaction keeps its output, except in the break that it has stopped in.
(define (output-due? m)
  (and m.output
       (or (not (and m.transaction m.transaction.particulars)) (and m.transaction.has-stopped (< 0 m.context.level)))))

; For a driver that cannot take it from the machine, the output is a request of its own.
(define (output-first ((then . m) . request))
  (if (output-due? m)
      (let (((text . m) (take-output m))) (cons (cons (lambda (_ m) (ask request then m)) m) 'write terminal text))
      (cons (cons then m) request)))

(define (advance-column id text m) (set-column id (column-reached (reverse text) (column-of id m) m) m))

(define (write-port id text then m)
  (let ((text (in-case text m)))
    (demand (cons 'write id text) "i-o error"
            (lambda (_ m)
              (let ((m (advance-column id text m))) (if (= id terminal) (record-in-protocol text then m) (then m))))
            m)))

; For the system's own words, which have no frame to fail in.
(define (utter channel text then m)
  (if text (ask (cons 'write channel text) (lambda (_ m) (record-in-protocol text then m)) m) (then m)))

(define (record-in-protocol text then m)
  (if m.protocol (ask (cons 'write (car m.protocol) text) (lambda (_ m) (then m)) m) (then m)))

(define (fresh-line m) (and (< 0 (column-of terminal m)) "\n"))

(define (say text then m)
  (if text
      (utter (if m.transaction dialogue terminal) (in-case text m)
             (lambda (m) (then (advance-column terminal text m))) m)
      (then m)))

(define (lines-text lines) (flatten (map (lambda (line) (append line "\n")) lines)))
(define (converse lines then m) (say (fresh-line m) (lambda (m) (utter dialogue (lines-text lines) then m)) m))

(define (tell lines then m)
  (utter (if (or m.console (< 0 m.context.level)) dialogue diagnostics) (lines-text lines) then m))
