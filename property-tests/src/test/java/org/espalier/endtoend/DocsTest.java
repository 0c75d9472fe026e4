package org.espalier.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the console blocks of each page in one shell, in a folder with a copy of examples/ and a
 * link to bin/. {@code -Ddocs.page=NAME} picks the pages whose names hold NAME.
 */
class DocsTest {
  private static final String SEPARATOR = "<end of example>";
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), docs.sorted())
          .filter(Files::isRegularFile)
          .map(page -> Shell.ROOT.relativize(page).toString())
          .filter(
              name -> name.endsWith(".md") && name.contains(System.getProperty("docs.page", "")))
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void commandsGiveTheOutputShown(String page, @TempDir Path folder) throws Exception {
    List<Example> examples = Example.in(Files.readString(Shell.ROOT.resolve(page)));
    Path bin = Files.createSymbolicLink(folder.resolve("bin"), Shell.ROOT.resolve("bin"));
    StringBuilder script = new StringBuilder("cp -R \"$(cd -P bin/.. && pwd)/examples\" . 2>&-\n");
    for (Example example : examples) {
      script.append(example.command());
      script.append("\nstatus=$?; printf '" + SEPARATOR + "'; (exit $status)\n");
    }
    String[] outputs = Shell.run(folder, script.toString()).split(SEPARATOR, -1);
    Files.delete(bin);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      if (i >= outputs.length || !examples.get(i).shows(outputs[i])) {
        String actual = i < outputs.length ? outputs[i] : "(never run)";
        differences.add("$ " + examples.get(i).command() + "\n" + actual);
      }
    }
    assertTrue(differences.isEmpty(), page + " differs from:\n" + String.join("\n", differences));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(String page) throws IOException {
    checkLinks(Shell.ROOT.resolve(page));
  }

  static void checkLinks(Path from) throws IOException {
    for (Matcher link = LINK.matcher(Files.readString(from)); link.find(); ) {
      Path to = link.group(1).isEmpty() ? from : from.resolveSibling(link.group(1));
      assertTrue(Files.exists(to), link.group());
      assertTrue(link.group(2) == null || anchors(to).contains(link.group(2)), link.group());
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  @Test
  void examplesAreReadAndCompared() {
    List<Example> examples =
        Example.in("```console\n$ cat <<'END'\n$ a\nEND\n$ ls |\n  sort\none\n...\nlast\n```\n");
    assertEquals(
        List.of("cat <<'END'\n$ a\nEND", "ls |\n  sort"),
        examples.stream().map(Example::command).toList());
    assertFalse(examples.get(0).shows("noise"));
    assertTrue(examples.get(0).shows("espalier: input 7 of 50\nespalier: tried 1 of 9 faults\n"));
    assertTrue(examples.get(1).shows("one\ntwo\nthree\nlast"));
    assertFalse(examples.get(1).shows("one\nnot last\n"));
  }
}
