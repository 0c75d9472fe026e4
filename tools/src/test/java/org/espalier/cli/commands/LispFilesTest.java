package org.espalier.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.espalier.cli.InProcess;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Lisp on real files. In each program, {@code (file 'name)} is a file of the test's folder. */
class LispFilesTest {
  private static final String PRELUDE = "(def file (lambda (name) (concat (car (argv)) name)))";

  @TempDir Path folder;

  private Outcome run(String program) {
    return InProcess.run("run", "-e", PRELUDE, "-e", program, "--", folder + "/");
  }

  private static void assertFails(String hint, Outcome outcome) {
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains(hint), outcome.err());
  }

  @Test
  void everyBytePassesThroughPorts() throws IOException {
    byte[] data = new byte[20_000];
    new Random(1).nextBytes(data);
    System.arraycopy("\uFEFF\r\n".getBytes(UTF_8), 0, data, 0, 5);
    Files.write(folder.resolve("in"), data);
    String copy =
        """
        (prog (in out c) (setq in (infile (file 'in))) (setq out (outfile (file 'out)))
         next (setq c (readc in)) (cond ((eq c 'eof) (return nil))) (patom c out) (go next))
        """;
    assertEquals(new Outcome(0, "", ""), run(copy));
    assertArrayEquals(data, Files.readAllBytes(folder.resolve("out")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(exit 3)", "(car 1)", "(reset)"})
  void openFilesAreFinishedHoweverTheRunEnds(String ending) throws IOException {
    run("(print 'kept (outfile (file 'out))) " + ending);
    assertEquals("kept", Files.readString(folder.resolve("out")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "(infile (file 'none)) | none: No such file or directory",
        "(load (file 'none)) | none: No such file or directory",
        "(outfile (file 'none/out)) | none/out: No such file or directory",
        "(infile (car (argv))) | Is a directory",
        "(outfile (car (argv))) | Is a directory",
        "(infile '\"a\0b\") | not a file name",
        "(exec \"a\0b\") | can't run a",
        "(read (outfile (file 'out))) | the port is for writing",
        "(setq p (outfile (file 'out))) (close p) (print 1 p) | the port is closed",
        "(prog () a (outfile (file 'out)) (go a)) | attempt to open too many files"
      })
  void aFailureNamesItsCause(String program, String hint) {
    assertFails(hint, run(program));
  }

  @Test
  void aFullDiskIsAnErrorOfItsOwnPortOnly() {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    String write = "(setq p (outfile '/dev/full)) (print 1 p) ";
    assertFails("/dev/full: No space left on device", run(write + "(drain p)"));
    assertFails("/dev/full: No space left on device", run(write + "(close p)"));
    assertEquals(
        new Outcome(1, "eof", "can't write /dev/full: No space left on device\n"),
        run(write + "(print (read (infile '/dev/null)))"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, false", "UTF-8, true, true", "UTF-16LE, true, true",
    "UTF-16BE, true, false", "UTF-16LE, false, true", "UTF-16BE, false, false"
  })
  void sourceIsTheSameHoweverItWasSaved(String charset, boolean marked, boolean crlf)
      throws IOException {
    String text = "#!/bin/x\n; é\n(print '(naïve \"a\nb\"))\n".replace("\n", crlf ? "\r\n" : "\n");
    Path file = folder.resolve("source");
    Files.writeString(file, (marked ? "\uFEFF" : "") + text, Charset.forName(charset));
    Outcome clean = new Outcome(0, "(naïve \"a\nb\")", "");
    assertEquals(clean, InProcess.run("run", file));
    assertEquals(clean, run("(load (file 'source))"));
  }

  @Test
  void anErrorInALoadedFileNamesThatFile() throws IOException {
    Files.writeString(folder.resolve("outer"), "(print 1) (load (file 'inner)) (print 3)");
    Path inner = Files.writeString(folder.resolve("inner"), "(print 2)\n(car 1)");
    Outcome outcome = run("(load (file 'outer))");
    assertEquals("12", outcome.out());
    assertFails("  at " + inner + ":2\n", outcome);
  }

  @Test
  void theProtocolHasBothSidesOfTheDialogue() throws IOException {
    Path log = folder.resolve("log");
    InProcess.fed(
        "typed\n",
        "run",
        "-e",
        "(protocol (car (argv))) (print (list (read))) (unprotocol) (print 1)",
        "--",
        log);
    assertEquals("typed\n(typed)", Files.readString(log));
  }

  @Test
  void updateChangesOnlyWhatDiffersAndNothingInABrokenFile() throws IOException {
    String others = "; keep\n(def g   (lambda () 'same))\n";
    Path saved =
        Files.writeString(folder.resolve("saved"), others + "(def f (lambda () 1)) ; end\n");
    Path broken = Files.writeString(folder.resolve("broken"), "(def f (lambda () 1)) (");
    assertFails(
        "never closed",
        run(
            "(load (file 'saved)) (def f (lambda (x) x)) (update (file 'saved)) (update (file 'broken))"));
    assertEquals(others + "(def f\n  (lambda (x) x)) ; end\n", Files.readString(saved));
    assertEquals("(def f (lambda () 1)) (", Files.readString(broken));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(infile f)", "(outfile f)", "(load f)", "(load f t)", "(protocol f)", "(update f)",
        "($remove f)", "($temporary)", "(teco f)", "(tecf (car))", "(shell)", "(exec true)"
      })
  void theJailReachesNothing(String form) throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "(print 1)");
    Outcome outcome =
        InProcess.run("run", "--jail", "-e", "(setq f (car (argv)))" + form, "--", file);
    assertFails("not allowed in the jail", outcome);
    assertEquals("", outcome.out());
    assertEquals("(print 1)", Files.readString(file));
  }
}
