package org.espalier.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit on the size of files stands in for a disk that fills in the middle of a write. */
class FullDiskTest {
  /** The launcher may make its archive at the first run, which must not meet the limit. */
  private static final String START =
      """
      seq 100000 > in; sed 's/.*/& & &/' in > wanted; espalier each nil
      cramped() { (ulimit -f 2001; "$@"); echo "status $?" >&2; }
      """;

  @TempDir Path folder;

  private static String saved(String subject) {
    return """
        espalier: can't write %s: File too large
        espalier: the job is saved; 'espalier resume job' goes on with it
        status 1
        """
        .formatted(subject);
  }

  @ParameterizedTest
  @ValueSource(strings = {"append", "overwrite", "supersede", "error"})
  void aFileIsNeitherTornNorRepeated(String mode) throws Exception {
    String script =
        """
        [ $mode = error ] || : > side
        cramped espalier each --save job --begin "(defvar o (open \\"side\\" :direction :output :if-exists :$mode))" \\
          '(progn (princ line o) (format o " ~a ~a~%" line line))' in
        [ $mode = append ] && tail -c 1 side | tr -d '\\n'
        espalier resume job && cmp wanted side
        """;
    assertEquals(saved("side"), Shell.run(folder, START + "mode=" + mode + "\n" + script));
  }

  @Test
  void standardOutputGoesOnFromWhereItWasCut() throws Exception {
    String script =
        """
        cramped espalier each --save job '(list line line line)' in > out
        espalier resume job >> out && cmp wanted out
        """;
    assertEquals(saved("to standard output"), Shell.run(folder, START + script));
  }

  @Test
  void theFileOfStandardOutputIsNotTakenForAnother() throws Exception {
    assertEquals(
        "espalier: won't write over out, which is standard output; give another name\n".repeat(2),
        Shell.run(folder, "for o in --save --rejects; do espalier each $o out t > out; done"));
  }
}
