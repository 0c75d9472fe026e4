package org.espalier.vm.avram.modes;

import org.espalier.vm.avram.files.OutputFiles;
import org.espalier.vm.avram.options.CommandLine;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.avram.streams.CommandStreams;
import org.espalier.vm.avram.streams.Surroundings;
import org.espalier.vm.eval.Run;
import org.espalier.vm.runtime.Automaton;
import org.espalier.vm.tree.Tree;

/** Loaded code, with all that a mode needs to run it. */
public final class LoadedProgram implements Automaton.Transducer {
  public final CommandLine line;
  final Surroundings host;
  final CommandStreams console;
  final Run run;
  private final Tree code;

  public LoadedProgram(
      Tree code, CommandLine line, Surroundings host, CommandStreams console, Run run) {
    this.code = code;
    this.line = line;
    this.host = host;
    this.console = console;
    this.run = run;
  }

  /** Sets up a run for a thread with a large stack. */
  public Run prepare(Run fresh) {
    return fresh.onLargeStack().interactingBy(new Interactions(this));
  }

  @Override
  public Tree apply(Tree argument) {
    return run.valueOf(code(), argument);
  }

  OutputFiles outputFiles() {
    return new OutputFiles(line, host, console);
  }

  Tree code() {
    if (code.isNil()) {
      throw new CommandFailure(
          "empty operator", line.codeFile() + " holds nil, which is no function");
    }
    return code;
  }
}
