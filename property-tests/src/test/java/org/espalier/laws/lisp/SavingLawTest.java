package org.espalier.laws.lisp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Settings;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.ports.RecordInput;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.lisp.host.saving.Resumption;
import org.espalier.lisp.host.saving.Saving;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;

/** Stopping, saving and resuming at any point changes nothing. */
class SavingLawTest {
  private static final int TERMINATED = 143;
  private static final String INPUT = "3\n14\nx\n15\n92\n";

  private static final String L110 =
      """
      (setq o (outfile '"@out")) (setq i (infile '"@in")) (setq seen (list 0))
      (def spin (lambda (n) (cond ((zerop n) 0) (t (add1 (spin (sub1 n)))))))
      (prog (x)
       next (cond ((eq (setq x (read)) 'eof) (return nil)))
            (print (errorset '(unwind (plus x (spin 9000)) (print 'undone)) nil t))
            (print (rplacd seen (cons (read i) (cdr seen))) o)
            (go next))
      (print (gensym 'g)) (exit 3)
      """;

  private static final String COMMON =
      """
      (with-open-file (out "@out" :direction :output :if-exists :supersede)
        (with-open-file (in "@in")
          (loop with seen = (make-hash-table :test 'equal)
                for line = (read-line nil nil) while line
                do (setf (gethash (read-line in) seen) (loop repeat 9000 sum (random 1.0)))
                   (handler-case (unwind-protect (print (expt 9 (parse-integer line))) (princ "."))
                     (error (e) (format *error-output* "~a~%" e)))
                   (format out "~a~%" (to-json seen)))))
      """;

  @Property(tries = 8, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void inL110(@ForAll long seed) throws IOException {
    assertSame(Dialect.L110, L110, new Random(seed));
  }

  @Property(tries = 3, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void inTheCommonDialect(@ForAll long seed) throws IOException {
    assertSame(Dialect.COMMON, COMMON, new Random(seed));
  }

  /** The job is stopped at most twice, since each resumption compiles its code anew. */
  private static void assertSame(Dialect dialect, String source, Random random) throws IOException {
    Trial whole = new Trial(dialect, source, random, () -> Integer.MAX_VALUE);
    int[] runs = {0};
    IntSupplier requests = () -> runs[0]++ < 2 ? random.nextInt(25) : Integer.MAX_VALUE;
    Trial stopped = new Trial(dialect, source, random, requests);
    assertEquals(whole.result, stopped.result);
    assertTrue(whole.stops == 0 && stopped.stops > 0);
  }

  private static final class Trial implements Saving.Commands {
    private final Path folder = Files.createTempDirectory("saving");
    private final String job = folder.resolve("job").toString();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    final List<Object> result;
    int stops;

    Trial(Dialect dialect, String source, Random random, IntSupplier requests) throws IOException {
      Files.writeString(folder.resolve("in"), INPUT);
      Files.writeString(folder.resolve("out"), "old");
      Session session = new Session(dialect, terminal(random), () -> new Run(), false, List.of());
      after(requests.getAsInt()).supervise(session);
      int status =
          session.run(
              List.of(Source.of("p", source.replace("@", folder + "/"))),
              new Settings(dialect, Set.of(Mode.SAVING)));
      for (; status == TERMINATED; stops++) {
        Saving saving = after(requests.getAsInt());
        status = Resumption.run(job, false, terminal(random), this::noRecords, saving, this);
      }
      String errors = err.toString(UTF_8).replaceAll("espalier: the job is saved.*\n", "");
      result =
          List.of(status, out.toString(UTF_8), errors, Files.readString(folder.resolve("out")));
      for (String name : List.of("in", "out", "job", "")) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }

    private Saving after(int requests) {
      AtomicInteger left = new AtomicInteger(requests);
      return new Saving(job, false, () -> left.getAndDecrement() <= 0);
    }

    private TerminalPort terminal(Random random) {
      int piece = 1 + random.nextInt(3);
      InputStream in =
          new ByteArrayInputStream(INPUT.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
              return super.read(buffer, offset, Math.min(length, piece));
            }
          };
      return new StreamTerminal(in, out, err);
    }

    private RecordInput noRecords(String name) {
      throw new AssertionError(name);
    }

    @Override
    public void begin(List<String> report, boolean needsStandardInput) {
      throw new AssertionError(report);
    }

    @Override
    public byte[] next(String wanted) {
      throw new AssertionError(wanted);
    }
  }
}
