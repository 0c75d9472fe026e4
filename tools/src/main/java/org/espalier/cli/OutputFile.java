package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.source.InputException;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.system.FileNames;

/** Writes what a subcommand has made, so that a failure loses nothing. */
final class OutputFile {
  private OutputFile() {}

  /** Writes code or data, and lets it be run if it begins with {@code #!}. */
  static void write(Path file, DataFile content, List<Path> sources) {
    write(file, content.toBytes(), sources);
    try {
      if (content.isExecutable()) {
        AtomicFile.makeExecutable(file);
      }
    } catch (IOException cause) {
      throw InputException.of("can't make " + FileNames.name(file) + " executable", cause);
    }
  }

  /** Refuses to write over one of the files that the content was made from. */
  static void write(Path file, byte[] content, List<Path> sources) {
    try {
      for (Path source : sources) {
        if (Files.isRegularFile(file) && Files.exists(source) && Files.isSameFile(file, source)) {
          throw new InputException("won't write over the input " + FileNames.name(source));
        }
      }
      AtomicFile.write(file, content);
    } catch (IOException cause) {
      throw InputException.of("can't write " + FileNames.name(file), cause);
    }
  }
}
