package org.espalier.vm.avram.modes;

import java.io.IOException;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.avram.streams.CommandStreams;
import org.espalier.vm.runtime.Automaton;
import org.espalier.vm.tree.Tree;

/** {@code -b}: the code takes (state, byte) to (state, output), until it gives nil. */
public final class ByteTransducer {
  private ByteTransducer() {}

  public static void run(LoadedProgram program) throws IOException {
    CommandStreams console = program.console;
    Automaton automaton = program.run.newAutomaton();
    for (Tree step = program.apply(Tree.NIL); !step.isNil(); ) {
      if (!console.out.writeString(step.tail())) {
        throw CommandFailure.notText(
            2, "under -b the code must give a pair of a state and a string");
      }
      Tree state = automaton.isUseful() ? console.in.replay(automaton, step.head()) : step.head();
      int next = console.in.read();
      if (next < 0) {
        console.out.flush();
      }
      step =
          next < 0
              ? program.apply(Tree.pair(state, Tree.NIL))
              : automaton.step(program, state, next);
    }
  }
}
