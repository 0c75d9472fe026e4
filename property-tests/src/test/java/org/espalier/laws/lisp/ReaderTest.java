package org.espalier.laws.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;

/** The reader, against the printer and against any bytes at all. */
@PropertyDefaults(tries = 150)
class ReaderTest {
  private static final Set<String> MESSAGES =
      Set.of(
          "read list error", "arithmetic overflow", "illegal character in atom", "atom too long");

  /** Prints each thing read, or the message; then fails, at the second end of input. */
  private static final String ECHO =
      """
      (prog (x)
       next (setq x (errorset '(%s)))
            (cond (x (patom 1) (print (car x)))
                  ((eq (car (errmsg)) '"can't read past end of port") (return))
                  (t (patom 2) (patom (car (errmsg)))))
            (patom 3)
            (go next))
      """;

  private static Arbitrary<Character> bytes() {
    return Arbitraries.oneOf(
        Arbitraries.of(' ', '\n', '(', ')', '[', ']', '.', '\'', '"', ';', '-', '#', '!'),
        Arbitraries.of('0', '1', '9', 'a', 'n', 'i', 'l'),
        Arbitraries.chars().range((char) 0, (char) 255));
  }

  private static String text(List<Character> bytes) {
    return bytes.stream().map(String::valueOf).reduce("", String::concat);
  }

  @Provide
  Arbitrary<String> anyBytes() {
    return bytes().list().ofMaxSize(60).map(ReaderTest::text);
  }

  /** Data in the plainest syntax there is: every name quoted, and every pair dotted. */
  @Provide
  Arbitrary<String> data() {
    Arbitrary<String> atoms =
        Arbitraries.oneOf(
            Arbitraries.of("nil", "quote", "eof"),
            Arbitraries.integers().between(-(1 << 30), (1 << 30) - 1).map(String::valueOf),
            bytes().filter(c -> c != '"').list().ofMaxSize(4).map(name -> '"' + text(name) + '"'));
    return Arbitraries.recursive(
        () -> atoms,
        part ->
            Combinators.combine(Arbitraries.oneOf(atoms, part), part)
                .as((car, cdr) -> "(" + car + " . " + cdr + ")"),
        0,
        6);
  }

  @Property(seed = "1")
  void readInvertsPrint(@ForAll("data") String datum) {
    String printed = read("(print (read))", datum).out();
    assertEquals(
        new Outcome(0, "(t eof)", ""),
        read("(print (list (equal (read) (read)) (read)))", datum + " " + printed));
  }

  @Property(seed = "2")
  void anyBytesGiveValuesOrLispErrors(@ForAll("anyBytes") String input, @ForAll boolean tokens) {
    Outcome outcome = read(ECHO.formatted(tokens ? "ratom" : "read"), input);
    assertEquals(new Outcome(0, outcome.out(), ""), outcome);
    assertTrue(outcome.out().endsWith("\1eof\3"));
    if (input.chars().noneMatch(c -> c >= 1 && c <= 3)) {
      for (String item : outcome.out().split("\3")) {
        assertTrue(item.startsWith("\1") || MESSAGES.contains(item.substring(1)), item);
      }
    }
  }

  @Property(seed = "3")
  void itDoesNotMatterHowTheInputIsCut(
      @ForAll("anyBytes") String input, @ForAll @IntRange(min = 1, max = 5) int piece) {
    String program = ECHO.formatted("read");
    assertEquals(read(program, input), Lisp.of(program).run(Lisp.arriving(input, piece)));
  }

  @Property(seed = "4")
  void anyBytesAsSourceRunOrEndInAMessage(@ForAll("anyBytes") String source) {
    Outcome outcome = Lisp.of("'" + source).run();
    assertEquals(outcome.status() == 1, outcome.err().contains("\nbreaking\t"), outcome.err());
  }

  private static Outcome read(String program, String input) {
    return Lisp.of(program).run(Lisp.arriving(input, Integer.MAX_VALUE));
  }
}
