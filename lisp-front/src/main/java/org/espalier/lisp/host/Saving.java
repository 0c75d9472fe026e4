package org.espalier.lisp.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.espalier.source.InputException;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.system.FileNames;
import org.jspecify.annotations.Nullable;

/** Where a job is to be saved, and what the world outside has to say about that. */
public final class Saving {
  /** The forms for the break of a resumed job. */
  public interface Commands {
    /** The break is about to begin. */
    void begin(List<String> report, boolean needsStandardInput);

    /**
     * Gives some whole lines, or null to leave the job as it was saved.
     *
     * @param wanted {@code form}, the {@code rest} of one, or a form {@code again} after an error
     */
    byte @Nullable [] next(String wanted) throws IOException;
  }

  final String name;
  final Path file;
  final boolean isTyped;
  private final BooleanSupplier terminated;

  /**
   * @param terminated asked at each request and during waits; once true, the job is saved
   */
  public Saving(String name, boolean inputIsTyped, BooleanSupplier terminated) {
    this.name = name;
    this.file = FileNames.path(name);
    this.isTyped = inputIsTyped;
    this.terminated = terminated;
  }

  /** Throws an {@code InputException} if the file could not be written, or is an input. */
  public void check(List<String> inputs) {
    try {
      for (String input : inputs) {
        Path read = FileNames.path(input.equals("-") ? "/dev/stdin" : input);
        if (Files.isRegularFile(file) && Files.exists(read) && Files.isSameFile(file, read)) {
          throw new InputException("won't write over the input " + name);
        }
      }
      AtomicFile.checkPrivate(file);
    } catch (IOException cause) {
      throw InputException.of("can't save to " + name, cause);
    }
  }

  boolean isTerminated() {
    return terminated.getAsBoolean();
  }
}
