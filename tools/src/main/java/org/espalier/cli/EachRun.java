package org.espalier.cli;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.espalier.lisp.CompiledProgram;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.EachJob;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Settings;
import org.espalier.lisp.Target;
import org.espalier.lisp.host.RecordInput;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.StreamTerminal;
import org.espalier.lisp.host.WriteTarget;
import org.espalier.source.InputException;
import org.espalier.vm.eval.Run;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Runs a job of {@code each} on real files, or compiles it. */
final class EachRun implements RecordInput.Opener {
  private static final String STANDARD_INPUT = "-";

  /** Small enough to stay in the processor's cache. */
  private static final int BLOCK = 1 << 18;

  /** Large enough that cores seldom wait for each other. */
  private static final int PARALLEL_BLOCK = 1 << 21;

  private final EachOptions options;
  private final Streams streams;
  private final Progress progress;

  EachRun(EachOptions options, Streams streams) {
    this.options = options;
    this.streams = streams;
    progress = new Progress(streams.err());
  }

  int run() throws IOException {
    EachJob job = options.job();
    if (options.output != null) {
      compile(job, options.output);
      return 0;
    }
    long size = sizeOfInputs();
    if (options.rejects != null) {
      destination(options.rejects).apartFromStandardStreams();
    }
    Set<Mode> modes = options.modes();
    if (options.breaks()) {
      modes.addAll(List.of(Mode.DEBUG, Mode.ATTENDED));
    } else if (size > 0 && streams.in() instanceof FileInputStream) {
      progress.showIfLong(size);
    }
    if (options.save != null) {
      WriteTarget saved = destination(options.save);
      if (options.rejects != null) {
        saved.apartFrom(path(options.rejects), "the rejects file");
      }
      modes.add(Mode.SAVING);
    }
    try (progress;
        Termination termination = new Termination(options.save, streams)) {
      termination.check(List.of());
      StreamTerminal terminal =
          new StreamTerminal(
              keyboard(),
              progress.clearing(termination.streams.out()),
              progress.clearing(streams.err()));
      return new Session(Dialect.COMMON, terminal, Limits.NONE, false, List.of())
          .savingBy(termination.saving)
          .run(job, new Settings(Dialect.COMMON, modes, options.seed), this);
    }
  }

  private void compile(EachJob job, String output) {
    destination(output);
    CompiledProgram program =
        job.compile(
            new Settings(Dialect.COMMON, options.modes(), options.seed), new Run().onLargeStack());
    for (Tree line : Lists.items(program.warnings())) {
      streams.err().writeBytes(Objects.requireNonNull(Text.bytes(line)));
      streams.err().println();
    }
    if (options.skips()) {
      streams.complain(
          "espalier: warning: a compiled filter has no standard error,"
              + " so it will skip bad records without reporting them");
    }
    OutputFile.write(
        path(output),
        Target.FILTER.file(program.code()),
        List.of(),
        "-o writes a compiled filter, and the records go to standard output, which > can send to a file");
  }

  /** Where standard input has the records, a break reads from the terminal itself. */
  private InputStream keyboard() {
    if (!options.inputs().contains(STANDARD_INPUT)) {
      return streams.in();
    }
    try {
      return options.breaks() ? new FileInputStream("/dev/tty") : InputStream.nullInputStream();
    } catch (FileNotFoundException noTerminal) {
      throw new InputException(
          "--on-error break needs a terminal, or else the records in a FILE"
              + " and the break's forms on standard input");
    }
  }

  /** Finds a missing input before anything is done. The size is 0 unless all are plain files. */
  private long sizeOfInputs() {
    long size = 0;
    boolean isKnown = true;
    for (String name : options.inputs()) {
      try {
        BasicFileAttributes file = Files.readAttributes(path(name), BasicFileAttributes.class);
        if (file.isDirectory()) {
          throw new IOException("Is a directory");
        }
        size += file.size();
        isKnown &= file.isRegularFile();
      } catch (IOException cause) {
        if (!name.equals(STANDARD_INPUT)) {
          throw InputException.of("can't read " + name, cause);
        }
        isKnown = false;
      }
    }
    return isKnown ? size : 0;
  }

  /** Refuses a file that the job reads or loads. */
  private WriteTarget destination(String output) {
    if (output.equals(STANDARD_INPUT)) {
      throw new InputException(
          "a file to write cannot be called -; /dev/stdout is standard output");
    }
    List<Path> inputs = new ArrayList<>();
    for (List<String> names : List.of(options.inputs(), options.loads)) {
      for (String name : names) {
        inputs.add(name.equals(STANDARD_INPUT) ? Path.of(name) : path(name));
      }
    }
    return new WriteTarget(path(output)).apartFrom(inputs);
  }

  private static Path path(String name) {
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
        progress.counting(saved, !isStandard), options.parallel ? PARALLEL_BLOCK : BLOCK);
  }
}
