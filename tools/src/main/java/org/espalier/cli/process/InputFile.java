package org.espalier.cli.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.format.FormatException;
import org.espalier.vm.system.FileNames;

/** Reads a file that was named on the command line, where {@code -} is standard input. */
public final class InputFile {
  private InputFile() {}

  public static Source source(Path file, Streams streams) {
    return Source.of(name(file), bytes(file, streams));
  }

  public static DataFile code(Path file, Streams streams) {
    try {
      return DataFile.parse(bytes(file, streams));
    } catch (FormatException cause) {
      throw new InputException(name(file) + " is not virtual code or data: " + cause.getMessage());
    }
  }

  public static boolean isStandardInput(Path file) {
    return FileNames.name(file).equals("-");
  }

  private static String name(Path file) {
    return isStandardInput(file) ? "standard input" : FileNames.name(file);
  }

  private static byte[] bytes(Path file, Streams streams) {
    if (!isStandardInput(file)) {
      return Source.readBytes(file);
    }
    try {
      // On a pipe, FileInputStream.readAllBytes fails in some releases by trying to seek.
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      streams.in().transferTo(all);
      return all.toByteArray();
    } catch (IOException cause) {
      throw InputException.of("can't read standard input", cause);
    }
  }
}
