package org.espalier.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.vm.jit.bytecode.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JVM ignores a command that matches nothing, so a move would silently change the speed. */
class JvmOptionsTest {
  private static final Path BIN = Path.of(System.getProperty("espalier.root"), "bin");
  private static final String DONT_INLINE = "-XX:CompileCommand=dontinline,";

  private static final List<String> METHODS =
      Stream.concat(
              new ClassFileImporter()
                      .withImportOption(new ImportOption.DoNotIncludeTests())
                      .importPackages("org.espalier")
                      .stream()
                      .flatMap(type -> type.getMethods().stream())
                      .map(method -> method.getOwner().getName() + "::" + method.getName()),
              Stream.of(Names.GENERATED.replace('/', '.') + "::apply"))
          .toList();

  @Test
  void theOptionsFileNamesMethodsThatExist() throws IOException {
    assertNameMethods(Files.readAllLines(BIN.resolve("jvm.options")));
  }

  /** The launcher runs beside a {@code launch.sh} that only prints the options that it chose. */
  @Test
  void theLauncherNamesMethodsThatExist(@TempDir Path folder) throws Exception {
    Path launcher = Files.copy(BIN.resolve("espalier"), folder.resolve("espalier"));
    Files.writeString(folder.resolve("launch.sh"), "set -f; printf '%s\\n' $_esp_tuning");
    Process shell = new ProcessBuilder("sh", launcher.toString(), "each").start();
    List<String> options = shell.inputReader().lines().toList();
    assertEquals(0, shell.waitFor());
    assertNameMethods(options);
  }

  private static void assertNameMethods(List<String> options) {
    List<String> patterns =
        options.stream()
            .filter(option -> option.startsWith(DONT_INLINE))
            .map(option -> option.substring(DONT_INLINE.length()))
            .toList();
    assertFalse(patterns.isEmpty());
    for (String pattern : patterns) {
      String regex = "\\Q" + pattern.replace("*", "\\E.*\\Q") + "\\E";
      assertTrue(METHODS.stream().anyMatch(method -> method.matches(regex)), pattern);
    }
  }
}
