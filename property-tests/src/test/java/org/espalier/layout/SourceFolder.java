package org.espalier.layout;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder with source directly in it. The file that describes it is not among its files. */
record SourceFolder(Path path, List<Path> files) {
  private static final Path ROOT = Path.of(System.getProperty("espalier.root"));
  private static final String OF_JAVA = "package-info.java";
  private static final String OF_LISP = "README.md";

  /** Those of every module, in or below folders such as {@code src/main/java}. */
  static List<SourceFolder> under(String... roots) throws IOException {
    List<SourceFolder> folders = new ArrayList<>();
    for (String root : roots) {
      try (Stream<Path> modules = Files.list(ROOT)) {
        List<Path> tops = modules.map(m -> m.resolve(root)).filter(Files::isDirectory).toList();
        assertFalse(tops.isEmpty(), "no module has " + root);
        for (Path top : tops) {
          folders.addAll(below(top));
        }
      }
    }
    return folders;
  }

  private static List<SourceFolder> below(Path top) throws IOException {
    try (Stream<Path> all = Files.walk(top)) {
      var byFolder =
          all.filter(Files::isRegularFile)
              .filter(file -> !file.endsWith(OF_JAVA) && !file.endsWith(OF_LISP))
              .collect(groupingBy(Path::getParent));
      return new TreeMap<>(byFolder)
          .entrySet().stream().map(e -> new SourceFolder(e.getKey(), e.getValue())).toList();
    }
  }

  /** A package has a comment, and a folder of Lisp a page of one line. */
  boolean isDescribed() {
    return files.stream().anyMatch(file -> file.toString().endsWith(".java"))
        ? text(OF_JAVA).matches("(?s).*/\\*\\*[\\s*]*[^\\s*/].*")
        : text(OF_LISP).strip().lines().count() == 1;
  }

  private String text(String name) {
    try {
      return Files.exists(path.resolve(name)) ? Files.readString(path.resolve(name)) : "";
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  @Override
  public String toString() {
    return ROOT.relativize(path) + " (" + files.size() + " files)";
  }
}
