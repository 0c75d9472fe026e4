package org.espalier.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.vm.avram.Avram;
import org.espalier.vm.avram.Host;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that each release wrote still run. They are never made again: a release that writes
 * something new adds a folder.
 */
class StoredFilesTest {
  private static final Path STORED =
      Path.of(System.getProperty("espalier.root"), "tools/src/test/resources/stored");

  static List<String> files() throws IOException {
    try (var files = Files.walk(STORED)) {
      return files
          .map(file -> STORED.relativize(file).toString())
          .filter(name -> name.endsWith(".avm"))
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void givesWhatItGaveWhenItWasWritten(String name) throws IOException {
    String input = Files.readString(STORED.resolve(name.replace(".avm", ".in")));
    String output = Files.readString(STORED.resolve(name.replace(".avm", ".out")));
    assertEquals(new Outcome(0, output, ""), InProcess.fed(input, "run", STORED.resolve(name)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void refusesAFileInPlaceOfStandardInput(String name) {
    Path input = STORED.resolve(name.replace(".avm", ".in"));
    Outcome outcome = InProcess.run("run", STORED.resolve(name), input);
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("takes no parameter: " + input), outcome.err());
  }

  /** What {@code asm} writes cannot be told from anyone else's file. */
  @ParameterizedTest
  @ValueSource(strings = {"0.1.0/kernel", "0.1.0/lisp-console", "0.1.0/lisp-filter"})
  void avramRunsACompiledProgramInItsMode(String name) throws IOException {
    var in = new ByteArrayInputStream(Files.readAllBytes(STORED.resolve(name + ".in")));
    var out = new ByteArrayOutputStream();
    assertEquals(0, Avram.run(List.of(STORED.resolve(name).toString()), Host.of(in, out, out)));
    assertArrayEquals(Files.readAllBytes(STORED.resolve(name + ".out")), out.toByteArray());
  }
}
