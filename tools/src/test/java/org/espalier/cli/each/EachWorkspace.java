package org.espalier.cli.each;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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

/** What the tests of {@code each} share. */
abstract class EachWorkspace extends Workspace {
  static Outcome each(String input, Object... words) {
    List<Object> all = new ArrayList<>(List.of("each"));
    all.addAll(List.of(words));
    return InProcess.fed(input, all.toArray());
  }

  static void prints(String expected, String input, Object... words) {
    assertEquals(new Outcome(0, expected, ""), each(input, words));
  }

  static void refuses(int status, String message, String input, Object... words) {
    Outcome outcome = each(input, words);
    assertEquals(status, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(message), outcome.err());
  }

  /** The run succeeds, and says just one line about it. */
  static void warns(String expected, String warning, String input, Object... words) {
    Outcome outcome = each(input, words);
    assertEquals(new Outcome(0, expected, outcome.err()), outcome);
    assertEquals(
        1, outcome.err().lines().filter(line -> line.contains("warning: ")).count(), outcome.err());
    assertTrue(outcome.err().contains(warning), outcome.err());
  }

  /** Each char of the content is one byte. */
  Path bytes(String name, String content) throws IOException {
    return Files.write(folder.resolve(name), content.getBytes(ISO_8859_1));
  }
}
