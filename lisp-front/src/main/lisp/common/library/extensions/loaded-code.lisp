;;; Other virtual code as a function. Its exception, on any level, is an error of type code-error.

(defvar *code-taken-in* nil "The files that `compile` has put in the program, by name.")
(defvar *step-limit* nil "The steps that a try of a property may take, or nil outside one.")

(defun code-type (type)
  "The type as the primitives take it."
  (let ((name (if (consp type) (car type) type)) (size (and (consp type) (null (cdr (last type))) (length type))))
    (flet ((is (wanted) (and (symbolp name) (string= name wanted))))
      (cond ((and (atom type) (or (is "TREE") (is "STRING") (is "NATURAL"))) (%keyword-for name))
            ((or (and (is "LIST") (eql size 2)) (and (is "CONS") (eql size 3))) (mapcar #'code-type (cdr type)))
            (t
             (error "~S is not a type for load-code, which knows tree, string, natural, ~
                     (list type) and (cons type type)"
                    type))))))

(defun check-code-argument (x type)
  (cond ((eq type :string) (unless (stringp x) (wrong-type x 'string)))
        ((eq type :natural) (unless (and (integerp x) (>= x 0)) (wrong-type x '(integer 0))))
        ((consp x)
         (check-code-argument (car x) (if (consp type) (car type) type))
         (check-code-argument (cdr x) (if (and (consp type) (cdr type)) (second type) type)))
        ((eq type :tree) (unless (or (null x) (eq x t)) (wrong-type x '(or cons boolean))))
        ((cdr type) (wrong-type x 'cons))
        (x (wrong-type x 'list))))

;;; The type is made when it is first wanted, since every compiled program holds the list of types.
(defun code-error-type ()
  (let ((name (%l110-atom "CODE-ERROR")))
    (if (condition-type-p name) name (register-condition name '(error) nil nil nil))))

(defun code-error-lines (condition) (read-condition condition (code-error-type) 'lines))
(defun code-error-level (condition) (read-condition condition (code-error-type) 'level))

(defun raise-code-error (level message)
  (let ((lines (car (or (%list-of-typed '(:string) message) '(("an exception whose message is not text"))))))
    (raise (%record (code-error-type) (list 'text "~{~A~^~%~}" 'arguments (list lines) 'lines lines 'level level)))))

(defun tree-from (file)
  (or (and *code-taken-in* (%tree-named file *code-taken-in*))
      (progn (close (open file)) (%tree-in-file (%file-text file)))
      (fail 'parse-error "~A is not virtual code" file)))

(defun load-code (file &key (argument :tree) (result :tree) name)
  (let* ((argument-type (code-type argument))
         (result-type (code-type result))
         (tree (tree-from (checked-string file)))
         (code
          (if name (or (%tree-named (checked-string name) tree) (error "~A has nothing named ~S" file name)) tree)))
    (code-error-type)
    (lambda (x)
      (when (%cyclic-p x) (error "The argument of ~A is circular" (or name file)))
      (check-code-argument x argument-type)
      (let ((outcome (%apply-code code (%tree-of argument-type x) *step-limit*)))
        (if (eql (car outcome) 0)
            (car (or (%list-of-typed result-type (cdr outcome))
                     (fail 'type-error "The result of ~A is not of type ~A" (or name file) result)))
            (raise-code-error (car outcome) (cdr outcome)))))))

(export-function load-code code-error-lines code-error-level)
