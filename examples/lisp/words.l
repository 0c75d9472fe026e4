; Counts the words of standard input, and prints them with the commonest first. A word is a run of
; letters. Capitals from A to Z count as small letters, and other letters, as in café, stay as they are.

; A byte's property `role` is its small form if it is part of a letter, and otherwise gap or mark.
(let ((small (explode 'abcdefghijklmnopqrstuvwxyz)))
  (mapc '(lambda (capital)
           (putprop capital (car small) 'role)
           (putprop (car small) (car small) 'role)
           (setq small (cdr small)))
        (explode 'ABCDEFGHIJKLMNOPQRSTUVWXYZ)))
(putprop 'eof 'gap 'role)

; In UTF-8, the bytes 194 and 226 begin marks such as « and —, and those from 128 to 191 continue one.
(def classify
  (lambda (c)
    (let ((code (charcode c)))
      (putprop c (cond ((lessp code 128) 'gap) ((member code '(194 226)) 'mark) (t c)) 'role)
      (putprop c (and (greaterp code 127) (lessp code 192)) 'continues)
      (get c 'role))))

; The key starts with a space, since the word might be nil, which can have no properties.
(def tally
  (lambda (letters)
    (let ((key (implode (cons '" " letters))))
      (let ((entry (get key 'entry)))
        (cond (entry (rplaca entry (add1 (car entry))))
              (t (setq entries (cons (putprop key (cons 1 key) 'entry) entries))))))))

(def read-words
  (lambda ()
    (prog (c role letters in-mark)
     next (setq role (get (setq c (readc)) 'role))
          (cond ((null role) (setq role (classify c))))
          (cond ((or (eq role 'gap) (eq role 'mark))
                 (cond (letters (tally (reverse letters)) (setq letters nil)))
                 (cond ((eq c 'eof) (return nil)))
                 (setq in-mark (eq role 'mark)))
                ((not (and in-mark (get c 'continues)))
                 (setq letters (cons role letters))
                 (setq in-mark nil)))
          (go next))))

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
