package org.espalier.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.cli.Espalier;
import org.espalier.cli.InProcess;
import org.espalier.cli.process.Streams;
import org.espalier.vm.code.Code;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class RunCommandTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path reverser(String name, String... options) throws IOException {
    return Files.write(
        folder.resolve(name), DataFile.executable(List.of(options), Code.REVERSE).toBytes());
  }

  @Test
  void formsAndFilesTakeTheirTurnsAndLaterWordsAreArguments() throws IOException {
    Path two = file("two.l", "(print 2)");
    assertEquals(
        new Outcome(0, "12(-e a --)2", ""),
        InProcess.run(
            "run", "-e", "(print 1)", two, "-e(print (argv))", two, "--", "-e", "a", "--"));
    assertEquals(
        new Outcome(0, "2\n-> (A)\n-> \n", ""),
        InProcess.fed("(ARGV)\n", "repl", "--upper-case", two, "--", "a"));
  }

  @ParameterizedTest
  @CsvSource({
    "run, nothing to run",
    "run -- a, nothing to run",
    "run --timeout 0 -e 1, --timeout must be above 0",
    "run --timeout NaN -e 1, --timeout must be above 0",
    "run --timeout soon -e 1, 'soon'",
    "run --max-steps -1 -e 1, --max-steps must be above 0"
  })
  void aMistakenLineIsAUsageError(String line, String message) {
    Outcome outcome = InProcess.run((Object[]) line.split(" "));
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(message), outcome.err());
  }

  @Test
  void nothingRunsIfAFileIsMissing() {
    Path missing = folder.resolve("missing.l");
    assertEquals(
        new Outcome(1, "", "espalier: can't read " + missing + ": No such file or directory\n"),
        InProcess.run("run", "-e", "(print 1)", missing));
  }

  @Test
  void virtualCodeRunsWithItsOwnOptions() throws IOException {
    Path lineMap = reverser("no-extension", "--line-map");
    assertEquals(new Outcome(0, "ba\ndc\n", ""), InProcess.fed("ab\ncd\n", "run", lineMap));
    Path filter = reverser("a.avm");
    assertEquals(new Outcome(0, "cd\nab", ""), InProcess.fed("ab\ncd", "run", "--jail", filter));
    assertEquals(2, InProcess.run("run", "-e", "1", filter).status());
    assertTrue(
        InProcess.run("run", file("text.avm", "(print 1)")).err().contains("invalid raw file"));
    assertTrue(InProcess.run("run", "--jail", filter, "out").err().contains("only as a filter"));
    assertTrue(
        InProcess.fed("a\n".repeat(9), "run", "--max-steps", 3, lineMap).err().contains("3 steps"));
  }

  @Test
  void debugEntersABreakAndFailsIfItIsNeverLeft() {
    String form = "(print (add1 (car 1)))";
    assertEquals("1:> 6", InProcess.fed("(erret 5)\n", "run", "--debug", "-e", form).out());
    assertEquals(1, InProcess.run("run", "--debug", "-e", form).status());
  }

  @Test
  void theLimitOfStepsLosesNoOutputAndCannotBeCaught() throws IOException {
    Path kept = folder.resolve("kept");
    String program =
        "(print 1) (print 2 (outfile (car (argv)))) (errorset '(prog () a (go a))) (print 3)";
    assertEquals(
        new Outcome(
            1, "1", "espalier: stopped after 3000000 steps, the limit set by --max-steps\n"),
        InProcess.run("run", "--max-steps", 3_000_000, "-e", program, "--", kept));
    assertEquals("2", Files.readString(kept));
    assertEquals(
        new Outcome(0, "1", ""),
        InProcess.run("run", "--max-steps", 3_000_000, "--timeout", 1e30, "-e", "(print 1)"));
  }

  @Test
  void theTimeLimitEndsLoopsAndWaits() throws Exception {
    String stopped = "espalier: stopped after 0.2 s, the limit set by --timeout\n";
    String twins = "(setq x (cons x x)) (setq y (cons y y))".repeat(60) + "(equal x y)";
    for (String program :
        List.of("-e(prog () a (go a))", "-e" + twins, "-e(read)", reverser("a.avm").toString())) {
      InputStream silent = new PipedInputStream(new PipedOutputStream());
      assertEquals(new Outcome(1, "", stopped), on(silent, "run", "--timeout", "0.2", program));
    }
  }

  @Test
  void inputThatCannotBeReadEndsTheConsole() throws Exception {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    Outcome outcome = on(closed, "repl");
    assertTrue(outcome.err().contains("hint: standard input: Stream closed"), outcome.err());
    assertFalse(outcome.out().contains("2:>"));
  }

  private static Outcome on(InputStream in, String... words) throws InterruptedException {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status = Espalier.execute(words, new Streams(in, out, new PrintStream(err, true, UTF_8)));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void sourceInAnotherLanguageGetsAHint() throws IOException {
    Path kernel = file("a.k", "(print 1)");
    Outcome hinted = InProcess.run("run", kernel);
    assertEquals("1", hinted.out());
    assertTrue(hinted.err().contains("compile --kernel"), hinted.err());
    assertEquals(new Outcome(0, "1", ""), InProcess.run("run", "--no-warnings", kernel));
    Outcome compiled = InProcess.run("compile", file("a.silly", "1"), "-o", folder.resolve("a"));
    assertTrue(compiled.err().contains("espalier asm"), compiled.err());
  }
}
