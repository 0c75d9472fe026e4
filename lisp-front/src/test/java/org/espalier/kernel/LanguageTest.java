package org.espalier.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.espalier.source.Source;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.espalier.vm.tree.Weight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expression is computed when the program runs, and compared with quoted data. */
class LanguageTest {
  private static final String DEFINITIONS =
      """
      (record point x (y z))
      (record box corner label)
      (define (even? n) (or (= n 0) (odd? (- n 1))))
      (define (odd? n) (and (not (= n 0)) (even? (- n 1))))
      (define (adder n) (lambda (k) (+ n k)))
      (define (mirror tree) (map (lambda (item) (mirror item)) (reverse tree)))
      (define (power n) (if (= n 0) (code (_) 1) (code (b) (* b (apply (power (- n 1)) b)))))
      (define (take a b) 'own)
      (define squares (map (lambda (n) (* n n)) '(1 2 3)))
      (macro (swapped a b) (let ((value a)) (cons b value)))
      (macro (zero) (const (- 1 1)))
      """;

  private static Result run(String program, Tree argument) {
    Tree main = new KernelProgram(Source.of("test.k", program), Sources.FILES).function("main");
    return new Run().apply(main, argument);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          (cons 1 2 3) => (1 2 . 3)
          (let ((a 1) ((b . c) (cons a 2)) (a c)) (list a b c)) => (2 1 2)
          (list (even? 10) (odd? 10)) => (t nil)
          (map (adder 10) squares) => (11 14 19)
          (fold + 0 squares) => 14
          (mirror '(() (() ()) (()))) => ((()) (() ()) ())
          (apply (power 3) 5) => 125
          (loop up ((n 3) (out nil)) (if (= n 0) out (up (- n 1) (cons n out)))) => (1 2 3)
          (loop a ((i 2)) (and (< 0 i) (loop b ((j i)) (if (= j 0) (a (- i 1)) (cons j (b (- j 1))))))) => (2 1 1)
          (make point z 3 x 1) => (1 nil . 3)
          (let ((b (make box corner (make point)))) (.corner (with b corner.y 5 corner.x 4))) => (4 5)
          (let ((p (make point x 1 y 2))) (with p x p.y y p.x)) => (2 1)
          (let ((value 1) (cons2 2)) (swapped cons2 value)) => (1 . 2)
          (let ((flatten 7)) (concat "a" "b")) => "ab"
          (take 1 2) => own
          (match '(1 (2 3)) ((a) 'one) ((1 (b . c)) (cons c b)) (_ 'other)) => ((3) . 2)
          (map (lambda (x) (match x ((zero) 'none) ("s" 'text) (n n))) '(0 "s" 4)) => (none text 4)
          (sort (lambda (a b) (<= (car a) (car b))) '((2 a) (1 b) (2 c) (1 d))) => ((1 b) (1 d) (2 a) (2 c))
          (filter even? '(1 2 3 4)) => (2 4)
          (integer->string (* 99999999999 -99999999999)) => "-9999999999800000000001"
          (map string->integer '("-12" "007" "1x" "-")) => (-12 7 nil nil)
          (split #\\, "a,,b") => ("a" nil "b")
          (join ", " '(a b)) => "a, b"
          (map char->integer "\\x00A\\xff\\n") => (0 65 255 10)
          (upcase "a-z") => "A-Z"
          (list (span-until ",;" "ab;c") (span-while "ab" "abba.") (span-until "," "ab")) => (2 4 2)
          (reverse (reverse-onto "cd" (reverse-onto (string-concat '("a" "b")) nil))) => "abcd"
          (map string-hash '("" "a" "ab")) => (0 97 12611)
          (lexicon-entries (lexicon-put (lexicon-put nil "ab" 1) "ab" 2)) => (("ab" . 2))
          (let ((l (lexicon-put (lexicon-put nil "\\x01\\x00" 1) "\\x81" 2))) (map (lambda (k) (lexicon-get l k)) '("\\x01\\x00" "\\x81" "b"))) => (1 2 ())
          (let ((b (box 7 1 2))) (list (box-left nil b) (box-right (store-put nil 7 '(3 . 4)) b))) => (1 4)
          (table-get (table-put (table-put nil 5 'a) -5 'b) 5) => a
          (dictionary-values (dictionary-put (dictionary-put nil "ab" 1) "a" 2)) => (2 1)
          (replace-at (cons nil t) '(1 2) 3) => (1 . 3)
          """)
  void evaluates(String expression, String expected) {
    Result both =
        run(DEFINITIONS + "(define (main) (cons " + expression + " '" + expected + "))", Tree.NIL);
    assertEquals(0, both.level());
    assertEquals(both.value().tail(), both.value().head());
  }

  @Test
  void guardRewritesWhatIsRaised() {
    String program =
        "(define (main line) (guard (raise (list line)) (message) (cons \"because\" message)))";
    assertEquals(new Result(1, Text.lines("because", "x")), run(program, Text.of("x")));
  }

  @Test
  void codeHoldsOnlyThePartsThatItUses() {
    String program = "(define (main (wanted . _)) (code (x) (code (y) wanted)))";
    Tree outer = run(program, Tree.pair(Text.of("a"), Text.of("z".repeat(1000)))).value();
    assertTrue(Weight.of(outer) < 1000);
    assertEquals(Text.of("a"), new Run().valueOf(new Run().valueOf(outer, Tree.NIL), Tree.NIL));
  }

  @Test
  void aClosureHoldsOnlyThePartsThatItUses() {
    Tree argument = Tree.pair(Text.of("a"), Text.of("z".repeat(1000)));
    for (String maker :
        List.of(
            "(lambda (x) wanted)", "(loop again ((n 0)) (lambda (x) (if x (again n) wanted)))")) {
      String program = "(define (main (wanted . _)) (let ((f " + maker + ")) (cons (f nil) f)))";
      Tree both = run(program, argument).value();
      assertEquals(Text.of("a"), both.head());
      assertTrue(Weight.of(both) < 1000, maker);
    }
    String unused = "(define (main (absent)) (let ((f (lambda (x) (and x absent)))) (f %s)))";
    assertEquals(new Result(0, Tree.NIL), run(unused.formatted("nil"), Tree.NIL));
    assertEquals(
        new Result(1, Text.lines("invalid deconstruction")), run(unused.formatted("t"), Tree.NIL));
  }

  @Test
  void aMissingPartRaisesOnlyWhenTheCodeUsesIt() {
    Tree code = run("(define (main (absent)) (code (x) (and x absent)))", Tree.NIL).value();
    assertEquals(new Result(0, Tree.NIL), new Run().apply(code, Tree.NIL));
    assertEquals(
        new Result(1, Text.lines("invalid deconstruction")), new Run().apply(code, Tree.TRUE));
  }

  @Test
  void unusedBindingStillRaises() {
    assertEquals(
        new Result(1, Text.lines("invalid deconstruction")),
        run("(define (main x) (let ((unused (car x))) 1))", Tree.NIL));
  }

  @Test
  void failedMatchRaises() {
    assertEquals(
        new Result(1, Text.lines("no pattern matches")),
        run("(define (main x) (match x ((a) a)))", Tree.NIL));
  }
}
