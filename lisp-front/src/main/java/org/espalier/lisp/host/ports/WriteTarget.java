package org.espalier.lisp.host.ports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.espalier.source.InputException;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.system.SystemErrors;

/**
 * A file that an option names to be written, and the checks that keep it off anyone's data. Each
 * throws an {@code InputException}. A device or a pipe passes them all, since nothing is replaced.
 */
public final class WriteTarget {
  private static final int HEAD_BYTES = 4096;

  private final Path file;
  private final String name;

  public WriteTarget(Path file) {
    this.file = file;
    name = FileNames.name(file);
  }

  /** Refuses one of the inputs, of which {@code -} is standard input. */
  public WriteTarget apartFrom(List<Path> inputs) {
    for (Path input : inputs) {
      boolean isStandard = FileNames.name(input).equals("-");
      if (is(isStandard ? Path.of("/dev/stdin") : input)) {
        throw new InputException(
            "won't write over the input " + (isStandard ? name : FileNames.name(input)));
      }
    }
    return this;
  }

  /** Refuses a file that the same run writes in another role. */
  public WriteTarget apartFrom(Path other, String role) {
    if (isReplaced() && is(other)) {
      throw refusal("is " + role, "give another name");
    }
    return this;
  }

  public WriteTarget apartFromStandardStreams() {
    return apartFrom(Path.of("/dev/stdout"), "standard output")
        .apartFrom(Path.of("/dev/stderr"), "standard error");
  }

  /**
   * Refuses a file that is neither empty nor of the kind that is to be written.
   *
   * @param isOfKind is given the file's first bytes, one in each char
   */
  public WriteTarget replacingOnly(String kind, Predicate<String> isOfKind, String advice) {
    if (isReplaced() && Files.exists(file)) {
      String head = head(advice);
      if (!head.isEmpty() && !isOfKind.test(head)) {
        throw refusal("is not " + kind, advice);
      }
    }
    return this;
  }

  private String head(String advice) {
    try {
      if (Files.size(file) == 0) {
        return "";
      }
      try (InputStream in = Files.newInputStream(file)) {
        return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
      }
    } catch (IOException cause) {
      throw refusal("can't be read (" + SystemErrors.reason(cause) + ")", advice);
    }
  }

  private InputException refusal(String fact, String advice) {
    return new InputException("won't write over " + name + ", which " + fact + "; " + advice);
  }

  private boolean isReplaced() {
    try {
      return !AtomicFile.isSpecial(file);
    } catch (IOException leftForTheWriteToReport) {
      return false;
    }
  }

  /** Two names may also be of one file that is yet to be made. */
  private boolean is(Path other) {
    try {
      return Files.exists(file)
          ? Files.isRegularFile(file) && Files.isSameFile(file, other)
          : place(file).equals(place(other));
    } catch (IOException noSuchFile) {
      return false;
    }
  }

  private static Path place(Path file) throws IOException {
    Path target = FileNames.followLinks(file);
    Path last = target.getFileName();
    return last == null ? target : target.resolveSibling(".").toRealPath().resolve(last);
  }
}
