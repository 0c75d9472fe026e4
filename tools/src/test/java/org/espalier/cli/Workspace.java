package org.espalier.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.io.TempDir;

/** A folder in which a test can assemble programs. */
public abstract class Workspace {
  @TempDir protected Path folder;

  protected Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  protected Path assembled(String name, String source, String... options) {
    Path code = folder.resolve(name);
    Object[] command =
        List.<Object>of("asm", "-", "-o", code).appendAll(List.of(options)).toJavaArray();
    assertEquals(new Outcome(0, "", ""), InProcess.fed(source, command));
    return code;
  }
}
