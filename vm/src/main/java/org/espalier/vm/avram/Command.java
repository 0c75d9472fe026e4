package org.espalier.vm.avram;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.espalier.vm.avram.files.CodeFile;
import org.espalier.vm.avram.files.ProfileReport;
import org.espalier.vm.avram.modes.ByteTransducer;
import org.espalier.vm.avram.modes.LineMap;
import org.espalier.vm.avram.modes.LoadedProgram;
import org.espalier.vm.avram.modes.ParallelLineMap;
import org.espalier.vm.avram.modes.ParameterMode;
import org.espalier.vm.avram.modes.WholeInputFilter;
import org.espalier.vm.avram.options.CommandLine;
import org.espalier.vm.avram.options.CompiledMode;
import org.espalier.vm.avram.options.Option;
import org.espalier.vm.avram.options.Usage;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.avram.streams.CommandStreams;
import org.espalier.vm.avram.streams.Hints;
import org.espalier.vm.avram.streams.Surroundings;
import org.espalier.vm.eval.Run;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.system.ClosedPipe;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Raised;
import org.jspecify.annotations.Nullable;

/** One run of the command: chooses the mode, and turns each way of ending into an exit status. */
final class Command implements Runnable {
  private final List<String> arguments;
  private final @Nullable Consumer<Run> configure;
  private final Surroundings host;
  private final CommandStreams console;
  private final Run run = new Run();
  private int status;
  private @Nullable Throwable thrown;

  Command(List<String> arguments, Surroundings host, @Nullable Consumer<Run> configure) {
    this.arguments = arguments;
    this.host = host;
    this.configure = configure;
    console = new CommandStreams(host);
  }

  void cancel() {
    run.cancel();
  }

  /** The exit status, once the run is over. */
  int status() {
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    return status;
  }

  @Override
  public void run() {
    try {
      try {
        dispatch(CommandLine.parse(arguments));
      } catch (UncheckedIOException failure) {
        throw failure.getCause();
      } finally {
        console.out.flush();
      }
    } catch (CommandFailure failure) {
      console.report(failure);
    } catch (Raised exception) {
      console.report(exception);
    } catch (IOException failure) {
      if (ClosedPipe.caused(failure)) {
        status = ClosedPipe.STATUS;
        return;
      }
      console.report(CommandFailure.of("can't write to standard output", failure));
    } catch (OutOfMemoryError exhausted) {
      console.report(new CommandFailure(MachineError.MEMORY_OVERFLOW.text(), Hints.memory()));
    } catch (RuntimeException | Error unexpected) {
      thrown = unexpected;
    }
    status = console.hasFailed() ? 1 : 0;
  }

  /** An {@code IOException} from any mode is a failure to write standard output. */
  private void dispatch(CommandLine line) throws IOException {
    if (line.has(Option.HELP)) {
      console.out.write(Usage.help());
    } else if (line.has(Option.VERSION)) {
      console.out.write(Usage.version());
    } else if (line.has(Option.EXTERNAL_LIBRARIES)) {
      console.out.write(Usage.libraries());
    } else {
      console.speakFor(line.codeFile());
      DataFile file = CodeFile.load(line.codeFile(), host);
      CompiledMode mode = CompiledMode.of(file);
      if (mode != null) {
        line.assume(mode);
      }
      execute(new LoadedProgram(file.tree(), line, host, console, run));
    }
  }

  private void execute(LoadedProgram program) throws IOException {
    CommandLine line = program.line;
    ProfileReport profile = new ProfileReport();
    program.prepare(run).profiledBy(profile);
    if (configure != null) {
      configure.accept(run);
    }
    if (line.isParameterMode()) {
      new ParameterMode(program).run();
    } else if (line.has(Option.PARALLEL) && configure == null) {
      new ParallelLineMap(program).run();
    } else if (line.has(Option.LINE_MAP) || line.has(Option.PARALLEL)) {
      LineMap.run(program);
    } else if (line.has(Option.BYTE_TRANSDUCER)) {
      ByteTransducer.run(program);
    } else {
      WholeInputFilter.run(program);
    }
    profile.write(host, console);
  }
}
