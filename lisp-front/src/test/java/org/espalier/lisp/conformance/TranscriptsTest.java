package org.espalier.lisp.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Target;
import org.espalier.lisp.testing.Lisp;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each transcript is all that the screen shows, but for remarks that start with {@code ;;} and the
 * last prompt. Compiled, the console is a byte transducer.
 */
class TranscriptsTest {
  static Stream<Arguments> transcripts() throws IOException {
    return Way.allFor(Lisp.resources("transcripts", ".txt"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("transcripts")
  void theScreenShowsTheTranscript(Path file, Way way, @TempDir Path scratch) throws IOException {
    String transcript = Files.readString(file).replaceAll("(?m)^(;;.*)?\n", "");
    Lisp console =
        file.toString().endsWith("upper-case.txt")
            ? Lisp.of("", Mode.CONSOLE, Mode.UPPER_CASE)
            : Lisp.of("", Mode.CONSOLE);
    Lisp.Process process =
        way == Way.COMPILED ? console.compiled(Target.STREAM, scratch) : way.of(console, scratch);
    Typist typist = new Typist(transcript);
    assertEquals(0, process.run(typist, typist.screen, typist.screen));
    String screen = typist.screen.toString(UTF_8).replaceFirst("(?m)^(->|<-) \n\\z", "");
    assertIterableEquals(transcript.lines().toList(), screen.lines().toList());
  }
}
