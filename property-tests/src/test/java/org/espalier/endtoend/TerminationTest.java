package org.espalier.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SIGTERM reaches a job through the launcher, and the job can be resumed from any folder. */
class TerminationTest {
  @Test
  void aJobThatWaitsForInputIsSaved(@TempDir Path folder) throws Exception {
    String script =
        """
        mkfifo in out; echo kept > later; mkdir elsewhere
        espalier each --save job --begin '(defvar sum 0)' \\
          '(list (incf sum (num 1)) (with-open-file (s "later") (read-line s)))' < in > out &
        exec 3> in 4< out
        echo 1 >&3; head -n 1 <&4
        kill $!; wait $!; echo "status $?"
        cd elsewhere; printf '1\\n2\\n' | espalier resume ../job
        """;
    assertEquals(
        """
        1 kept
        espalier: the job is saved; 'espalier resume job' goes on with it
        status 143
        3 kept
        """,
        Shell.run(folder, script));
  }
}
