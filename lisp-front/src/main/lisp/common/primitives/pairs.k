; Pairs, records and identity, and what takes a list of arguments apart.

(define (tail-after count x m)
  (if (and (< 0 count) (pair? x)) (tail-after (- count 1) (tail x m) m) (and (= count 0) x)))

(define (ends-within? count x m) (if (pair? x) (and (< 0 count) (ends-within? (- count 1) (tail x m) m)) (not x)))

; The rest of a property list, from the value of a key on.
(define (after-key key plist m)
  (and plist (let ((rest (tail plist m))) (if (eq? (head plist m) key) rest (after-key key (tail rest m) m)))))

(define (replaced index value items)
  (if (= index 0) (cons value (cdr items)) (cons (car items) (replaced (- index 1) value (cdr items)))))

(macro (changing write pair new value m)
  (if (and (pair? pair) (plain-data? pair m)) (return value (write pair new m)) declined))

(define pair-primitives
  (list
   (effect "CONS" (a d) m (return-pair a d m))
   (pure-case "CAR" (x) m (cond ((pair? x) (accepted (head x m))) (x declined) (else (accepted nil))))
   (pure-case "CDR" (x) m (cond ((pair? x) (accepted (tail x m))) (x declined) (else (accepted nil))))
   (pure "CONSP" (x) _ (truth (pair? x)))
   (pure "ATOM" (x) _ (truth (not (pair? x))))
   (pure "LISTP" (x) _ (truth (or (not x) (pair? x))))
   (pure "NULL" (x) _ (truth (not x)))
   (pure "NOT" (x) _ (truth (not x)))
   (pure "EQ" (a b) _ (truth (eq? a b)))
   (pure "EQL" (a b) _ (truth (eq? a b)))

   (effect "LIST" (a) m (return-pair a nil m))
   (effect "LIST" (a b) m (let (((d . m) (new-pair b nil m))) (return-pair a d m)))
   (effect "LIST" items m (return-list items m))
   (effect "LIST*" (a . others) m
     (let (((end . earlier) (reverse (cons a others))) ((list . m) (list-from-reversed earlier end m)))
       (return list m)))

   (effect-case "RPLACA" (x a) m (changing overwrite-head x a x m))
   (effect-case "RPLACD" (x d) m (changing overwrite-tail x d x m))
   (effect-case "(SETF CAR)" (a x) m (changing overwrite-head x a a m))
   (effect-case "(SETF CDR)" (d x) m (changing overwrite-tail x d d m))
   (waiting "%CHANGE-PAIR" (x a d) m (change x (cons a d) x m))

   (pure "%LIST-TAIL" (count x) m (tail-after count x m))
   (pure "%LIST-ITEM" (count x) m (first (tail-after count x m) m))
   (pure "%FITS-P" (x fewest most) m
     (truth (and (or (= fewest 0) (pair? (tail-after (- fewest 1) x m)))
                 (if most (ends-within? most x m) (or (not x) (pair? x))))))
   (pure "%AFTER-KEY" (key plist) m (and plist (after-key key plist m)))
   (effect "%LIST-TO-VECTOR" (items) m (return-vector (items-of items m) m))

   (effect "%RECORD" (type . slots) m (return-record type slots m))
   (effect "%MAKE-RECORD" (type slots) m (return-record type (items-of slots m) m))
   (pure "%RECORD-TYPE" (x) _ (and (kind? x record-kind) (cadr x)))
   (pure "%SLOT" (r index) m (car (drop index (cdr (object-contents r m)))))
   (effect "%SET-SLOT" (r index value) m
     (let (((type . slots) (object-contents r m)))
       (return value (change-object r (cons type (replaced index value slots)) m))))
   (pure "%SERIAL" (x) _ (if (pair? x) (serial-of x) (id-of x)))))
