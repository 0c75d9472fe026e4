package org.espalier.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.espalier.cli.InProcess;
import org.espalier.cli.Workspace;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest extends Workspace {
  private static final String SWALLOWED =
      "an error is swallowed: the status is 0 and nothing is reported, but the output is different\n";

  /** An @ in the source is the folder, which is left out of the report. */
  private Outcome check(String source, String input, String... options) throws IOException {
    List<Object> words = new ArrayList<>(List.of("check", "--faults"));
    words.add(file("p", source.replace("@", folder + "/")));
    words.addAll(List.of(options));
    Outcome outcome = InProcess.fed(input, words.toArray());
    return new Outcome(outcome.status(), outcome.out().replace(folder + "/", ""), outcome.err());
  }

  private static void assertFinds(String report, Outcome outcome) {
    assertEquals(1, outcome.status(), outcome.err());
    assertEquals(report, outcome.out().substring(0, outcome.out().lastIndexOf("\n\n") + 1));
  }

  private static void assertClean(Outcome outcome) {
    assertEquals(0, outcome.status(), outcome.out() + outcome.err());
    assertTrue(outcome.out().matches("(?s)nothing found at all [1-9].*"), outcome.out());
  }

  @Test
  void aSwallowedErrorIsFound() throws IOException {
    String source =
        """
        (loop for line = (ignore-errors (read-line))
              while line do (write-line line))
        """;
    assertFinds(
        SWALLOWED
            + "  fault at p:1: READ-LINE can't read standard input (2 tries)\n  handler at p:1\n",
        check(source, "a\nb\n", "--common"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(loop for line = (read-line nil nil) while line do (write-line line))",
        "(handler-case (print (/ 1 2)) (error (e) (format *error-output* \"~a~%\" e)))",
        "(handler-case (print (read-line)) (end-of-file () nil))",
        "(ignore-errors (+ 1 2)) (print 3)",
        "(unwind-protect (print 1) (ignore-errors (error \"handled\")))",
        "(with-open-file (s \"@new\" :direction :output) (print 1 s) (print 2 s))",
        "(with-open-file (s \"@p\" :direction :output :if-exists :supersede) (print 1 s))"
      })
  void errorsThatTravelOutOrDoNoHarmAreFine(String source) throws IOException {
    assertClean(check(source, "a\nb\n", "--common"));
  }

  @Test
  void theHandlerIsTheOneThatTookTheError() throws IOException {
    String source =
        """
        (defun inner (n)
          (handler-case (/ 6 n) (parse-error () 0)))
        (handler-case
            (format t "~a" (inner 2))
          (division-by-zero () nil))
        """;
    assertFinds(
        SWALLOWED + "  fault at p:2: / fails\n  handler at p:3\n", check(source, "", "--common"));
  }

  @Test
  void anErrorsetSwallows() throws IOException {
    String source =
        """
        (def half (lambda (n) (quotient n 2)))
        (print (errorset '(half 8)))
        """;
    assertFinds(
        SWALLOWED + "  fault at p:1: quotient fails\n  handler at p:2\n", check(source, ""));
  }

  @Test
  void aCleanupThatFailsIsFoundInL110() throws IOException {
    String source =
        """
        (setq n 'none)
        (unwind (setq n (add1 1))
                (sub1 n))
        """;
    assertFinds(
        """
        a cleanup fails at p:3: non-numeric arg to arithmetic subr
          fault at p:2: add1 fails
          no handler
        """,
        check(source, ""));
  }

  @Test
  void aRetryWithNoLimitNoLongerEnds() throws IOException {
    assertFinds(
        """
        the run no longer ends
          fault at p:1: OPEN can't open p, from then on
          handler at p:1
        """,
        check("(loop until (ignore-errors (open \"@p\")))", "", "--common"));
  }

  @Test
  void aHalfWrittenFileIsFoundAndNothingRealIsTouched() throws IOException {
    Path kept = file("kept", "old");
    Path doomed = file("doomed", "old");
    String source =
        """
        (exec touch "@touched") ($remove '"@doomed")
        (setq o (outfile '"@kept")) (print 1 o) (close o)
        (print (read (infile '"@kept")))
        """;
    Outcome outcome = check(source, "");
    assertFinds(
        """
        a file is left half written: kept
          fault at p:2: print can't write kept
          fault at p:2: close can't close kept
          no handler
        """,
        outcome);
    assertTrue(outcome.out().endsWith("no process was started; each gave status 0\n"));
    assertEquals("oldold", Files.readString(kept) + Files.readString(doomed));
    assertTrue(Files.notExists(folder.resolve("touched")));
  }

  @Test
  void aBoundSparesEachCallATryAndCountsTheRest() throws IOException {
    String source =
        """
        (setq n 0)
        (prog () next (cond ((eq (setq n (add1 n)) 1000) (return nil))) (go next))
        (print (errorset '(sub1 n)))
        """;
    Outcome outcome = check(source, "", "--tries", "5");
    assertFinds(SWALLOWED + "  fault at p:3: sub1 fails\n  handler at p:3\n", outcome);
    assertTrue(
        outcome.out().endsWith("at 5 of 1002 points of failure; 997 not tried (see --tries)\n"));
  }

  @Test
  void wordsGoToTheProgram() throws IOException {
    assertClean(check("(print (parse-integer (first (argv))))", "", "--common", "--", "12"));
  }

  @Test
  void aProgramThatFailsByItselfIsNoFinding() throws IOException {
    Outcome outcome = check("(car 1)", "");
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().endsWith("the program fails with no fault, so none was injected\n"));
  }

  @Test
  void theOptionsOfTheOtherCheckAreRefused() throws IOException {
    assertTrue(check("1", "", "--raw").err().contains("--raw cannot go with --faults"));
    assertTrue(InProcess.run("check", "--common", "p").err().contains("--common needs --faults"));
  }
}
