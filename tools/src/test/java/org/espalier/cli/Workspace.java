package org.espalier.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A folder in which a test can assemble programs. */
abstract class Workspace {
  @TempDir Path folder;

  Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  Path assembled(String name, String source, String... options) {
    Path code = folder.resolve(name);
    Object[] command =
        List.<Object>of("asm", "-", "-o", code).appendAll(List.of(options)).toJavaArray();
    assertEquals(new Outcome(0, "", ""), Outcome.fed(source, command));
    return code;
  }
}
