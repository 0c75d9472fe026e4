; Structures. A call of an accessor is put in line, for a structure of just that type. Such code cannot see a later
; definition of the accessor, so once there has been one, every accessor is called.

(macro (own-structure? x type m)
  (and (kind? x record-kind) (equal? (cadr x) type) (not (.accessors-redefined (environment-of m)))))

(define (reading-case name type index)
  (pure-case name (x) m (if (own-structure? x type m) (accepted (structure-slot x index m)) declined)))

(define (writing-case name type index)
  (effect-case name (new x) m
    (if (own-structure? x type m) (return new (write-cell (slot-address x index) new m)) declined)))

(define (with-accessor-case name primitive m)
  (let (((meaning . m) (enrol name m))) (set-meaning (with meaning primitives (list primitive)) m)))

(define structure-primitives
  (list (pure "%STRUCTURE-SLOT" (r index) m (structure-slot r index m))
        (effect "%SET-STRUCTURE-SLOT" (r index value) m (return value (write-cell (slot-address r index) value m)))
        (effect "%SLOTS" (r) m
          (return-list (map (lambda (index) (structure-slot r index m)) (levels-from 0 (cddr r))) m))
        (effect "%PUT-IN-LINE" (name type index is-writer) m
          (let ((make-case (if is-writer writing-case reading-case)))
            (return name (if (building? m) m (with-accessor-case name (make-case "%ACCESSOR" type index) m)))))))
