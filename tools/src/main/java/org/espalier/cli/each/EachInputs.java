package org.espalier.cli.each;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.host.ports.RecordInput;
import org.espalier.source.InputException;
import org.espalier.vm.system.FileNames;

/** Opens the inputs of a job, whether it is new or resumed. */
public final class EachInputs implements RecordInput.Opener {
  static final String STANDARD_INPUT = "-";

  /** Small enough to stay in the processor's cache. */
  private static final int BLOCK = 1 << 18;

  /** Large enough that cores seldom wait for each other. */
  private static final int PARALLEL_BLOCK = 1 << 21;

  private final Streams streams;
  private final Progress progress;
  private final boolean parallel;

  /** For a resumed job, which shows no progress. */
  public EachInputs(Streams streams) {
    this(streams, new Progress(streams.err()), false);
  }

  EachInputs(Streams streams, Progress progress, boolean parallel) {
    this.streams = streams;
    this.progress = progress;
    this.parallel = parallel;
  }

  static Path path(String name) {
    try {
      return FileNames.path(name.equals(STANDARD_INPUT) ? "/dev/stdin" : name);
    } catch (InvalidPathException invalid) {
      throw new InputException("not a file name: " + invalid.getReason());
    }
  }

  @Override
  public RecordInput open(String name) throws IOException {
    boolean isStandard = name.equals(STANDARD_INPUT);
    Path file = path(name);
    // The stream of a channel cannot tell how much of a pipe is ready.
    InputStream saved =
        isStandard
            ? streams.in()
            : Files.isRegularFile(file) || !Files.isReadable(file)
                ? Files.newInputStream(file)
                : new FileInputStream(file.toFile());
    return new RecordInput(
        progress.counting(saved, !isStandard), parallel ? PARALLEL_BLOCK : BLOCK);
  }
}
