;;; Runs the properties, and reports on them: for people, and as the XML that build servers take from JUnit.

(defun shell-word (text)
  (if (and (plusp (length text))
           (every (lambda (c) (or (char<= #\a (char-downcase c) #\z) (find c "0123456789-_./,"))) text))
      text
      (format nil "'~A'" (join (split text "'") "'\\''"))))

(defun property-title (property) (string-downcase (property-name property)))

(defun failure-lines (property trial limit command)
  (append (mapcar (lambda (variable text) (format nil "  ~(~A~) = ~A" variable text))
                  (property-variables property)
                  (trial-inputs (try-property property (trial-choices trial) limit t)))
          (or (trial-words trial) '("gives nil"))
          (and (plusp (length (trial-printed trial)))
               (cons "printed:" (mapcar (lambda (line) (format nil "  ~A" line))
                                        (split (string-right-trim '(#\Newline) (trial-printed trial))
                                               (string #\Newline)))))
          (and command
               (list "replay:"
                     (format nil "  espalier test --only=~A --replay=~{~D~^,~}~{ ~A~}"
                             (shell-word (property-title property)) (or (trial-choices trial) '(0))
                             (mapcar #'shell-word command))))))

(defun test-property (property seed tries limit replay command)
  "Gives a few words on a success, or else nil, the cause of the failure, and the lines that show it."
  (flet ((failure (trial origin)
           (values nil (first (or (trial-words trial) '("gives nil")))
                   (cons origin (failure-lines property trial limit command))))
         (refusal (cause) (values nil cause (list cause))))
    (if replay
        (let ((trial (try-property property replay limit)))
          (cond ((failure-p trial) (failure trial "replayed:"))
                ((eq (trial-verdict trial) :no-input) (refusal "such-that refuses the input that these choices make"))
                (t "replayed")))
        (multiple-value-bind (trial count given-up) (search-property property seed tries limit)
          (cond (trial (failure trial (format nil "shrunk from try ~D of seed ~D:" count seed)))
                (given-up
                 (refusal (format nil "gave up after ~D tr~:@P, since such-that refuses nearly every input" count)))
                (t (format nil "~D tr~:@P" count)))))))

(defun xml-text (text)
  (with-output-to-string (out)
    (loop for c across text
          for code = (char-code c)
          do (cond ((or (find c "<>&\"") (member code '(9 13))) (format out "&#~D;" code))
                   ((or (and (< code 32) (/= code 10)) (<= #xD800 code #xDFFF) (<= #xFFFE code #xFFFF))
                    (format out "\\u~4,'0X" code))
                   (t (write-char c out))))))

(defun write-junit (file results)
  "Each result is (property cause line ...), with no cause for a success."
  (with-open-file (out file :direction :output :if-exists :supersede)
    (format out
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>~@
             <testsuite name=\"espalier\" tests=\"~D\" failures=\"~D\" errors=\"0\">~%"
            (length results) (count-if #'second results))
    (loop for (property cause . lines) in results
          do (format out "  <testcase name=\"~A\" classname=\"~A\""
                     (xml-text (property-title property)) (xml-text (or (car (property-place property)) "")))
             (if cause
                 (format out ">~%    <failure message=\"~A\">~{~A~%~}</failure>~%  </testcase>~%" (xml-text cause)
                         (mapcar #'xml-text lines))
                 (format out "/>~%")))
    (format out "</testsuite>~%")))

(defun chosen-properties (only)
  (let ((all (reverse *properties*)))
    (dolist (name only)
      (unless (find name all :key #'property-name :test #'string-equal) (error "There is no property ~A" name)))
    (unless all (error "There is no defproperty to test"))
    (if only (remove-if-not (lambda (property) (member (property-name property) only :test #'string-equal)) all) all)))

(defun run-properties (&key only (seed 1) (tries 100) (max-steps 1000000) replay junit command)
  "True if all hold. `command` has the words that end a command to replay one."
  (dolist (number (list seed tries max-steps)) (unless (integerp number) (wrong-type number 'integer)))
  (let* ((results
          (loop for property in (chosen-properties (if (listp only) only (list only)))
                for place = (property-place property)
                collect
                (multiple-value-bind (success cause lines) (test-property property seed tries max-steps replay command)
                  (if success
                      (format t "~&ok    ~A: ~A~%" (property-title property) success)
                      (format t "~&FAIL  ~A~@[, at ~{~A:~D~}~]~%~{  ~A~%~}"
                              (property-title property) (and place (list (car place) (cdr place))) lines))
                  (finish-output)
                  (list* property cause lines))))
         (failed (count-if #'second results)))
    (format t "~D passed, ~D failed~%" (- (length results) failed) failed)
    (when junit (write-junit junit results))
    (eql failed 0)))

(export-function run-properties)
