package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.lisp.host.WriteTarget;
import org.espalier.source.InputException;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.system.FileNames;

/** Writes what a subcommand has made, so that a failure loses nothing. */
final class OutputFile {
  private static final String EXECUTABLE = "#!/bin/sh\n#\\\nexec avram ";

  /** A file with no such preamble has to be read whole to be known for code. */
  private static final long LARGEST_PLAIN_CODE = 1 << 26;

  private OutputFile() {}

  static void write(Path file, DataFile content, List<Path> sources) {
    write(file, content, sources, "give -o another name, or remove it");
  }

  /**
   * Writes code, and lets it be run if it begins with {@code #!}. Only other code is replaced.
   *
   * @param advice what to do if the file holds something else
   */
  static void write(Path file, DataFile content, List<Path> sources, String advice) {
    new WriteTarget(file)
        .apartFrom(sources)
        .replacingOnly("virtual code", head -> head.startsWith(EXECUTABLE) || isCode(file), advice);
    write(file, content.toBytes(), List.of());
    try {
      if (content.isExecutable()) {
        AtomicFile.makeExecutable(file);
      }
    } catch (IOException cause) {
      throw InputException.of("can't make " + FileNames.name(file) + " executable", cause);
    }
  }

  private static boolean isCode(Path file) {
    try {
      return Files.size(file) <= LARGEST_PLAIN_CODE
          && DataFile.recognizeEdited(Files.readAllBytes(file)) != null;
    } catch (IOException | OutOfMemoryError unreadable) {
      return false;
    }
  }

  /** Refuses to write over one of the files that the content was made from. */
  static void write(Path file, byte[] content, List<Path> sources) {
    new WriteTarget(file).apartFrom(sources);
    try {
      AtomicFile.write(file, content);
    } catch (IOException cause) {
      throw InputException.of("can't write " + FileNames.name(file), cause);
    }
  }
}
