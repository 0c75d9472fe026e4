package org.espalier.lisp.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;

/** Large data, on an ordinary thread's stack. {@code -Dlisp.size=N} asks for larger. */
class SizesTest {
  private static final int SIZE = Integer.getInteger("lisp.size", 20_000);

  private static void assertSurvivesReadCopyEqualAndPrint(String datum) {
    String source = "(setq x (read)) (setq y (copy x)) (reclaim) (and (equal x y) (print y))";
    Outcome outcome = Lisp.of(source).driven().fed(datum);
    assertTrue(outcome.equals(Outcome.success(datum)), outcome.err());
  }

  @Test
  void aLongList() {
    assertSurvivesReadCopyEqualAndPrint("(" + "a 1 ".repeat(SIZE / 2) + "end)");
  }

  @Test
  void aDeepList() {
    assertSurvivesReadCopyEqualAndPrint("(".repeat(SIZE) + "a" + ")".repeat(SIZE));
  }

  @Test
  void aDeepForm() {
    String form = "(add1 ".repeat(SIZE / 10) + "0" + ")".repeat(SIZE / 10);
    assertEquals(
        Outcome.success("(%1$d %1$d)".formatted(SIZE / 10)),
        Lisp.of("(print (list %1$s ((lambda () %1$s))))".formatted(form)).driven().fed(""));
  }

  @Test
  void deepRecursionAndAnErrorAtTheBottomOfIt() {
    String source =
        """
        (def down (lambda (n end) (cond ((zerop n) (add1 end)) (t (add1 (down (sub1 n) end))))))
        (setq n (read))
        (print (list (down n -1) (errorset '(down n 'a)) n))
        """;
    assertEquals(
        Outcome.success("(%1$d nil %1$d)".formatted(SIZE)),
        Lisp.of(source).driven().fed(String.valueOf(SIZE)));
  }

  @Test
  void theLongestName() {
    String source =
        """
        (setq name (read))
        (mapc '(lambda () (setq name (concat name name))) '(1 2 3 4 5 6 7 8))
        (print (list (pntlen name) (errorset '(concat name 'a)) (car (errmsg))))
        """;
    assertEquals(
        Outcome.success("(268435456 nil \"atom too long\")"),
        Lisp.of(source).driven().fed("a".repeat(1 << 20)));
  }

  /** The name is one character longer than the longest. */
  @Test
  void theReaderRefusesALongerName() {
    byte[] megabyte = "a".repeat(1 << 20).getBytes(UTF_8);
    List<InputStream> pieces = new ArrayList<>();
    for (int i = 0; i < 256; i++) {
      pieces.add(new ByteArrayInputStream(megabyte));
    }
    pieces.add(new ByteArrayInputStream("a ".getBytes(UTF_8)));
    assertEquals(
        Outcome.success("(nil \"atom too long\")"),
        Lisp.of("(print (list (errorset '(read)) (car (errmsg))))")
            .run(new SequenceInputStream(Collections.enumeration(pieces))));
  }

  /** Old values are reachable only through the stale contents of pairs, which a sweep must drop. */
  @Test
  void changesToGarbageAreForgotten() {
    String source =
        """
        (setq box (list nil))
        (def room (lambda () (car (reclaim))))
        (def churn (lambda (n) (prog () next (rplaca box (rplacd (list n) nil)) (or (zerop (setq n (sub1 n))) (go next)))))
        (setq before (room))
        (churn 50000)
        (print (list box (eq before (room))))
        """;
    assertEquals(Outcome.success("(((1)) t)"), Lisp.of(source).driven().fed(""));
  }
}
