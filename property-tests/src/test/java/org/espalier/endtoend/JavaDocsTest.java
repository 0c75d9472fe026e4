package org.espalier.endtoend;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each Java block of the docs. A block of statements is also run, and a comment after one
 * of them is the text of its value.
 */
class JavaDocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```$");
  private static final Pattern CLAIM = Pattern.compile("(?m)^(?:\\w+ \\w+ = )?(.*); +// (.*)$");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final String ASSERTIONS =
      "import static org.junit.jupiter.api.Assertions.assertEquals;";

  /** For a block that shows no imports of its own. */
  private static final String IMPORTS =
      """
      import static org.junit.jupiter.api.Assertions.*;
      import io.vavr.control.*; import java.nio.file.*; import java.time.*; import java.util.*;
      import javax.script.*; import net.jqwik.api.*; import org.espalier.generators.*;
      import org.espalier.spec.*; import org.espalier.vm.api.*; import org.espalier.vm.library.*;
      import org.espalier.vm.tree.*;
      """;

  static List<String> blocks() throws IOException {
    List<String> blocks = new ArrayList<>();
    for (String page : DocsTest.pages()) {
      Matcher block = BLOCK.matcher(Files.readString(Shell.ROOT.resolve(page)));
      while (block.find()) {
        blocks.add(block.group(1));
      }
    }
    // Spark is not on this class path. Its module's VirtualFunctionIT makes the same calls.
    blocks.removeIf(block -> block.contains("import org.espalier.spark."));
    assertFalse(blocks.isEmpty());
    return blocks;
  }

  @ParameterizedTest(name = "block {index}")
  @MethodSource("blocks")
  void javaDoesWhatThePageSays(String shown, @TempDir Path folder) throws Exception {
    String imports = IMPORT.matcher(shown).results().map(MatchResult::group).collect(joining());
    String block = IMPORT.matcher(shown).replaceAll("").strip();
    boolean isStatements = !block.startsWith("public ") && !block.startsWith("@");
    String members = block + "Tree optimise(Tree code) { return code; }";
    if (isStatements) {
      Shell.run(folder, "espalier asm '" + Shell.ROOT + "/examples/tac.silly' -o tac.avm");
      String claims = CLAIM.matcher(block).replaceAll("assertEquals(\"$2\", \"\" + $1);");
      members =
          "public static void run(Path folder) throws Exception {"
              + claims.replace("Path.of(", "folder.resolve(")
              + "}";
    }
    Path source = folder.resolve("Page.java");
    Files.writeString(
        source,
        (imports.isEmpty() ? IMPORTS : ASSERTIONS + imports)
            + "public class Page {"
            + members
            + "}");
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", source.toString());
    assertEquals(0, status, messages::toString);
    if (isStatements) {
      try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
        loader.loadClass("Page").getMethod("run", Path.class).invoke(null, folder);
      }
    }
  }
}
