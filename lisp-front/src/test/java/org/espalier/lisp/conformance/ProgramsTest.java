package org.espalier.lisp.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole programs, the examples among them: given NAME.in, NAME.l must print NAME.out. */
class ProgramsTest {
  static Stream<Arguments> programs() throws IOException {
    return Stream.concat(
        Way.allFor(Lisp.resources("programs", ".l")),
        Way.allFor(Lisp.files("examples/lisp", ".l")));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("programs")
  void printsItsOutput(Path file, Way way, @TempDir Path scratch) throws IOException {
    assertEquals(
        Outcome.success(Lisp.beside(file, ".out")),
        way.of(Lisp.of(Files.readString(file)), scratch).fed(Lisp.beside(file, ".in")));
  }
}
