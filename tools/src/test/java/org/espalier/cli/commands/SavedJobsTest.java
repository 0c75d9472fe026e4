package org.espalier.cli.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.espalier.cli.InProcess;
import org.espalier.cli.Workspace;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SavedJobsTest extends Workspace {
  private static final Path STORED =
      Path.of(System.getProperty("espalier.root"), "tools/src/test/resources/stored");

  private Path job() {
    return folder.resolve("job");
  }

  private Outcome stopped(String input, Object... words) {
    List<Object> all = new ArrayList<>(List.of(words));
    all.addAll(1, List.of("--save", job()));
    Outcome outcome = InProcess.fed(input, all.toArray());
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().endsWith("' enters its break\n"), outcome.err());
    return outcome;
  }

  private Outcome resumed(String input, String... forms) {
    List<Object> words = new ArrayList<>(List.of("resume", job()));
    for (String form : forms) {
      words.addAll(List.of("-e", form));
    }
    return InProcess.fed(input, words.toArray());
  }

  private static void assertRefused(String message, Outcome outcome) {
    assertEquals(new Outcome(1, "", outcome.err()), outcome);
    assertTrue(outcome.err().contains(message), outcome.err());
  }

  @Test
  void saveMendAndResume() throws IOException {
    Path in = file("in", "5\n7\nnine\n11\n");
    assertEquals(
        "5\n12\n",
        stopped("", "each", "--begin", "(defvar sum 0)", "(incf sum (num 1))", in).out());
    assertEquals(new Outcome(0, "21\n32\n", ""), resumed("", "(erret 9)"));
    assertEquals("23\n", resumed("", "sum", "(skip-record)").out());
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(job())));
  }

  @Test
  void aChangedInputIsRefused() throws IOException {
    Path in = file("data.txt", "5\nnine\n");
    stopped("", "each", "(num 1)", in);
    file("data.txt", "6\nnine\n");
    assertRefused("data.txt has changed", resumed("", "(erret 9)"));
    Files.delete(in);
    assertRefused("data.txt: No such file", resumed("", "(erret 9)"));
  }

  @Test
  void aHalfDoneRecordOfALongGzipOfUtf16GoesOnAndStopsAgain() throws IOException {
    String filler = "1\n".repeat(200_000);
    Path in = folder.resolve("in.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(in))) {
      out.write((filler + "x\n" + filler + "y\n3\n").getBytes(UTF_16));
    }
    String form = "(unless (equal line \"1\") (princ nr) (princ \" \") (num 1))";
    assertEquals("", stopped("", "each", form, in).out());
    assertEquals("200001 8\n", resumed("", "(erret 8)").out());
    assertEquals(new Outcome(0, "400002 9\n400003 3\n", ""), resumed("", "(erret 9)"));
  }

  @Test
  void standardInputIsGivenAgain() {
    String sum =
        "(prog (x) l (cond ((eq (setq x (read)) 'eof) (return nil))) (print (add1 x)) (go l))";
    assertEquals("2", stopped("1 a 3 ", "run", "-e", sum).out());
    assertEquals(new Outcome(0, "045", ""), resumed("1 a 3 4", "(erret 0)"));
    assertRefused("standard input does not begin", resumed("2 a 3 ", "(erret 0)"));
    assertRefused("standard input does not begin", resumed("1 a", "(erret 0)"));
    assertEquals(new Outcome(1, "", "a\nespalier: the job is still stopped\n"), resumed("", "x"));
  }

  @Test
  void noCleanupRunsUntilTheJobGoesOnAndAnOldFileStaysWhole() throws IOException {
    Path out = file("out", "old");
    String source =
        """
        (with-open-file (s "%s" :direction :output :if-exists :supersede)
          (princ "new " s)
          (unwind-protect (princ (car 1) s) (princ "cleaned")))
        """;
    Path program = file("p.lisp", source.formatted(out));
    assertEquals("", stopped("", "run", "--common", program).out());
    Files.delete(program);
    assertEquals(1, resumed("(+ 1\n2)\n(car 2)\n").status());
    assertEquals("old", Files.readString(out));
    assertEquals("cleaned", resumed("(car 2)\n(erret 7)\n").out());
    assertEquals("new 7", Files.readString(out));
  }

  @Test
  void aFileThatIsBeingWrittenGoesOnFromWhereItWas() throws IOException {
    Path out = folder.resolve("out");
    stopped(
        "", "run", "-e", "(setq o (outfile '\"%s\")) (print 1 o) (print (car 1) o)".formatted(out));
    resumed("", "(erret 'long)");
    resumed("", "(bt)");
    assertEquals("1long", Files.readString(out));
    resumed("", "(erret 2)");
    assertEquals("12", Files.readString(out));
    file("out", "other");
    assertRefused("out has changed since the job wrote it", resumed("", "(erret 2)"));
    assertEquals("other", Files.readString(out));
  }

  @Test
  void everyKindOfDataSurvivesWithoutUnfolding() throws IOException {
    String source =
        """
        (defvar table (make-hash-table))
        (dotimes (i 20000) (setf (gethash i table) (/ i -4.0)))
        (defvar shared (let ((x 1)) (dotimes (i 200 x) (setq x (cons x x)))))
        (defvar ring (let ((x (list 1 2))) (setf (cddr x) x)))
        (defvar data (list (- (expt 7 20000)) 2/3 (make-string 3000000 :initial-element #\\é) (vector 1 "v")))
        (defun down (n) (if (= n 0) (car n) (1+ (down (1- n)))))
        (princ (with-output-to-string (s)
                 (princ "begun " s)
                 (princ (list (down 20000) (gethash 19999 table) (eq (car shared) (cdr shared)) (nth 5 ring)
                              (= (first data) (- (expt 7 20000))) (second data) (length (third data)) (fourth data))
                        s)))
        """;
    stopped("", "run", "--common", "-e", source);
    assertTrue(Files.size(job()) < 2_000_000);
    assertEquals(
        new Outcome(0, "begun (20000 -4999.75 T 2 T 2/3 3000000 #(1 v))", ""),
        resumed("", "(erret 0)"));
  }

  @Test
  void aJobKeepsItsWordsAndItsJail() {
    stopped("", "run", "--jail", "-e", "(car 1) (print (argv)) (infile 'x)", "--", "word");
    Outcome outcome = resumed("", "(erret 0)");
    assertEquals("(word)", outcome.out());
    assertTrue(outcome.err().contains("not allowed in the jail"), outcome.err());
  }

  @Test
  void aDamagedOrLaterFileIsRefused() throws Exception {
    stopped("", "run", "-e", "(car 1)");
    byte[] whole = Files.readAllBytes(job());
    for (int at : new int[] {0, 19, 20, 21, whole.length / 2, whole.length - 1}) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 1;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        Files.write(job(), damaged);
        assertRefused("is damaged", resumed("", "(erret 0)"));
      }
    }
    byte[] later = "espalier saved job 2\n".getBytes(ISO_8859_1);
    Files.write(job(), later);
    Files.write(
        job(), MessageDigest.getInstance("SHA-256").digest(later), StandardOpenOption.APPEND);
    assertRefused("format 2, which needs a later Espalier", resumed(""));
  }

  @Test
  void aPlaceThatWillNotDoIsRefusedAtTheStart() throws IOException {
    Path program = file("p.l", "(print 1)");
    assertRefused("won't write over the input", InProcess.run("run", "--save", program, program));
    assertRefused("no ordinary file", InProcess.run("run", "--save", folder, program));
    assertRefused("No such file", InProcess.run("run", "--save", folder.resolve("a/b"), program));
    assertEquals(new Outcome(0, "1", ""), InProcess.run("run", "--save", job(), program));
    assertArrayEquals(new String[] {"p.l"}, folder.toFile().list());
  }

  static List<String> samples() throws IOException {
    try (var files = Files.walk(STORED)) {
      return files
          .map(file -> STORED.relativize(file).toString())
          .filter(name -> name.endsWith(".job"))
          .toList();
    }
  }

  /** They are never made again: a release that writes something new adds a folder. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void aJobOfAnyReleaseGoesOn(String name) throws IOException {
    Files.copy(STORED.resolve(name), job());
    String input = Files.readString(STORED.resolve(name.replace(".job", ".in")));
    String output = Files.readString(STORED.resolve(name.replace(".job", ".out")));
    assertEquals(new Outcome(0, output, ""), resumed(input, "(erret 9)"));
  }
}
