package org.espalier.lisp.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Target;
import org.espalier.lisp.testing.Lisp;
import org.espalier.source.Source;
import org.espalier.vm.testing.Outcome;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Source that is valid, but does not mean what it seems to. */
class WarningsTest {
  private static List<String> whenCompiled(Lisp program) {
    return Lists.items(program.compile(Target.FILTER).warnings()).stream()
        .map(Text::string)
        .toList();
  }

  private static String function(String body) {
    return "(def f (lambda (x)\n" + body + "\n))";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (add1 x) ;more     | 10 | this ; is part of an atom
          (add1 x);more      | 9  | this ; is part of an atom
          'x; more           | 2  | this ; is part of an atom
          (times x 1.5)      | 10 | no decimals
          '(-0.25)           | 3  | no decimals
          (times x .5)       | 10 | no decimals
          '(1e6 1/2)         | 3  | only integers
          (list 1+ x)        | 7  | add1 and sub1
          (1- x)             | 2  | add1 and sub1
          (patom "hi there") | 8  | set nowhere
          '(a\u00a0b)        | 3  | invisible
          '(\u200bx)         | 3  | invisible
          '(a\ufeff)         | 3  | invisible
          """)
  void runAndCompileGiveThePlace(String body, int column, String cause) {
    Lisp program = Lisp.of(function(body) + "(print 'ran)");
    Outcome run = program.driven().fed("");
    assertEquals(new Outcome(0, "ran", run.err()), run);
    for (String first :
        List.of(run.err().lines().findFirst().orElse(""), whenCompiled(program).get(0))) {
      assertTrue(
          first.startsWith("test.l:2:" + column + ": warning: ") && first.contains(cause), first);
    }
    Lisp quiet = new Lisp(program.source(), Set.of(Mode.NO_WARNINGS));
    assertEquals(Outcome.success("ran"), quiet.driven().fed(""));
    assertEquals(List.of(), whenCompiled(quiet));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(list '(1 . 5) '(a.b) '(a-1 12ab) '\"1.5; 1+\" '(\"a b\") (quote \"c d\")) ; fine",
        "(list ';)",
        "(setq \"a b\" 1) \"a b\"",
        "(set x 1) (list '\"a b\" \"a b\")",
        "(list 'à 'naïve '日本語 lpar poport)",
        "(defprop a \"b c\" d)"
      })
  void soundSourceGetsNone(String body) {
    Lisp program = Lisp.of(function(body));
    assertEquals(Outcome.success(""), program.driven().fed(""));
    assertEquals(List.of(), whenCompiled(program));
  }

  @Test
  void latin1sNoBreakSpaceIsSeenToo() {
    Lisp program = new Lisp(Source.of("test.l", "'a\u00a0b".getBytes(ISO_8859_1)), Set.of());
    assertTrue(whenCompiled(program).get(0).contains("invisible"));
  }

  @Test
  void onlyCompileWarnsOfAVariableThatIsSetNowhere() {
    Lisp program = Lisp.of("(setq total 5)\n(print (list 'totl totl totl total))");
    assertEquals(
        List.of(
            "test.l:2:20: warning: totl is set and bound nowhere",
            "(print (list 'totl totl totl total))",
            "                   ^"),
        whenCompiled(program));
    assertEquals("", program.driven().fed("").err());
  }

  @Test
  void loadWarnsAndItsCallsHavePlaces(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("lib.l"), "(def f (lambda ()\n  (car 1)))\n'(1.5)\n\n(f)\n");
    List<String> places =
        Lisp.of("(load '\"lib.l\")")
            .compiled(Target.FILES, folder, "lib.l")
            .fed("")
            .err()
            .lines()
            .filter(line -> line.contains(".l:"))
            .map(line -> line.replaceFirst(" warning.*", ""))
            .toList();
    assertEquals(List.of("lib.l:3:3:", "  at lib.l:2", "  at lib.l:5", "  at test.l:1"), places);
  }

  @Test
  void aFileKeepsItsNameUnderUpperCase() {
    Lisp program = new Lisp(Source.of("Mixed.l", "(CAR 1)"), Set.of(Mode.UPPER_CASE));
    assertTrue(program.driven().fed("").err().endsWith("  IN (CAR 1)\n  AT Mixed.l:1\n"));
  }

  @Test
  void onlyAPersonIsToldHowToLeaveTheFirstBreak() {
    String typed = "(car 1)\n(car 2)\n";
    assertEquals(2, hints(Lisp.of("", Mode.CONSOLE, Mode.ATTENDED).driven().fed(typed)));
    assertEquals(0, hints(Lisp.of("", Mode.CONSOLE).driven().fed(typed)));
  }

  private static long hints(Outcome outcome) {
    return outcome.err().lines().filter(line -> line.startsWith("hint: ")).count();
  }

  @Test
  void warnWritesToStandardError() {
    assertEquals(
        new Outcome(0, "nil", "line 3 (a b)\n"),
        Lisp.of("(print (warn 'line 3 '(a b)))").driven().fed(""));
  }
}
