package org.espalier.vm.avram;

import java.io.IOException;
import org.espalier.vm.eval.Automaton;
import org.espalier.vm.tree.Tree;

/** {@code -b}: the code takes (state, byte) to (state, output), until it gives nil. */
final class ByteTransducer {
  private ByteTransducer() {}

  static void run(Program program) throws IOException {
    Console console = program.console;
    Automaton automaton = new Automaton(program.run);
    for (Tree step = program.apply(Tree.NIL); !step.isNil(); ) {
      if (!console.out.writeString(step.tail())) {
        throw Failure.notText(2, "under -b the code must give a pair of a state and a string");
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
