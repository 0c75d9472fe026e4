package org.espalier.vm.avram.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.espalier.vm.avram.options.CommandLine;
import org.espalier.vm.avram.options.Option;
import org.espalier.vm.avram.options.Parameter;
import org.espalier.vm.avram.streams.ByteStrings;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.avram.streams.CommandStreams;
import org.espalier.vm.avram.streams.Surroundings;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Finds the files that parameters name, and gives each as {@code ((date, path), contents)}. */
public final class InputFiles {
  private static final String DEFAULT_FOLDERS =
      ".:/usr/local/lib/avm:/usr/lib/avm:/lib/avm:/opt/avm:/opt/lib/avm"
          + ":/usr/local/share/avm:/usr/share/avm:/share/avm:/opt/share/avm";

  private final CommandLine line;
  private final Surroundings host;
  private final CommandStreams console;
  private final String searchPath;
  private final @Nullable String zone;
  private @Nullable Tree standardInput;

  public InputFiles(
      CommandLine line,
      Surroundings host,
      CommandStreams console,
      Map<String, String> environment) {
    this.line = line;
    this.host = host;
    this.console = console;
    searchPath = environment.getOrDefault("AVMINPUTS", "");
    zone = environment.get("TZ");
  }

  public Tree read(Parameter.File file) throws IOException {
    if (!file.isStandardInput()) {
      return search(file.name());
    }
    if (standardInput == null) {
      Tree now = Text.of(Timestamp.of(System.currentTimeMillis(), zone));
      standardInput = Tree.pair(Tree.pair(now, Tree.NIL), Contents.ofStandardInput(line, console));
    }
    return standardInput;
  }

  private Tree search(String name) {
    String reason = "No such file or directory";
    for (String prefix : prefixes(name)) {
      for (String spelling : spellings(name)) {
        Path file = host.resolve(prefix + spelling);
        try {
          if (Files.exists(file)) {
            return load(prefix + spelling, file);
          }
        } catch (IOException unreadable) {
          reason = CommandFailure.reason(unreadable);
        }
      }
    }
    boolean searched = !isAnchored(name) && !searchPath.isEmpty();
    throw new CommandFailure(
        "can't read " + name + "; " + reason,
        "tried "
            + String.join(", ", spellings(name))
            + (searched ? " in the folders of AVMINPUTS, " + searchPath : ""));
  }

  private static boolean isAnchored(String name) {
    return name.startsWith("/") || name.startsWith("./") || name.startsWith("../");
  }

  private List<String> prefixes(String name) {
    if (isAnchored(name)) {
      return List.of("");
    }
    List<String> prefixes = new ArrayList<>();
    for (String folder :
        ByteStrings.split(searchPath.isEmpty() ? DEFAULT_FOLDERS : searchPath, ':')) {
      if (!folder.isEmpty()) {
        prefixes.add(folder + "/");
      }
    }
    return prefixes;
  }

  private List<String> spellings(String name) {
    if (name.lastIndexOf('.') > name.lastIndexOf('/')) {
      return List.of(name);
    }
    String extension = line.extension();
    return extension == null
        ? List.of(name, name + ".avm", name + ".fun")
        : List.of(name, name + extension, name + ".avm", name + ".fun");
  }

  private Tree load(String name, Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Tree date = Text.of(Timestamp.of(Files.getLastModifiedTime(file).toMillis(), zone));
    Tree path = Tree.NIL;
    for (String part : ByteStrings.split(name.substring(name.startsWith("./") ? 2 : 0), '/')) {
      path = Tree.pair(Text.of(part), path);
    }
    return Tree.pair(Tree.pair(date, path), Contents.of(bytes, dataIn(name, bytes)));
  }

  /** Only a file that is named as code is forgiven CRLF; any other may be text. */
  private @Nullable DataFile dataIn(String name, byte[] bytes) {
    if (line.has(Option.FORCE_TEXT_INPUT)) {
      return null;
    }
    DataFile exact = DataFile.recognize(bytes);
    return exact == null && name.endsWith(".avm") ? DataFile.recognizeEdited(bytes) : exact;
  }
}
