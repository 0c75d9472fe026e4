; Sets of characters, as lists of ranges (low . high) of Unicode codes, which may overlap.

(define (in-ranges? n ranges)
  (and ranges (or (and (<= (caar ranges) n) (<= n (cdar ranges))) (in-ranges? n (cdr ranges)))))

(define (ranges-complement ranges)
  (loop next ((ranges (sort (lambda (a b) (<= (car a) (car b))) ranges)) (from 0))
    (if ranges
        (let (((low . high) (car ranges)) (later (next (cdr ranges) (max from (+ high 1)))))
          (if (< from low) (cons (cons from (- low 1)) later) later))
        (list (cons from highest-code-point)))))

; By name. The text has each range's two ends.
(define named-ranges
  (map (lambda ((name ends))
         (cons name (loop next ((ends (map char->integer ends)))
                      (and ends (cons (cons (car ends) (cadr ends)) (next (cddr ends)))))))
       '((alnum "09AZaz") (alpha "AZaz") (ascii "\x00\x7f") (blank "\t\t  ") (cntrl "\x00\x1f\x7f\x7f") (digit "09")
         (graph "!~") (lower "az") (print " ~") (punct "!/:@[`{~") (space "\t\r  ") (upper "AZ") (word "09AZaz__")
         (xdigit "09AFaf") ("\\d" "09") ("\\s" "\t\n\x0c\r  ") ("\\w" "09AZaz__"))))

; The ranges, with the other cases of their letters.
(define (ranges-in-any-case ranges)
  (let ((highest (fold (lambda (n (_ . high)) (max n high)) 0 ranges)))
    (loop next ((groups case-groups) (result ranges))
      (cond ((or (not groups) (< highest (caar groups))) result)
            ((find (lambda (n) (in-ranges? n ranges)) (car groups))
             (next (cdr groups)
                   (fold (lambda (result n) (if (in-ranges? n ranges) result (cons (cons n n) result))) result
                         (car groups))))
            (else (next (cdr groups) result))))))

; The Latin, Greek and Cyrillic letters that are the same under Unicode's simple case folding. Each
; group is in the order of its codes, and the groups in that of their first.
(define case-groups
  (let ((run (lambda ((pair count))
               (let (((a b) (utf8-decode pair)) (stride (if (= b (+ a 1)) 2 1)))
                 (loop next ((a a) (b b) (count count))
                   (and (< 0 count) (cons (list a b) (next (+ a stride) (+ b stride) (- count 1)))))))))
    (sort (lambda (a b) (<= (car a) (car b)))
          (append (flatten (map run case-runs)) (map utf8-decode (split #\space irregular-cases))))))

; A pair of letters, and the number of pairs that follow on from it.
(define case-runs
  '(("Aa" 26) ("Àà" 23) ("Øø" 7) ("Āā" 24) ("Ĳĳ" 3) ("Ĺĺ" 8) ("Ŋŋ" 23) ("Źź" 3) ("Ơơ" 3) ("Ǎǎ" 8)
    ("Ǟǟ" 9) ("Ǹǹ" 20) ("Ȣȣ" 9) ("Ɇɇ" 5) ("ͻϽ" 3) ("Έέ" 3) ("Αα" 8) ("Νν" 5) ("Ττ" 8) ("Ϙϙ" 12)
    ("Ѐѐ" 16) ("Аа" 32) ("Ѡѡ" 17) ("Ҋҋ" 27) ("Ӂӂ" 7) ("Ӑӑ" 48) ("Ḁḁ" 75) ("Ạạ" 48) ("ἀἈ" 8) ("ἐἘ" 6)
    ("ἠἨ" 8) ("ἰἸ" 8) ("ὀὈ" 6) ("ὠὨ" 8) ("ὲῈ" 4) ("ᾀᾈ" 8) ("ᾐᾘ" 8) ("ᾠᾨ" 8)))

; A letter that an editor would normalise to another is given as its bytes.
(define irregular-cases
  (join " "
        '("Kk\xe2\x84\xaa Ssſ µΜμ Åå\xe2\x84\xab ßẞ ÿŸ ƀɃ Ɓɓ Ƃƃ Ƅƅ Ɔɔ Ƈƈ Ɖɖ Ɗɗ Ƌƌ Ǝǝ Əə Ɛɛ Ƒƒ Ɠɠ Ɣɣ ƕǶ Ɩɩ Ɨɨ Ƙƙ ƚȽ"
          "Ɯɯ Ɲɲ ƞȠ Ɵɵ Ʀʀ Ƨƨ Ʃʃ Ƭƭ Ʈʈ Ưư Ʊʊ Ʋʋ Ƴƴ Ƶƶ Ʒʒ Ƹƹ Ƽƽ ƿǷ Ǆǅǆ Ǉǈǉ Ǌǋǌ Ǳǲǳ Ǵǵ Ⱥⱥ Ȼȼ Ⱦⱦ ȿⱾ ɀⱿ Ɂɂ Ʉʉ Ʌʌ ɐⱯ ɑⱭ"
          "ɒⱰ ɜꞫ ɡꞬ ɥꞍ ɦꞪ ɪꞮ ɫⱢ ɬꞭ ɱⱮ ɽⱤ ʂꟅ ʇꞱ ʝꞲ ʞꞰ \xcd\x85Ιι\xe1\xbe\xbe Ͱͱ Ͳͳ Ͷͷ Ϳϳ Άά Όό Ύύ Ώώ Ββϐ Εεϵ Θθϑϴ"
          "Κκϰ Λλ Ππϖ Ρρϱ Σςσ Φφϕ Ωω\xe2\x84\xa6 Ϗϗ ϲϹ Ϸϸ Ϻϻ Ӏӏ Ṡṡẛ ὑὙ ὓὛ ὕὝ ὗὟ ὰᾺ \xe1\xbd\xb1\xe1\xbe\xbb ὶῚ"
          "\xe1\xbd\xb7\xe1\xbf\x9b ὸῸ \xe1\xbd\xb9\xe1\xbf\xb9 ὺῪ \xe1\xbd\xbb\xe1\xbf\xab ὼῺ"
          "\xe1\xbd\xbd\xe1\xbf\xbb ᾰᾸ ᾱᾹ ᾳᾼ ῃῌ ῐῘ ῑῙ ῠῨ ῡῩ ῥῬ ῳῼ")))
