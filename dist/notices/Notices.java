import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the third-party notices of a class path: {@code java Notices.java FOLDER CLASSPATH OUT},
 * where the folder is this one. It is run from source, since the two modules that need it share
 * nothing but the machine.
 */
final class Notices {
  private static final String RULE = "=".repeat(80);
  private static final String OWN_TEXTS = "(?i)(META-INF/)?[^/]*(licen[cs]e|notice)[^/.]*(\\.txt|\\.md)?";

  private record Terms(List<String> licences, String notice) {}

  private final Map<String, Terms> known = new HashMap<>();
  private final Set<String> licences = new TreeSet<>();

  /** Where each text from a jar was first given, since a family of jars repeats them. */
  private final Map<String, String> given = new HashMap<>();

  private final StringBuilder page =
      new StringBuilder("Espalier is distributed with these libraries, each under its own terms.\n");

  private Notices(String list) {
    for (String paragraph : list.replaceAll("(?m)^#.*\n", "").strip().split("\n\n")) {
      String[] parts = paragraph.split(": |\n", 3);
      for (String artifact : parts[0].split(" ")) {
        known.put(artifact, new Terms(List.of(parts[1].split(" ")), parts[2]));
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Notices notices = new Notices(Files.readString(folder.resolve("libraries.txt")));
    for (Map.Entry<String, Path> library : libraries(arguments[1]).entrySet()) {
      notices.addLibrary(library.getKey(), library.getValue());
    }
    for (String licence : notices.licences) {
      String text = Files.readString(folder.resolve("licences/" + licence + ".txt"));
      notices.addSection("The licence " + licence, text);
    }
    Path out = Path.of(arguments[2]);
    Files.createDirectories(out.getParent());
    Files.writeString(out, notices.page);
  }

  /** Maven keeps each jar at ARTIFACT/VERSION/FILE. */
  private static Map<String, Path> libraries(String classPath) {
    Map<String, Path> jars = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String entry : classPath.split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar") && !name(jar).startsWith("espalier-")) {
        jars.put(name(jar.getParent().getParent()), jar);
      }
    }
    return jars;
  }

  private static String name(Path path) {
    return path.getFileName().toString();
  }

  private void addLibrary(String artifact, Path jar) throws IOException {
    if (!known.containsKey(artifact)) {
      throw new IllegalStateException(artifact + " has no notice in dist/notices/libraries.txt");
    }
    Terms terms = known.get(artifact);
    licences.addAll(terms.licences);
    String under = "Licence: " + String.join(", ", terms.licences) + " (the text is at the end)\n";
    addSection("Library: " + artifact + " " + name(jar.getParent()), under + terms.notice);
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches(OWN_TEXTS)) {
          String text = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
          addText(entry.getName() + " of " + artifact, text.replace("\r", "").stripTrailing());
        }
      }
    }
  }

  private void addText(String title, String text) {
    String first = given.computeIfAbsent(text, unseen -> title);
    page.append("\n--- ").append(title).append(" ---\n");
    page.append(first.equals(title) ? text : "It is the same as " + first + ".").append('\n');
  }

  private void addSection(String title, String text) {
    page.append(String.join("\n", "", RULE, title, "", text.stripTrailing(), ""));
  }
}
