package org.espalier.laws.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;

/** Whatever {@code format} is given, it ends, with text or with an error in its own words. */
class FormatFuzzTest {
  /** A parameter such as {@code 'x} can make ~^ compare what has no order, a type error. */
  private static final String TRY =
      """
      (defun try (call)
        (write-line (handler-case (if (stringp (apply #'format nil call)) "fine" "no text")
                      (type-error () "fine")
                      (error (c) (let ((words (princ-to-string c)))
                                   (if (search "FORMAT" words) "fine" (format nil "~S: ~A" call words)))))))
      """;

  @Property(tries = 3)
  void formatEnds(@ForAll("calls") List<String> calls) {
    String program = TRY + "(mapc #'try '(" + String.join("\n", calls) + "))";
    Outcome outcome =
        assertTimeoutPreemptively(Duration.ofMinutes(2), () -> Lisp.common(program).run());
    assertEquals(new Outcome(0, "fine\n".repeat(calls.size()), ""), outcome);
  }

  @Property(tries = 6)
  void anAbsurdWidthIsRefused(@ForAll("widened") String call) {
    Outcome outcome = Lisp.common("(format nil " + call + ")").run();
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("is beyond the limit of 1,000,000"), outcome.err());
  }

  @Provide
  Arbitrary<String> widened() {
    return Combinators.combine(
            Arbitraries.longs().greaterOrEqual(1_000_001),
            Arbitraries.of("A", ",,A", "D", "F", "E", "$", "T", "%", "&", "~", "*"))
        .as((width, directive) -> "\"~" + width + directive + "\" 1");
  }

  @Provide
  Arbitrary<List<String>> calls() {
    Arbitrary<String> parameters =
        Arbitraries.of("", "", "0", "1", "2", "7", "-1", "-9", "40", "99999999999", "v", "#", "'x")
            .list()
            .ofMaxSize(4)
            .map(list -> String.join(",", list));
    Arbitrary<String> directive =
        Combinators.combine(
                Arbitraries.oneOf(Arbitraries.just(""), parameters),
                Arbitraries.of("", "", ":", "@", ":@"),
                Arbitraries.of("ASDBOXRFE$CP%&~T*^;{}[]()<?Qé\n".split("")))
            .as((before, modifiers, letter) -> "~" + before + modifiers + letter);
    Arbitrary<String> run =
        Arbitraries.frequencyOf(
                Tuple.of(9, directive), Tuple.of(1, Arbitraries.of("a", " ", "~", "~'", "~+")))
            .list()
            .ofMaxSize(2)
            .map(list -> String.join("", list));
    Arbitrary<String> control =
        Combinators.combine(
                Arbitraries.of("%s", "%s", "~{%s~}", "~@{%s~:}", "~:{%s~}", "~(%s~)", "~#[~:;%s~]"),
                run)
            .as(String::formatted);
    Arbitrary<List<String>> arguments =
        Arbitraries.of(
                "0",
                "1",
                "-3",
                "12",
                "1/3",
                "-0.0",
                "9.995",
                "1.7e308",
                "5e-324",
                "nil",
                "a",
                "#\\b",
                "\"~A\"",
                "\"\"",
                "(1 2)",
                "((1) (2 3))",
                "(1 . 2)",
                "#(1)",
                "123456789012345678901234567890")
            .list()
            .ofMaxSize(4);
    return Combinators.combine(control, arguments)
        .as((text, list) -> "(\"" + text + "\" " + String.join(" ", list) + ")")
        .list()
        .ofSize(400);
  }
}
