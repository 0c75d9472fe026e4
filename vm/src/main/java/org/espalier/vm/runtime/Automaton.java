package org.espalier.vm.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Applies a transducer, which takes (state, character) to (state, output), and remembers each step
 * so that it can be replayed from a table. It gives up for good on a transducer whose states are
 * many or large. It serves one thread.
 */
public final class Automaton {
  /** Applies the transducer's code. */
  public interface Transducer {
    Tree apply(Tree argument);
  }

  /** Where a replay stopped: at the end, or before a step that is not known. */
  public record Replay(Tree state, Tree output, int position) {}

  private static final int BYTES = 256;
  private static final int MOST_STATES = 512;
  private static final int MOST_CELLS = 256;
  private static final int LONGEST_OUTPUT = 256;

  // A step is the next state's row in the table, over these bits, over an output of one byte.
  private static final int LENGTH_SHIFT = 8;
  private static final int QUICK = 1 << 9;
  private static final int LONG = 1 << 10;
  private static final int ROW_SHIFT = 11;

  private final RunState run;
  private final Map<Tree, Integer> rows = new HashMap<>();
  private final List<Tree> states = new ArrayList<>();
  private int[] steps = {};
  private byte[][] longOutputs = {};
  private byte[] scratch = {};
  private boolean hasGivenUp;

  public Automaton(RunState run) {
    this.run = run;
    hasGivenUp = run.isStepping;
  }

  public boolean isUseful() {
    return !hasGivenUp;
  }

  /** Makes one step by the code. */
  public Tree step(Transducer transducer, Tree state, int code) {
    int effects = run.effects;
    Tree result = transducer.apply(Tree.pair(state, Characters.of(code)));
    if (!hasGivenUp && run.effects == effects && !result.isNil()) {
      remember(state, code, result);
    }
    return result;
  }

  private void remember(Tree state, int code, Tree result) {
    int from = rowOf(state);
    int to = rowOf(result.head());
    byte[] output = hasGivenUp ? null : Text.bytes(result.tail());
    if (output == null || output.length > LONGEST_OUTPUT) {
      return;
    }
    int written = output.length == 1 ? 1 << LENGTH_SHIFT | (output[0] & 0xff) : 0;
    steps[from + code] = to << ROW_SHIFT | (output.length > 1 ? LONG : QUICK | written);
    longOutputs[from + code] = output;
  }

  /** Makes the known steps for a range of bytes. */
  public Replay replay(Tree state, byte[] bytes, int from, int to) {
    int row = rowOf(state);
    if (hasGivenUp) {
      return new Replay(state, Tree.NIL, from);
    }
    int end = Math.min(to, from + Short.MAX_VALUE);
    if (scratch.length < end - from + LONGEST_OUTPUT) {
      scratch = new byte[2 * (end - from + LONGEST_OUTPUT)];
    }
    int[] table = steps;
    byte[] out = scratch;
    int length = 0;
    int position = from;
    for (; position < end; position++) {
      int index = row + (bytes[position] & 0xff);
      int step = table[index];
      if ((step & QUICK) != 0) {
        out[length] = (byte) step;
        length += step >> LENGTH_SHIFT & 1;
      } else if (step != 0 && length + LONGEST_OUTPUT + end - position <= out.length) {
        byte[] output = longOutputs[index];
        System.arraycopy(output, 0, out, length, output.length);
        length += output.length;
      } else {
        break;
      }
      row = step >>> ROW_SHIFT;
    }
    Tree output = PackedText.of(Arrays.copyOf(out, length), 0, length);
    return new Replay(states.get(row / BYTES), output, position);
  }

  private int rowOf(Tree state) {
    hasGivenUp = hasGivenUp || after(MOST_CELLS, state) < 0;
    Integer known = hasGivenUp ? null : rows.get(state);
    if (known != null) {
      return known;
    }
    if (hasGivenUp || states.size() == MOST_STATES) {
      giveUp();
      return 0;
    }
    int row = states.size() * BYTES;
    if (row == steps.length) {
      steps = Arrays.copyOf(steps, Math.max(BYTES, 2 * row));
      longOutputs = Arrays.copyOf(longOutputs, steps.length);
    }
    rows.put(state, row);
    states.add(state);
    return row;
  }

  private void giveUp() {
    hasGivenUp = true;
    rows.clear();
    states.clear();
    steps = new int[0];
    longOutputs = new byte[0][];
  }

  private static int after(int room, Tree tree) {
    return room < 0 || tree.isNil() ? room : after(after(room - 1, tree.head()), tree.tail());
  }
}
