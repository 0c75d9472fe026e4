package org.espalier.vm.avram.modes;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.espalier.vm.avram.options.Option;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.avram.streams.Hints;
import org.espalier.vm.eval.Interaction;
import org.espalier.vm.interact.Dialogue;
import org.espalier.vm.interact.Listener;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/** The two ways for code to drive other programs: the {@code interact} combinator, and -i or -s. */
final class Interactions implements Interaction {
  private final LoadedProgram program;

  Interactions(LoadedProgram program) {
    this.program = program;
  }

  @Override
  public Tree converse(UnaryOperator<Tree> transducer) {
    if (program.line.has(Option.JAIL)) {
      throw Raised.of("interaction disabled");
    }
    boolean traced = program.line.has(Option.TRACE);
    try (Dialogue dialogue = open(traced ? Echo.trace(program.console) : Listener.NONE)) {
      return dialogue.transcript(transducer);
    }
  }

  /** Runs a program's result, which can also give {@code (files, nil)} to have files written. */
  void drive(Tree transducer) throws IOException {
    if (transducer.isNil()) {
      throw new CommandFailure(
          "invalid interaction", "under -i and -s the result must be a function");
    }
    boolean stepping = program.line.has(Option.STEP);
    try (Dialogue dialogue = open(stepping ? Echo.step(program.console) : Listener.NONE)) {
      for (Tree step = program.run.valueOf(transducer, Tree.NIL); !step.isNil(); ) {
        if (step.tail().isNil()) {
          program.outputFiles().write(step.head());
          program.console.out.flush();
        } else {
          step = Tree.pair(step.head(), reply(dialogue, step.tail()));
        }
        step = program.run.valueOf(transducer, step);
      }
    }
  }

  private static Tree reply(Dialogue dialogue, Tree request) {
    try {
      return dialogue.exchange(request);
    } catch (Raised error) {
      throw new CommandFailure(
          "failed interaction (code 0)", String.join("\n", Hints.lines(error.value())));
    }
  }

  private Dialogue open(Listener listener) {
    return new Dialogue(program.host.environment(), program.host.folder(), listener);
  }
}
