package org.espalier.vm.avram.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.avram.options.CommandLine;
import org.espalier.vm.avram.options.Option;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.avram.streams.CommandStreams;
import org.espalier.vm.avram.streams.Output;
import org.espalier.vm.avram.streams.Surroundings;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Writes a list of files, each {@code ((overwrite, path), contents)}. */
public final class OutputFiles {
  private final CommandLine line;
  private final Surroundings host;
  private final CommandStreams console;

  public OutputFiles(CommandLine line, Surroundings host, CommandStreams console) {
    this.line = line;
    this.host = host;
    this.console = console;
  }

  /** Standard output, whose path is nil, comes last so that it cannot disguise a question. */
  public void write(Tree files) throws IOException {
    List<Tree> shown = new ArrayList<>();
    for (Tree file : Lists.items(files)) {
      if (file.isNil() || file.head().isNil() || file.tail().isNil()) {
        throw new CommandFailure(
            "invalid file specification",
            "in parameter mode the result must be a list of files; is this program a filter?");
      }
      if (file.head().tail().isNil()) {
        shown.add(file.tail());
      } else {
        write(name(file.head().tail()), !file.head().head().isNil(), file.tail());
      }
    }
    for (Tree contents : shown) {
      Contents.write(contents, console.out);
    }
  }

  private void write(String name, boolean overwrite, Tree contents) throws IOException {
    Path file = host.resolve(name);
    String action = (overwrite ? "writing `" : "appending `") + name + "'\n";
    if (line.has(Option.ASK_TO_OVERWRITE)
        && Files.exists(file)
        && !permitted((overwrite ? "overwrite `" : "append to `") + name + "'? (y/n) ")) {
      announce("not " + action);
      return;
    }
    byte[] bytes = render(contents);
    DataFile data = Contents.asData(contents);
    try {
      if (overwrite) {
        AtomicFile.write(file, bytes);
      } else {
        AtomicFile.append(file, bytes);
      }
      if (data != null && data.isExecutable()) {
        AtomicFile.makeExecutable(file);
      }
    } catch (IOException cause) {
      console.report(CommandFailure.of("can't write " + name, cause));
      return;
    }
    announce(action);
  }

  private static byte[] render(Tree contents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output out = new Output(bytes);
    Contents.write(contents, out);
    out.flush();
    return bytes.toByteArray();
  }

  /** The end of input is a no. */
  private boolean permitted(String question) throws IOException {
    int answer;
    do {
      console.say(question);
      answer = console.in.readAnswer();
    } while (answer >= 0 && "yYnN".indexOf(answer) < 0);
    return answer == 'y' || answer == 'Y';
  }

  private void announce(String action) throws IOException {
    if (!line.has(Option.QUIET)) {
      console.say(action);
    }
  }

  /** A path lists the file's name, then its folders outwards; an empty string is the root. */
  private static String name(Tree path) {
    List<String> parts = new ArrayList<>();
    for (Tree item : Lists.items(Lists.reverse(path))) {
      String part = Text.string(item);
      if (part == null) {
        throw new CommandFailure("invalid file name (code 2)", "a path must be a list of strings");
      }
      checkCharacters(part);
      parts.add(part);
    }
    String name = String.join("/", parts);
    if (name.isEmpty()) {
      throw new CommandFailure("invalid file name (code 1)", "the name of an output file is empty");
    }
    return name;
  }

  private static void checkCharacters(String part) {
    for (int i = 0; i < part.length(); i++) {
      char character = part.charAt(i);
      if (character < ' ' || character > '~' || character == '/' || character == '\\') {
        throw new CommandFailure(
            "bad character in file name",
            "byte 0x"
                + Integer.toHexString(character)
                + " follows '"
                + part.substring(0, i)
                + "'; each part of a path takes printable ASCII other than / and \\");
      }
    }
  }
}
