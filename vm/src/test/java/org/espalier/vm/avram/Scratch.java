package org.espalier.vm.avram;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.format.FormatException;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.Tree;

/** A folder in which tests run the command. Strings hold one byte in each char. */
final class Scratch {
  final Map<String, String> environment = new LinkedHashMap<>();
  private final Path folder;

  Scratch(Path folder) {
    this.folder = folder;
  }

  record CommandResult(int exit, String out, String err) {
    static CommandResult success(String out) {
      return new CommandResult(0, out, "");
    }

    Tree data() throws FormatException {
      return DataFile.parse(out.getBytes(ISO_8859_1)).tree();
    }

    CommandResult withoutHints() {
      return exit == 0
          ? this
          : new CommandResult(exit, out, err.replaceAll("(?md)^hint: .*\n", ""));
    }
  }

  /** Writes app.avm. */
  Scratch code(Tree code) throws IOException {
    Files.write(folder.resolve("app.avm"), DataFile.of(code).toBytes());
    return this;
  }

  Scratch file(String name, String content) throws IOException {
    Path file = FileNames.resolve(folder, SystemText.decode(name));
    Files.createDirectories(file.getParent());
    Files.writeString(file, content, ISO_8859_1);
    return this;
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name), ISO_8859_1);
  }

  /** Splits the command line at spaces. */
  CommandResult run(String commandLine, String input) {
    return run(List.of(commandLine.split(" ")), input);
  }

  CommandResult run(List<String> arguments, String input) {
    return run(
        arguments,
        new ByteArrayInputStream(input.getBytes(ISO_8859_1)),
        new ByteArrayOutputStream());
  }

  CommandResult run(List<String> arguments, InputStream in, OutputStream out) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Avram.run(arguments, Host.of(in, out, err).withEnvironment(environment).withFolder(folder));
    String shown = out instanceof ByteArrayOutputStream bytes ? bytes.toString(ISO_8859_1) : "";
    return new CommandResult(exit, shown, err.toString(ISO_8859_1));
  }
}
