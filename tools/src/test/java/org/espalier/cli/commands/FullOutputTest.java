package org.espalier.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.cli.Espalier;
import org.espalier.cli.InProcess;
import org.espalier.cli.Workspace;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.host.ports.Outlet;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A job whose output is not taken is saved, and goes on as if nothing had happened. */
class FullOutputTest extends Workspace {
  private static final String FULL = "No space left on device";
  private static final String NUMBERS =
      IntStream.range(0, 60_000).mapToObj(n -> n + "\n").collect(Collectors.joining());

  private Path job() {
    return folder.resolve("job");
  }

  /** Standard output takes {@code room} bytes, and then fails for this reason. */
  private static Outcome cramped(int room, String reason, String input, Object... arguments)
      throws InterruptedException {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    Outlet outlet =
        new Outlet(
            bytes -> {
              if (out.size() == room) {
                throw new IOException(reason);
              }
              out.write(bytes.get());
            });
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status =
        Espalier.execute(words, new Streams(in, outlet, new PrintStream(err, true, UTF_8)));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private void assertSaved(String subject, Outcome outcome) {
    String report =
        """
        espalier: can't write %s: %s
        espalier: the job is saved; 'espalier resume %s' goes on with it
        """;
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().endsWith(report.formatted(subject, FULL, job())), outcome.err());
  }

  private Path fullFile() throws IOException {
    assumeTrue(Files.isWritable(Path.of("/dev/full")));
    return Files.createSymbolicLink(folder.resolve("full"), Path.of("/dev/full"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100_001, 348_880})
  void standardOutputGoesOnFromTheByteAtWhichItFilled(int room) throws Exception {
    Outcome first = cramped(room, FULL, NUMBERS, "each", "--save", job(), "(num 1)");
    assertSaved("to standard output", first);
    Outcome second = cramped(3, FULL, NUMBERS, "resume", job());
    assertSaved("to standard output", second);
    assertEquals(
        new Outcome(0, NUMBERS.substring(room + 3), ""), InProcess.fed(NUMBERS, "resume", job()));
    assertEquals(NUMBERS.substring(0, room + 3), first.out() + second.out());
  }

  @Test
  void theLastOutputAndTheExitStatusAreKept() throws Exception {
    Outcome first =
        cramped(2, FULL, "", "run", "--common", "--save", job(), "-e", "(princ 12345) (exit 7)");
    assertSaved("to standard output", first);
    assertEquals(new Outcome(7, "345", ""), InProcess.run("resume", job()));
  }

  @Test
  void anErrorIsSavedAlongWithTheOutputBeforeIt() throws Exception {
    Outcome first =
        cramped(2, FULL, "", "run", "--save", job(), "-e", "(print 123) (print (car 1))");
    assertTrue(first.err().endsWith("enters its break\n"), first.err());
    assertEquals("", InProcess.run("resume", job(), "-e", "1").out());
    assertEquals(new Outcome(0, "34", ""), InProcess.run("resume", job(), "-e", "(erret 4)"));
  }

  @Test
  void aClosedPipeSavesNothing() throws Exception {
    assertEquals(
        new Outcome(141, "0\n", ""),
        cramped(2, "Broken pipe", NUMBERS, "each", "--save", job(), "t"));
    assertFalse(Files.exists(job()));
  }

  @Test
  void aFullRejectsFileLosesNoReject() throws IOException {
    Path rejects = fullFile();
    Path in = file("in", "1\nx\n2\ny\n");
    Outcome first = InProcess.run("each", "--save", job(), "--rejects", rejects, "(num 1)", in);
    assertSaved(rejects.toString(), first);
    Files.delete(rejects);
    Outcome second = InProcess.run("resume", job());
    assertEquals(0, second.status());
    assertEquals("1\n2\n", first.out() + second.out());
    assertEquals("x\ny\n", Files.readString(rejects));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(finish-output s)", "(close s)", ""})
  void aFileThatIsFullAtItsEndLosesNothing(String ending) throws IOException {
    Path out = fullFile();
    String source =
        "(defvar s (open \"%s\" :direction :output :if-exists :append)) (princ 12 s) %s";
    assertSaved(
        out.toString(),
        InProcess.run("run", "--common", "--save", job(), "-e", source.formatted(out, ending)));
    Files.delete(out);
    assertEquals(new Outcome(0, "", ""), InProcess.run("resume", job()));
    assertEquals("12", Files.readString(out));
  }

  @Test
  void aProgramThatHandlesTheErrorGetsIt() throws IOException {
    String source =
        """
        (handler-case (with-open-file (s "%s" :direction :output :if-exists :append) (princ 1 s))
          (file-error () (princ "handled") (exit 3)))
        """;
    assertEquals(
        new Outcome(3, "handled", ""),
        InProcess.run("run", "--common", "--save", job(), "-e", source.formatted(fullFile())));
    assertFalse(Files.exists(job()));
  }
}
