package org.espalier.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs shell scripts as a user would, with the launchers on PATH. */
final class Shell {
  static final Path ROOT = Path.of(System.getProperty("espalier.root"));

  private static final int PATIENCE_SECONDS = 600;

  private Shell() {}

  /** What the script writes on standard output and standard error. */
  static String run(Path folder, String script) throws IOException, InterruptedException {
    Path source = Files.writeString(Files.createTempFile("script", ".sh"), script);
    Path output = Files.createTempFile("output", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder("sh", source.toString())
            .directory(folder.toFile())
            .redirectInput(new File("/dev/null"))
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder
        .environment()
        .merge("PATH", ROOT.resolve("bin").toString(), (old, bin) -> bin + ":" + old);
    builder.environment().keySet().removeIf(name -> name.matches("AVMINPUTS|ESPALIER_.*"));
    builder.environment().put("ESPALIER_REBUILD", "no");
    Process shell = builder.start();
    try {
      boolean ended = shell.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
      String text = new String(Files.readAllBytes(output), UTF_8);
      assertTrue(ended, "the script did not end; so far it wrote:\n" + text);
      return text;
    } finally {
      shell.descendants().forEach(ProcessHandle::destroyForcibly);
      shell.destroyForcibly();
      Files.delete(source);
      Files.delete(output);
    }
  }
}
