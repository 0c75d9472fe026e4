package org.espalier.vm.avram;

import org.espalier.vm.eval.Automaton;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Tree;

/** Loaded code, with all that a mode needs to run it. */
final class Program implements Automaton.Transducer {
  final CommandLine line;
  final Host host;
  final Console console;
  final Run run;
  private final Tree code;

  Program(Tree code, CommandLine line, Host host, Console console, Run run) {
    this.code = code;
    this.line = line;
    this.host = host;
    this.console = console;
    this.run = run;
  }

  /** Sets up a run for a thread with a large stack. */
  Run prepare(Run fresh) {
    return fresh.onLargeStack().interactingBy(new Interactions(this));
  }

  @Override
  public Tree apply(Tree argument) {
    return run.valueOf(code(), argument);
  }

  Tree code() {
    if (code.isNil()) {
      throw new Failure("empty operator", line.codeFile() + " holds nil, which is no function");
    }
    return code;
  }
}
