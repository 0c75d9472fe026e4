package org.espalier.lisp.host;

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

  /** Throws an {@code InputException} if the file could not be written. */
  public void check() {
    try {
      JobFile.checkWritable(file);
    } catch (IOException cause) {
      throw InputException.of("can't save to " + name, cause);
    }
  }

  boolean isTerminated() {
    return terminated.getAsBoolean();
  }
}
