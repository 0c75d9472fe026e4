package org.espalier.lisp.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the files of {@link Case}s, each with the file NAME.in as its input. */
class CasesTest {
  static Stream<Arguments> files() throws IOException {
    return Way.allFor(Lisp.resources("cases", ".l"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("files")
  void formsDoWhatTheirCommentsSay(Path file, Way way, @TempDir Path scratch) throws IOException {
    List<Case> cases = Case.in(Files.readString(file));
    Lisp program = Lisp.of(Case.program(cases, way != Way.WITHOUT_JETS));
    assertEquals("", differences(cases, way.of(program, scratch).fed(Lisp.beside(file, ".in"))));
  }

  @Test
  void everyKindOfClaimIsChecked() {
    List<Case> cases =
        Case.in(
            """
            'a         ; => b
            (terpr)    ; prints c
            (car 'd)   ; fails in car: can't follow car or cdr
            (print 'e)
            'f         ; => f
            """);
    assertEquals(
        """
        line 1: expected <b> but was <a>
        line 2: expected <c\n> but was <\n>
        line 3: expected <can't follow car or cdrbreaking\tcar> but was <>
        line 4: expected <> but was <e>
        """,
        differences(cases, Lisp.of(Case.program(cases, true)).driven().fed("")));
  }

  private static String differences(List<Case> cases, Outcome outcome) {
    String[] outputs = outcome.out().split(String.valueOf(Case.SEPARATOR), -1);
    StringBuilder report = new StringBuilder();
    for (int i = 0; i < Math.min(cases.size(), outputs.length); i++) {
      Case each = cases.get(i);
      if (!each.expected().equals(outputs[i])) {
        report.append(
            "line %d: expected <%s> but was <%s>\n"
                .formatted(each.line(), each.expected(), outputs[i]));
      }
    }
    boolean finished = outcome.status() == 0 && outputs.length == cases.size() + 1;
    return report + (finished ? "" : "ended early: " + outcome.err());
  }
}
