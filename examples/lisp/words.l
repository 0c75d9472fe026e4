; Counts the words of standard input, and prints them with the commonest first. A word is a run of
; letters. Capitals from A to Z count as small letters, and other letters, as in café, stay as they are.

; A byte's property `role` is a list of its small form if it is part of a letter, and otherwise gap or mark.
(let ((small (explode 'abcdefghijklmnopqrstuvwxyz)))
  (mapc '(lambda (capital)
           (putprop capital (putprop (car small) (list (car small)) 'role) 'role)
           (setq small (cdr small)))
        (explode 'ABCDEFGHIJKLMNOPQRSTUVWXYZ)))
(putprop 'eof 'end 'role)

; In UTF-8, the bytes 194 and 226 begin marks such as « and —, and those from 128 to 191 continue one.
(def classify
  (lambda (c)
    (let ((code (charcode c)))
      (putprop c (cond ((lessp code 128) 'gap) ((member code '(194 226)) 'mark) (t (list c))) 'role))))

(def continues (lambda (code) (and (greaterp code 127) (lessp code 192))))

; The space is there since the word might be nil, which can have no properties.
(def spell (lambda (letters) (implode (cons '" " letters))))

; The letters come last first, which is as good for a key.
(def tally
  (lambda (letters)
    (let ((key (spell letters)))
      (let ((entry (get key 'entry)))
        (cond (entry (rplaca entry (add1 (car entry))))
              (t (setq entries (cons (putprop key (cons 1 (spell (reverse letters))) 'entry) entries))))))))

(def read-words
  (lambda ()
    (prog (c role letters)
     next (setq c (readc))
     look (setq role (get c 'role))
          (cond ((dtpr role) (setq letters (cons (car role) letters)) (go next))
                ((null role) (classify c) (go look))
                (letters (tally letters) (setq letters nil)))
          (cond ((eq role 'gap) (go next))
                ((eq role 'end) (return nil)))
     skip (cond ((continues (charcode (setq c (readc)))) (go skip)))
          (go look))))

; A stable merge sort, which takes the list apart.
(def sort
  (lambda (items before)
    (cond ((null (cdr items)) items)
          (t (let ((back (cut items))) (merge (sort items before) (sort back before) before))))))

(def cut
  (lambda (items)
    (prog (ahead back)
          (setq ahead (cddr items))
     next (cond (ahead (setq items (cdr items)) (setq ahead (cddr ahead)) (go next)))
          (setq back (cdr items))
          (rplacd items nil)
          (return back))))

(def merge
  (lambda (a b before)
    (prog (merged)
     next (cond ((or (null a) (null b)) (return (append (reverse merged) (append a b))))
                ((before (car b) (car a)) (setq merged (cons (car b) merged)) (setq b (cdr b)))
                (t (setq merged (cons (car a) merged)) (setq a (cdr a))))
          (go next))))

(read-words)
(mapc '(lambda (entry) (print (car entry)) (patom (cdr entry)) (terpr))
      (sort (reverse entries) '(lambda (x y) (greaterp (car x) (car y)))))
