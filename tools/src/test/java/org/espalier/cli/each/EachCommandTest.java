package org.espalier.cli.each;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EachCommandTest extends EachWorkspace {

  @Test
  void valuesArePrintedInTheOutputFormat() {
    prints("b\nd\n", "a b\rc d\r", "(field 2)");
    prints("b::a::0.5\n", "a::b\n", "-F", "::", "(list (field 2) (field 1) 1/2)");
    prints("{\"a\":\"1\",\"b\":\"x,y\"}\n", "a,b\n1,\"x,y\"\n", "--csv", "--to", "json", "t");
    prints("a\tb\n1\t\n\t[2]\n", "{\"a\":1,\"b\":null} {\"b\":[2]}", "--json", "--to", "tsv", "t");
    prints("{\"k\":[1]}\n", "[{\"k\":\n[1]}]", "--json", "(field 0)");
    prints("\uFEFFa\r\n'@x\r\n-1.5\r\n", "a\n@x\n-1.5\n", "--csv", "--to", "excel", "t");
    prints("2,1\n", "1,2\n", "--csv", "--no-header", "(mapcar #'num '(2 1))");
  }

  @Test
  void severalFilesAreOneSequence() throws IOException {
    Path first = file("first", "a,b\n1,2\n");
    prints("a,b\n1,2\n3,4\n", "a,b\n3,4\n", "--csv", "t", first, "-");
    prints("1,2\n2,5\n", "b,a\n5,6\n", "--csv", "(list nr (num \"b\"))", first, "-");
  }

  @Test
  void loadedFunctionsSeeTheRecordAndMayTakeItsNames() throws IOException {
    Path library =
        file("lib.lisp", "(defun tag () (list nr line (field 2))) (defun num (x) (- x))");
    prints("1 a b b -3\n", "a b\n", "--load", library, "(append (tag) (list (num 3)))");
  }

  @Test
  void aBreakMendsRetriesOrSkips() throws IOException {
    Path in = file("in", "1\nx\ny\nz\n5\n");
    Outcome outcome =
        each(
            "(erret 9) (retry-record \"7\") (skip-record)",
            "--on-error",
            "break",
            "--begin",
            "(defvar sum 0)",
            "(progn (emit line) (incf sum 100) (incf sum (num 1)))",
            in);
    assertEquals("1\n101\nx\n210\n7\n317\n5\n422\n", outcome.out());
    assertEquals(0, outcome.status());
  }

  @Test
  void theRunStopsBeyondTheMostErrors() {
    Outcome outcome = each("1\nx\n2\ny\n3\n", "--max-errors", 1, "(progn (emit line) (num 1) nil)");
    assertEquals("1\n2\n", outcome.out());
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().matches("(?s)-:2: .*\n-:4: .*having skipped 1 bad record.*"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(incf n)", "(setf (car items) nr)", "(setf (gethash nr seen) t)", "(random 5)"})
  void aChangeIsAnErrorInParallel(String change) {
    refuses(
        1,
        "-:5000: FORM has changed",
        "line\n".repeat(9000),
        "--parallel",
        "--on-error",
        "skip",
        "--begin",
        "(defvar n 0) (defvar items (list 0)) (defvar seen (make-hash-table))",
        "(when (= nr 5000) " + change + ")");
  }

  @Test
  void limitsAreRefusedByName() {
    refuses(1, "10,000 deep", "[".repeat(10_001) + "\n", "--json", "nil");
    refuses(1, "100,000 digits", "1".repeat(100_001), "(num 1)");
  }

  @Test
  void noOptionWritesOverAnInput() throws IOException {
    Path in = file("in", "1\n");
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), in);
    refuses(1, "won't write over", "", "--rejects", alias, "t", in);
    refuses(1, "won't write over", "", "--load", in, "-o", alias, "t");
    refuses(2, "takes no FILE", "", "-o", in, "t", in);
    assertEquals("1\n", Files.readString(in));
  }

  @Test
  void aCompiledFilterSaysWhatItCannotDo() {
    Path out = folder.resolve("out");
    refuses(2, "cannot write a rejects file", "", "-o", out, "--rejects", "bad", "t");
    refuses(2, "no terminal", "", "-o", out, "--on-error", "break", "t");
    refuses(0, "without reporting them", "", "-o", out, "--on-error", "skip", "t");
  }
}
