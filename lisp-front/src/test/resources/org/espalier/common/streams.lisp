;;;; characters, strings and lines
(print (list (write-char #\a) (write-string "bc") (terpri) (write-line "naïve") (finish-output) (force-output)))
;;;; parts of strings
(write-string "abcdef" nil :start 2)
(write-line "abcdef" *standard-output* :start 1 :end 3)
(prin1 (write-string "añb" nil :end 2))
(write-line (make-array 3 :element-type 'character :fill-pointer 2 :initial-element #\z))
;;;; fresh-line
(let* ((a (fresh-line)) (b (progn (princ "x") (fresh-line))) (c (fresh-line)))
  (write-string "")
  (fresh-line)
  (prin1 (list a b c)))
(finish-output)
(fresh-line)
(princ "end")
;;;; columns count characters, before and after a flush
(format t "é~4Tx~%")
(princ "привет")
(finish-output)
(format t "~10Tx~%")
;;;; a string stream
(prin1 (with-output-to-string (s) (fresh-line s) (princ 1 s) (fresh-line s) (write-char #\λ s) (format s "~3Tx")))
(prin1 (with-output-to-string (s)))
(prin1 (with-output-to-string (s nil :element-type 'character) (declare (ignorable s)) (write-line "a" s)))
;;;; a string stream keeps what a string was
(let ((word (copy-seq "cat")))
  (princ (with-output-to-string (s) (princ word s) (setf (char word 0) #\b) (princ word s))))
;;;; output onto a string with a fill pointer
(let ((text (make-array 2 :element-type 'character :fill-pointer 2 :adjustable t :initial-element #\a)))
  (print (multiple-value-list (with-output-to-string (s text) (format s "~&x~5Ty") (values 7 8))))
  (print (format text "~A!" 12))
  (print text))
(print (handler-case (with-output-to-string (s (copy-seq "abc")) (princ 1 s)) (error () :refused)))
;;;; rebinding the standard streams
(defun greet () (format t "hello ~A" (read-line)) (print (read)) (format *error-output* "oops"))
(prin1 (with-output-to-string (*standard-output*)
         (let ((*error-output* *standard-output*))
           (with-input-from-string (*standard-input* (format nil "you~%(1 2)")) (greet)))))
(format *error-output* "unseen~%")
(princ "back")
;;;; read-line
(with-input-from-string (s (format nil "one~%~%dé~C~%last" #\Return))
  (dotimes (i 5) (print (multiple-value-bind (line open) (read-line s nil :end) (list (if (stringp line) (length line) line) open)))))
(print (multiple-value-list (read-line nil nil)))
;;;; read-char
(with-input-from-string (s "aλ😀")
  (dotimes (i 4) (print (let ((c (read-char s nil))) (and c (char-code c))))))
;;;; peek-char
(with-input-from-string (s (format nil "  ~%a bcd"))
  (print (list (peek-char nil s) (peek-char t s) (read-char s) (peek-char #\c s) (read-char s) (peek-char #\z s nil :none)
               (peek-char t s nil))))
;;;; the end of a stream
(dolist (reader (list #'read #'read-line #'read-char (lambda (s) (peek-char nil s))))
  (print (handler-case (with-input-from-string (s "") (funcall reader s)) (end-of-file () :end))))
(print (handler-case (read-char) (end-of-file () :end)))
;;;; read
(with-input-from-string (s (format nil "a (b . 2) \"c\" ; note~% #\\d 1.5 #(1) :k #|x|#"))
  (do ((x (read s nil s) (read s nil s))) ((eq x s)) (print x)))
;;;; read takes one blank after the object
(with-input-from-string (s (format nil "12~%next~%(a)  b"))
  (print (list (read s) (read-line s) (read s) (read-line s))))
;;;; read-from-string
(dolist (arguments '(("abc def") ("(a) b") ("  12") ("é λ") ("  " nil :none) ("abc def" t nil :start 4) ("abc def" t nil :end 2)
                     ("abc def" t nil :preserve-whitespace t) ("'a b") ("nil")))
  (print (multiple-value-list (apply #'read-from-string arguments))))
;;;; faulty text
(dolist (text '("" "(a" "\"a" "'" ")" "(a . )" "(a . b c)"))
  (print (handler-case (read-from-string text) (end-of-file () :end) (parse-error () :faulty))))
(print (handler-case (read-from-string "(a" nil :none) (end-of-file () :end)))
;;;; part of a string as input
(let ((places (list 0)))
  (print (multiple-value-list (with-input-from-string (s "é 12 34 56" :start 2 :end 7 :index (car places)) (values (read s) 2))))
  (print places)
  (print (with-input-from-string (s "abcdef" :start 1 :end 3) (read-line s))))
;;;; many streams at once
(defun nest (n) (if (= n 0) nil (with-input-from-string (s (format nil "~D" n)) (let ((others (nest (- n 1)))) (cons (read s) others)))))
(print (nest 20))
;;;; misused streams
(dolist (misuse (list (lambda (x) (princ 1 x)) #'read-line #'terpri #'fresh-line #'write-string #'write-char #'close #'finish-output
                      (lambda (x) (format x "a")) (lambda (x) (peek-char x))))
  (print (handler-case (funcall misuse 5) (type-error () :wrong-type))))
(print (handler-case (read-line *standard-output*) (type-error () :wrong-type)))
(print (handler-case (with-input-from-string (s "a") (princ 1 s)) (type-error () :wrong-type)))
(print (handler-case (write-string "abc" nil :start 4) (error () :refused)))
;;;; streams are a type
(print (list (typep *standard-input* 'stream) (typep *error-output* 'stream) (typep "a" 'stream)))
;;;; a file that is not there
(print (handler-case (open "no-such-folder/file") (file-error () :error)))
(print (handler-case (open "no-such-folder/file" :direction :output) (file-error () :error)))
(print (open "no-such-folder/file" :direction :probe))
(print (with-open-file (s "no-such-folder/file" :if-does-not-exist nil) (list s)))
