package org.espalier.lisp.conformance;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import org.espalier.lisp.Target;
import org.espalier.lisp.testing.Lisp;
import org.espalier.source.Source;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the compiler says of a program, and that it always makes the same of it. */
class CompilingTest {
  private static List<String> lines(Tree strings) {
    return Lists.items(strings).stream().map(line -> new String(Text.bytes(line), UTF_8)).toList();
  }

  private static List<String> warnings(String source) {
    return lines(Lisp.of(source).compile(Target.FILTER).warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (def f (lambda (x) | 1 | this ( is never closed (read list error)
          (a) [b (c)         | 5 | this [ is never closed (read list error)
          (é) ü)             | 6 | this ) closes nothing (read list error)
          (print '"abc)      | 9 | this quoted name is never closed (read list error)
          (a . b c)          | 8 | only one item may follow a dot (read list error)
          (a .)              | 5 | nothing follows the dot (read list error)
          (. a)              | 2 | a dot must come between the items of a list (read list error)
          (a ')              | 4 | nothing follows this quote (read list error)
          (add1 1073741824)  | 7 | integers run from -1073741824 to 1073741823 (arithmetic overflow)
          """)
  void aSyntaxErrorIsShownInItsLine(String line, int column, String cause) {
    Lisp program = Lisp.of("; fine\n(fine)\n" + line + "\n\n'(more)\n");
    assertEquals(
        List.of("test.l:3:" + column + ": " + cause, line, " ".repeat(column - 1) + "^"),
        lines(assertThrows(Raised.class, () -> program.compile(Target.FILTER)).value()));
  }

  @Test
  void aFunctionDefinedNowhereIsWarnedOfOnce() {
    assertEquals(
        List.of(
            "test.l:2:15: warning: typo is not defined",
            "  (lambda () (typo (typo))))",
            "              ^"),
        warnings("(def f\n  (lambda () (typo (typo))))\n(typo)"));
  }

  @Test
  void sourceInCapitalsGetsTheHint() {
    assertEquals(
        "hint: case matters, and print is defined; source in capitals needs --upper-case",
        warnings("(PRINT 1)").get(3));
  }

  @Test
  void whatIsDefinedBoundOrNotACallIsNotWarnedOf() {
    assertEquals(
        List.of(),
        warnings(
            """
            (def f (lambda (g) (later (g 1)) (raw (data 1))))
            (def later (lambda () '(data) (prog (h) label (h) (go label))))
            (def raw (nlambda (x) (let ((k x)) (k))))
            (putd 'put '(lambda ())) (setq held '(lambda ()))
            (cond (t (put)) (held (held)))
            (defprop a (data) b) (pp (f))
            """));
  }

  @Test
  void theBytesDoNotDependOnTheRunOrOnHowTheSourceWasSaved() {
    String text = "#!/usr/bin/env espalier\n(def größe (lambda () '\"a\nb\"))\n(print (größe))\n";
    byte[] clean = Lisp.of(text).executable(Target.FILTER);
    for (byte[] saved :
        List.of(
            ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.getBytes(UTF_16),
            text.getBytes(UTF_16LE))) {
      assertArrayEquals(
          clean, new Lisp(Source.of("test.l", saved), Set.of()).executable(Target.FILTER));
    }
  }
}
