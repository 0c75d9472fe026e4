package org.espalier.vm.jet.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.espalier.vm.tree.ByteRange;

/**
 * A deterministic automaton that says whether a text has a match. Its states are made as they are
 * reached, up to a limit. Threads may share it, and lock it only to add a state.
 */
final class Recognizer {
  enum Answer {
    YES,
    NO,
    TOO_MANY_STATES
  }

  /** For all states together, in words. */
  private static final int MOST_MEMORY = 600_000;

  private static final State MATCHED = new State(new int[0], 0, 0);
  private static final State FAILED = new State(new int[0], 0, 0);
  private static final State ABANDONED = new State(new int[0], 0, 0);

  private final Instructions program;
  private final Literal literal;

  /** The first character of each column. No step tells two of one column apart. */
  private final int[] columns;

  private final byte[] asciiColumns = new byte[128];
  private final Map<State, State> states = new HashMap<>();
  private final State first;
  private int memory;

  Recognizer(Instructions program) {
    this.program = program;
    literal = new Literal(program);
    BitSet starts = new BitSet();
    starts.set(0);
    split(starts, '\n', '\n', '0', '9', 'A', 'Z', '_', '_', 'a', 'z');
    for (Instruction step : program.steps) {
      split(starts, step.ranges);
    }
    columns = Instructions.members(starts);
    for (int rune = 0; rune < asciiColumns.length; rune++) {
      asciiColumns[rune] = (byte) columnOf(rune);
    }
    first = new State(new int[0], Runes.EDGE, columns.length + 1);
  }

  Answer recognize(ByteRange text) {
    return literal.isMissingFrom(text) ? Answer.NO : scan(text);
  }

  private Answer scan(ByteRange text) {
    byte[] bytes = text.bytes;
    int end = text.to;
    State state = first;
    for (int at = text.from; (at = state.passIdle(bytes, at, end)) < end; ) {
      int rune = bytes[at] >= 0 ? bytes[at] : Runes.at(bytes, at, end);
      int column = rune < asciiColumns.length ? asciiColumns[rune] : columnOf(rune);
      State next = state.row[column];
      state = next != null ? next : learn(state, column);
      if (state.row.length == 0) {
        return answer(state);
      }
      at += Runes.size(rune);
    }
    State last = state.row[columns.length];
    return answer(last != null ? last : learn(state, columns.length));
  }

  private static Answer answer(State last) {
    return last == MATCHED ? Answer.YES : last == FAILED ? Answer.NO : Answer.TOO_MANY_STATES;
  }

  private int columnOf(int rune) {
    int found = Arrays.binarySearch(columns, rune);
    return found >= 0 ? found : ~found - 1;
  }

  /** The column after the last is for the end of the text. */
  private synchronized State learn(State state, int column) {
    State next = follow(state, column < columns.length ? columns[column] : Runes.EDGE);
    state.row[column] = next;
    for (int rune = 0; next == state && rune < asciiColumns.length; rune++) {
      state.idles[rune] |= asciiColumns[rune] == column;
    }
    return next;
  }

  private State follow(State state, int rune) {
    BitSet waiting = new BitSet();
    for (int number :
        Instructions.members(
            program.ready(state.waiting, Instruction.conditions(state.before, rune)))) {
      Instruction step = program.steps[number];
      if (step.kind == Instruction.Kind.MATCH) {
        return MATCHED;
      }
      if (rune != Runes.EDGE && step.takes(rune)) {
        waiting.set(step.next);
      }
    }
    if (rune == Runes.EDGE || (waiting.isEmpty() && program.isAnchored)) {
      return FAILED;
    }
    State next = new State(Instructions.members(waiting), standIn(rune), state.row.length);
    State known = states.get(next);
    if (known != null || memory > MOST_MEMORY) {
      return known != null ? known : ABANDONED;
    }
    memory += next.waiting.length + next.row.length + next.idles.length / Integer.BYTES;
    states.put(next, next);
    return next;
  }

  /** One character for all those that the program's tests cannot tell apart. */
  private int standIn(int rune) {
    if (rune == '\n' && (program.tested & Instruction.LINE_START) != 0) {
      return rune;
    }
    boolean testsWords = (program.tested & (Instruction.WORD_EDGE | Instruction.NO_WORD_EDGE)) != 0;
    return testsWords && Runes.isWord(rune) ? 'a' : ' ';
  }

  private static void split(BitSet starts, int... ranges) {
    for (int i = 0; i < ranges.length; i += 2) {
      starts.set(ranges[i]);
      if (ranges[i + 1] < Character.MAX_CODE_POINT) {
        starts.set(ranges[i + 1] + 1);
      }
    }
  }

  private static final class State {
    final int[] waiting;
    final int before;

    /** The next state by column, or null where that is not yet known. */
    final State[] row;

    /** By byte, whether it is known to leave the state as it is. */
    final boolean[] idles = new boolean[256];

    State(int[] waiting, int before, int columns) {
      this.waiting = waiting;
      this.before = before;
      row = new State[columns];
    }

    /** Most of a text is passed here, where no load waits for the last. */
    int passIdle(byte[] bytes, int from, int end) {
      boolean[] known = idles;
      int at = from;
      while (at < end && known[bytes[at] & 0xff]) {
        at++;
      }
      return at;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof State state
          && before == state.before
          && Arrays.equals(waiting, state.waiting);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(waiting) + before;
    }
  }
}
