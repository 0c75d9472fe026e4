package org.espalier.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.system.FileNames;
import org.jspecify.annotations.Nullable;

/** Finds the options that an executable file gives avram when it is run by its own name. */
final class Executables {
  private static final Pattern EXEC = Pattern.compile("exec avram +(-[-.=\\w ]+?) +\"\\$0\".*");

  private Executables() {}

  static List<String> optionsOf(DataFile file) {
    for (String line : file.preamble()) {
      Matcher exec = EXEC.matcher(line);
      if (file.isExecutable() && exec.matches()) {
        return List.of(exec.group(1).split(" +", -1));
      }
    }
    return List.of();
  }

  /** The code file's own options, if these arguments for avram begin with it and so give none. */
  static List<String> optionsFor(List<String> arguments) {
    DataFile file = read(arguments.get(0));
    return file == null ? List.of() : optionsOf(file);
  }

  /** The code in the file that avram would find. Null leaves any error for avram to report. */
  static @Nullable DataFile read(String name) {
    Path path = FileNames.path(Files.exists(FileNames.path(name)) ? name : name + ".avm");
    try {
      return Files.isRegularFile(path) ? DataFile.recognizeEdited(Files.readAllBytes(path)) : null;
    } catch (IOException unreadable) {
      return null;
    }
  }
}
