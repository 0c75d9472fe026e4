package org.espalier.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.espalier.spark.Fixtures.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.espalier.spark.Fixtures.Ended;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

/** The finished jar, and the script that submits it. */
class JarIT {
  private static final Path JAR = ROOT.resolve("spark/target/espalier-spark.jar");

  @TempDir Path folder;

  @Test
  void everyClassIsUnderOurName() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      List<String> foreign =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("org/espalier/"))
              .toList();
      assertEquals(List.of(), foreign);
    }
  }

  /** The jar's libraries are picocli, and those of the machine's whose classes it has. */
  @Test
  void everyLibraryHasItsNotice() throws IOException {
    List<String> bundled = new ArrayList<>(List.of("picocli"));
    try (ZipFile jar = new ZipFile(JAR.toFile());
        Stream<Path> libraries = Files.list(ROOT.resolve("vm/target/lib"))) {
      for (Path library : libraries.toList()) {
        try (ZipFile own = new ZipFile(library.toFile())) {
          if (own.stream()
              .anyMatch(
                  entry ->
                      !entry.isDirectory()
                          && jar.getEntry("org/espalier/shaded/" + entry.getName()) != null)) {
            bundled.add(library.getFileName().toString().replace(".jar", ""));
          }
        }
      }
      assertTrue(bundled.contains("asm"), bundled.toString());
      ZipEntry page = jar.getEntry("META-INF/THIRD-PARTY-NOTICES.txt");
      String notices = new String(jar.getInputStream(page).readAllBytes(), UTF_8);
      bundled.removeIf(name -> notices.contains("\nLibrary: " + name + " "));
      assertEquals(List.of(), bundled);
    }
  }

  /** Runs the machine's own tables of answers, since a library may find its parts by name. */
  @TestFactory
  Object theLibrariesSurviveRelocation() throws ClassNotFoundException {
    assertTrue(Tree.class.getResource("Tree.class").toString().contains("espalier-spark.jar"));
    Class<?> answers = Class.forName("org.espalier.vm.library.AnswersTest");
    return ReflectionSupport.invokeMethod(
        ReflectionSupport.findMethod(answers, "eachAnswerIsGiven").orElseThrow(),
        ReflectionSupport.newInstance(answers));
  }

  @Test
  void theScriptGivesSparkItsOptionsAndTheJobTheRest() throws Exception {
    Path mock = Files.createDirectory(folder.resolve("bin")).resolve("spark-submit");
    assertTrue(
        Fixtures.text(mock, "#!/bin/sh\nprintf '%s|' \"$@\"\n").toFile().setExecutable(true));
    ProcessBuilder script =
        script("--master", "yarn", "--timeout", "2", "-v", "a b", "in", "out", "--rejects", "bad");
    script.environment().put("SPARK_HOME", folder.toString());
    assertEquals(
        new Ended(
            0, "--master|yarn|-v|" + JAR.toRealPath() + "|--timeout|2|a b|in|out|--rejects|bad|"),
        Fixtures.run(script));
  }

  @Test
  void theScriptRunsAJob() throws Exception {
    Path code = Fixtures.code(folder, Fixtures.QUOTE);
    Fixtures.text(folder.resolve("in"), "one\n");
    Ended job = Fixtures.run(script("--master", "local[2]", code.toString(), "in", "out"));
    assertEquals(0, job.status(), job.messages());
    assertEquals("> one\n> ", Fixtures.parts(folder.resolve("out")));
  }

  private ProcessBuilder script(String... arguments) {
    ProcessBuilder script = new ProcessBuilder(arguments).directory(folder.toFile());
    script.command().add(0, ROOT + "/spark/submit");
    script.environment().put("ESPALIER_REBUILD", "no");
    return script;
  }
}
