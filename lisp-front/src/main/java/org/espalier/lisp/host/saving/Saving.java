package org.espalier.lisp.host.saving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.ports.Outlet;
import org.espalier.lisp.host.ports.WriteTarget;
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

  /** What the session's terminal writes to. Null if a job is not to be saved when that fails. */
  final @Nullable Outlet output;

  private final BooleanSupplier terminated;

  /**
   * @param terminated asked at each request and during waits; once true, the job is saved
   */
  public Saving(String name, boolean inputIsTyped, BooleanSupplier terminated) {
    this(name, inputIsTyped, terminated, null);
  }

  /**
   * @param output what the session's terminal writes to; the job keeps what it will not take
   */
  public Saving(
      String name, boolean inputIsTyped, BooleanSupplier terminated, @Nullable Outlet output) {
    this.name = name;
    this.file = FileNames.path(name);
    this.isTyped = inputIsTyped;
    this.terminated = terminated;
    this.output = output;
  }

  /** Throws an {@code InputException} if the file could not be written, or has anything to lose. */
  public void check(List<String> inputs) {
    new WriteTarget(file)
        .apartFrom(inputs.stream().map(FileNames::path).toList())
        .apartFromStandardStreams();
    checkKind();
    try {
      AtomicFile.checkPrivate(file);
    } catch (IOException cause) {
      throw InputException.of("can't save to " + name, cause);
    }
  }

  /** Has the session's job saved here. The settings of its run must have {@code Mode.SAVING}. */
  public void supervise(Session session) {
    JobKeeper.over(session, this);
  }

  void checkKind() {
    new WriteTarget(file)
        .replacingOnly("a saved job", JobFile::isBegunBy, "give --save another name, or remove it");
  }

  boolean isTerminated() {
    return terminated.getAsBoolean();
  }
}
