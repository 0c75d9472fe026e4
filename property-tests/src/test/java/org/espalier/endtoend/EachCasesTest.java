package org.espalier.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the scripts of {@code each.cases}, which need real processes, pipes and devices. */
class EachCasesTest {
  static Stream<Arguments> cases() throws IOException {
    try (InputStream in = EachCasesTest.class.getResourceAsStream("each.cases")) {
      return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("(?m)^== ", -1))
          .skip(1)
          .map(text -> text.split("\n", 2))
          .map(named -> Arguments.of(named[0], named[1]));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void theScriptPrintsWhatIsShown(String name, String body, @TempDir Path folder) throws Exception {
    String[] parts = body.split("(?m)^--\n", 2);
    Files.writeString(folder.resolve("case.sh"), parts[0]);
    assertEquals(parts[1].stripTrailing(), Shell.run(folder, "bash case.sh").stripTrailing(), name);
  }
}
