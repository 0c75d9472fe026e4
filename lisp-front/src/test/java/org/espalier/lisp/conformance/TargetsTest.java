package org.espalier.lisp.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Target;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three kinds of compiled program, under the avram command. */
class TargetsTest {
  private static final String CAT =
      "(prog (c) next (cond ((eq (setq c (readc)) 'eof) (return))) (patom c) (go next))";

  private static final String FAILING =
      """
      (def f (lambda (x) (unwind (car x) (patom 'cleaned))))
      (print 'before) (terpr)
      (f 1)
      (print 'after)
      """;

  private static final String REPORT =
      """
      can't follow car or cdr
      breaking\tcar
        in (car 1)
        at test.l:1
        in (f 1)
        at test.l:3
      """;

  @TempDir Path folder;

  private Lisp.Process compiled(String source, Target target, String... parameters)
      throws IOException {
    return Lisp.of(source).compiled(target, folder, parameters);
  }

  @Test
  void filtersAndStreamsPassEveryByteOn() throws IOException {
    for (Target target : new Target[] {Target.FILTER, Target.STREAM}) {
      Lisp.Process cat = compiled(CAT, target);
      for (String text : new String[] {"", "\n", "no newline", "größe\r\n\0\n\n"}) {
        assertEquals(Outcome.success(text), cat.fed(text), target.name());
      }
    }
  }

  @Test
  void aStreamAnswersEachLineBeforeItHasTheNext() throws IOException {
    String source =
        """
        (print 'ready) (terpr)
        (prog (x) next (or (eq (setq x (read)) 'eof) (print (add1 x)) (terpr) (go next)))
        (print 'done)
        """;
    String transcript = "ready\n$ 1\n2\n$ 5 6\n6\n7\ndone";
    Typist typist = new Typist(transcript);
    var err = new ByteArrayOutputStream();
    assertEquals(0, compiled(source, Target.STREAM).run(typist, typist.screen, err));
    assertEquals(transcript, typist.screen.toString(UTF_8) + err);
  }

  @Test
  void anUnhandledErrorEndsTheRunWithABacktrace() {
    assertEquals(new Outcome(1, "before\ncleaned", REPORT), Lisp.of(FAILING).driven().fed(""));
  }

  @Test
  void theMachinesExceptionCarriesTheOutputNotYetWritten() throws IOException {
    assertEquals(
        new Outcome(1, "", "before\ncleaned\n" + REPORT), compiled(FAILING, Target.FILTER).fed(""));
    assertEquals(
        new Outcome(1, "first", "second\n" + REPORT.replace("  at test.l:1\n  in (f 1)\n", "")),
        compiled("(print 'first)\n(read) (print 'second)\n(car 1)", Target.STREAM).fed("a "));
  }

  @Test
  void exitKeepsWhatHasBeenPrinted() throws IOException {
    String source = "(print 1) (%s) (print 2)";
    assertEquals(Outcome.success("1"), compiled(source.formatted("exit"), Target.FILTER).fed(""));
    assertEquals(Outcome.success("1"), compiled(source.formatted("sys"), Target.STREAM).fed("a"));
  }

  @Test
  void capitalsAreCompiledInToo() throws IOException {
    Lisp program = Lisp.of("(PRINT (LIST (EQ (READ) 'CAR) (CAR '(A))))", Mode.UPPER_CASE);
    assertEquals(Outcome.success("(T A)"), program.compiled(Target.FILTER, folder).fed("Car"));
  }

  @Test
  void whatATargetCannotDoIsAnErrorThatSaysSo() throws IOException {
    Lisp.Process eval = compiled("(eval (read))", Target.FILTER);
    assertEquals(
        "hint: notes: a filter has no files; compile with --files",
        eval.fed("(infile 'notes)").err().lines().toList().get(2));
    assertEquals(
        "hint: a compiled program cannot start a process; espalier run can",
        eval.fed("(exec true)").err().lines().toList().get(2));
    assertEquals(Outcome.success("nil"), eval.fed("(print (errorset '(outfile 'notes)))"));
  }

  @Test
  void aProgramWithFilesReadsThoseNamedAndWritesItsOwn() throws IOException {
    Files.writeString(folder.resolve("data.txt"), "(1 2)\nlast");
    Files.writeString(folder.resolve("lib.l"), "(def twice (lambda (x) (list x x)))\n");
    String source =
        """
        (def try (lambda (form) (print (cond ((errorset form)) (t (car (errmsg))))) (terpr)))
        (try '(load '"lib.l"))
        (setq in (infile '"data.txt"))
        (setq poport (setq out (outfile '"out.txt")))
        (try '(list (port in) (atom in) (print (twice (read in)) out) (terpr out) (ratom in) (readc in)))
        (pp (twice))
        (try '(read in))
        (try '(read out))
        (try '(print 1 in))
        (close out)
        (try '(print 1 out))
        (try '(read (infile '"out.txt")))
        (try '(infile 'unnamed))
        (resetio)
        (try '(length (mapcar '(lambda () (infile '"data.txt")) '(1 2 3 4 5 6 7))))
        (try '(infile '"data.txt"))
        """;
    String expected =
        """
        (nil)
        ((t nil nil nil last eof))
        "can't read past end of port"
        "i-o error"
        "i-o error"
        "i-o error"
        (((1 2) (1 2)))
        "file not available"
        (7)
        "attempt to open too many files"
        """;
    assertEquals(
        Outcome.success(expected), compiled(source, Target.FILES, "data.txt", "lib.l").fed(""));
    assertEquals(
        "((1 2) (1 2))\n(def twice\n  (lambda (x) (list x x)))\n",
        Files.readString(folder.resolve("out.txt")));
  }

  @Test
  void aFailedRunWritesNoFile() throws IOException {
    Files.writeString(folder.resolve("data.txt"), "");
    String source = "(print 1 (outfile 'half)) (car 1)";
    assertEquals(1, compiled(source, Target.FILES, "data.txt").fed("").status());
    assertFalse(Files.exists(folder.resolve("half")));
  }
}
