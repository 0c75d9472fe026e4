package org.espalier.vm.jet.pattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.BitSet;
import org.espalier.vm.jet.pattern.Instruction.Kind;
import org.espalier.vm.tree.ByteRange;

/**
 * A run of ASCII that every match of a pattern contains. To look for it is many times as quick as
 * the automaton, and most texts lack it.
 */
final class Literal {
  /** Finding the run takes time in proportion to the square of this. */
  private static final int MOST_STEPS = 200;

  /** A single character is in too many texts to be worth a search. */
  private static final int SHORTEST = 2;

  /** The search copies its text, and in a longer one the automaton may find a match early. */
  private static final int LONGEST_TEXT = 4096;

  private final String run;

  Literal(Instructions program) {
    String longest = "";
    if (!program.isAnchored && program.steps.length <= MOST_STEPS) {
      for (int number = 0; number < program.steps.length; number++) {
        String found = runFrom(number, program.steps);
        if (found.length() > longest.length() && !matchesWithout(number, program)) {
          longest = found;
        }
      }
    }
    run = longest;
  }

  /** True only if the text can have no match. */
  boolean isMissingFrom(ByteRange text) {
    int size = text.to - text.from;
    return run.length() >= SHORTEST
        && size <= LONGEST_TEXT
        && !new String(text.bytes, text.from, size, ISO_8859_1).contains(run);
  }

  /** What must come next in the text, once this step is reached. */
  private static String runFrom(int number, Instruction[] steps) {
    StringBuilder run = new StringBuilder();
    for (Instruction step = steps[number];
        takesOneAscii(step) && run.length() < steps.length;
        step = steps[step.next]) {
      run.append((char) step.ranges[0]);
    }
    return run.toString();
  }

  private static boolean takesOneAscii(Instruction step) {
    return step.ranges.length == 2 && step.ranges[0] == step.ranges[1] && step.ranges[0] < 128;
  }

  /** Whether some path from the start to the match goes round this step. */
  private static boolean matchesWithout(int avoided, Instructions program) {
    BitSet seen = new BitSet();
    seen.set(avoided);
    ArrayDeque<Integer> pending = new ArrayDeque<>();
    pending.push(program.start);
    while (!pending.isEmpty()) {
      int number = pending.pop();
      Instruction step = program.steps[number];
      if (step.kind == Kind.MATCH) {
        return true;
      }
      if (!seen.get(number)) {
        seen.set(number);
        pending.push(step.next);
        if (step.kind == Kind.FORK) {
          pending.push(step.argument);
        }
      }
    }
    return false;
  }
}
