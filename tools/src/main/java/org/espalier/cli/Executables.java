package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.system.FileNames;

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
    Path path = FileNames.path(arguments.get(0));
    try {
      DataFile file =
          Files.isRegularFile(path) ? DataFile.recognizeEdited(Files.readAllBytes(path)) : null;
      return file == null ? List.of() : optionsOf(file);
    } catch (IOException leftForAvramToReport) {
      return List.of();
    }
  }
}
