;;;; length, elt and subseq
(dolist (s (list (list #\a #\b #\c) (vector #\a #\b #\c) (copy-seq "abc")))
  (print (list (length s) (elt s 1) (subseq s 1) (subseq s 0 2) (subseq s 3) (subseq s 1 nil) (eq s (copy-seq s)) (reverse s)))
  (setf (elt s 0) #\z)
  (print s)
  (print (setf (subseq s 1 2) "XY"))
  (print s))
;;;; nreverse
(let ((list (list 1 2 3)) (vector (vector 1 2 3)) (string (copy-seq "añb")))
  (print (list (nreverse list) list (nreverse vector) vector (nreverse string) string (nreverse nil) (nreverse (list 1)))))
(print (funcall (car (list #'nreverse)) (list 1 2)))
;;;; concatenate and map
(print (list (concatenate 'string) (concatenate 'string "a" '(#\b) #(#\c)) (concatenate 'list "ab" #(1)) (concatenate 'vector '(1) "a")
             (concatenate '(vector character) "a" "b") (concatenate '(vector t 2) '(1 2))))
(print (list (map 'list #'+ #(1 2) '(10 20 30)) (map 'string #'char-upcase "ab") (map 'vector #'identity "ab") (map nil #'princ '(1 2))
             (map '(vector fixnum) #'1+ '(1 2)) (map '(simple-array character (*)) #'identity '(#\a)) (map 'simple-vector #'- '(1))))
;;;; map-into
(let ((v (make-array 4 :fill-pointer 1 :initial-element 0)) (n 0))
  (print (map-into (list 0 0 0) #'+ '(1 2) #(10 20 30)))
  (print (map-into (make-array 3) (lambda () (incf n))))
  (print (map-into (make-string 2) #'char-upcase "abc"))
  (print (map-into v #'- '(1 2 3))))
;;;; reduce
(print (list (reduce #'+ nil) (reduce #'+ '(5)) (reduce #'list '(1 2 3)) (reduce #'list #(1 2 3) :from-end t)
             (reduce #'list "abc" :initial-value nil :start 1) (reduce #'list '(1 2 3) :from-end t :initial-value 0 :end 2)
             (reduce #'max '((1) (7)) :key #'car) (reduce #'+ nil :initial-value 'x)))
;;;; fill and replace
(print (list (fill (list 1 2 3) 0) (fill (vector 1 2 3) nil :start 1) (fill (copy-seq "abcd") #\é :start 1 :end 3)))
(print (list (replace (list 1 2 3) #(a b)) (replace (vector 1 2) '(a b c) :start2 1) (replace (copy-seq "abcd") "XYZ" :start1 1 :end1 3)))
(let ((v (vector 1 2 3 4 5)))
  (print (replace v v :start1 1 :end2 3))
  (fill v 9)
  (setf (aref v 0) nil)
  (print v))
;;;; find, position and count
(dolist (s '((#\a #\b #\a #\C) #(#\a #\b #\a #\C) "abaC"))
  (print (list (find #\a s) (find #\z s) (find #\c s :test #'char-equal) (find #\B s :key #'char-upcase) (find #\a s :test-not #'eql :from-end t)
               (find-if #'upper-case-p s) (find-if-not #'upper-case-p s :from-end t) (find-if #'upper-case-p s :end 3)))
  (print (list (position #\a s) (position #\a s :start 1) (position #\a s :from-end t) (position #\a s :from-end t :end 2) (position 1 s)
               (position-if #'upper-case-p s) (position-if #'evenp s :key #'char-code)))
  (print (list (count #\a s) (count #\a s :start 1) (count #\a s :test #'char<) (count-if #'lower-case-p s :end 2))))
;;;; remove and substitute
(dolist (s '((#\a #\b #\a #\C #\a) #(#\a #\b #\a #\C #\a) "abaCa"))
  (print (list (remove #\a s) (remove #\a s :count 1) (remove #\a s :count 2 :from-end t) (remove #\a s :start 1 :end 3) (remove #\a s :count -1)))
  (print (list (remove-if #'upper-case-p s) (remove-if-not #'oddp s :key #'char-code) (remove #\a s :test-not #'eql)))
  (print (list (substitute #\x #\a s) (substitute #\x #\a s :count 1 :from-end t) (substitute #\x #\c s :test #'char-equal :start 2))))
;;;; delete changes what it is given
(let ((list (list 1 2 1 3)) (vector (vector 1 2 1 3)) (stack (make-array 3 :fill-pointer 3 :initial-contents '(1 2 3))))
  (print (list (delete 1 list) list (delete 1 vector) (eq stack (delete-if #'oddp stack)) stack))
  (print (list (delete 1 (list 1 2 1) :count 1 :from-end t) (delete-if #'oddp (list 1 2 3) :start 1) (delete #\a (copy-seq "banana")))))
;;;; remove-duplicates
(print (list (remove-duplicates '(a b a c b)) (remove-duplicates '(a b a c b) :from-end t) (remove-duplicates "banana")
             (remove-duplicates #("a" "b" "A") :test #'equalp) (remove-duplicates '((1 a) (1 b)) :key #'car)
             (remove-duplicates '(1 1 2 2 1 1) :start 1 :end 4)))
;;;; search and mismatch
(print (list (search "an" "banana") (search "an" "banana" :from-end t) (search "an" "banana" :start2 2) (search "an" "banana" :end2 2)
             (search "" "a") (search "" "ab" :from-end t) (search "é" "ééa" :start2 1) (search "AN" "banana" :test #'char-equal)
             (search '(2 3) #(1 2 3)) (search '(9 2) '(1 2) :start1 1) (search '(1) '(2 3) :key #'oddp)))
(print (list (mismatch "abc" "abc") (mismatch "abc" "abd") (mismatch "ab" "abc") (mismatch "xbc" "bc" :from-end t)
             (mismatch '(1 2) #(0 1 2) :start2 1) (mismatch "ab" "AB" :test #'char-equal) (mismatch "abc" "xbd" :start1 1 :start2 1)))
;;;; every and some
(print (list (every #'oddp '(1 3)) (every #'< #(1 2) '(2 1)) (every #'oddp nil) (some #'digit-char-p "a7") (some #'> '(1 5) '(2 3))
             (some #'oddp #()) (notany #'oddp '(2)) (notany #'eql "ab" "xb") (notevery #'oddp '(1 2)) (notevery #'identity '(1))))
;;;; sort
(let ((pairs '((2 a) (1 b) (2 c) (1 d) (3 e) (2 f) (1 g) (3 h) (2 i))))
  (print (sort (copy-list pairs) #'< :key #'car))
  (print (sort (copy-list pairs) #'>= :key #'car))
  (print (sort (coerce pairs 'vector) #'< :key #'car))
  (print (stable-sort (coerce pairs 'vector) #'> :key #'car))
  (print (stable-sort (copy-list pairs) '> :key 'car)))
(print (list (sort (copy-seq "hello") #'char<) (sort nil #'<) (sort (list "b" "ab" "a") #'string<) (sort (vector) #'<)))
;;;; what is left of a list that was sorted
(dolist (items '((2 1) (3 1 2) (4 3 2 1) (5 9 1 7 3 8 2 6 4)))
  (let ((list (copy-list items)))
    (print (list (sort list #'<) list))))
;;;; merge
(print (list (merge 'list (list 1 3) (vector 2 4) #'<) (merge 'string (copy-seq "ac") (copy-seq "b") #'char<)
             (merge 'vector (list '(1 a)) (list '(0 b) '(1 b)) #'< :key #'car)))
;;;; long lists [slow]
(let* ((list (loop for i below 50000 collect (mod (* i 7919) 200003))) (vector (coerce list 'vector)))
  (print (list (length (remove-if #'oddp list)) (reduce #'+ list :from-end t) (position 7919 list :from-end t) (equalp list (copy-tree list))
               (length (mapcan #'list list)) (search (last list 2) vector) (length (delete 0 (copy-list list))) (last (sort list #'<)))))
;;;; bad sequences and bad bounds
(dolist (call '((length 5) (length (1 . 2)) (elt (1) 1) (elt #(1) 1) (elt "a" -1) (subseq "abc" 2 1) (subseq "abc" 4) (subseq (1 2) 1 3)
                (subseq #(1) 0 2) (reverse 5) (reverse (1 . 2)) (find 1 5) (find 1 #(1) :end 2) (remove 1 (1) :count a)
                (concatenate string (1)) (concatenate (vector t 2) (1)) (map integer + (1)) (sort 5 <) (substitute 1 #\a "a") (length #2A((1)))))
  (print (handler-case (apply (car call) (cdr call)) (type-error () (list (car call) 'type-error)))))
