package org.espalier.vm.jit.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.espalier.vm.jit.bytecode.Block;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Facts;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Constant;
import org.espalier.vm.jit.bytecode.Value.Pair;
import org.espalier.vm.jit.bytecode.Value.Unboxed;

/**
 * A result that later code uses. Pairs that arrive on every path stay symbolic, and integers
 * unboxed.
 */
final class Join implements Destination {
  private static final int MOST_SPLITS = 11;
  private static final int MOST_SPLITS_OF_A_STATE = 40;

  private final Emitter out;
  private final Cells cells;
  private final boolean isState;
  private final List<Arrival> arrivals = new ArrayList<>(2);
  private final List<Value> targets = new ArrayList<>(2);
  private int splits;

  /** One path, with what it must move into the locals of the joined value. */
  private record Arrival(Block block, Value result, List<Value> moves) {
    Facts facts() {
      return Objects.requireNonNull(block.facts);
    }
  }

  /** A state is all that a continuation takes, so what any path has left unbuilt stays so. */
  Join(Emitter out, Cells cells, boolean isState) {
    this.out = out;
    this.cells = cells;
    this.isState = isState;
  }

  @Override
  public void deliver(Value result) {
    Block block = new Block();
    arrivals.add(new Arrival(block, result, new ArrayList<>()));
    out.jump(block);
  }

  boolean isReached() {
    return !arrivals.isEmpty();
  }

  /** Goes on where the paths meet, and gives the value there. */
  Value land() {
    if (arrivals.size() == 1) {
      out.enter(arrivals.get(0).block);
      return arrivals.get(0).result;
    }
    Block end = new Block();
    Value[] results = new Value[arrivals.size()];
    for (int i = 0; i < results.length; i++) {
      end.reach(arrivals.get(i).facts());
      results[i] = arrivals.get(i).result;
    }
    JoinLocals variables = new JoinLocals(out, cells, Objects.requireNonNull(end.facts));
    Value joined = merge(results, variables);
    end.facts = variables.facts;
    for (int i = results.length - 1; i >= 0; i--) {
      out.enter(arrivals.get(i).block);
      variables.assign(targets, arrivals.get(i).moves);
      out.facts = variables.facts;
      out.jump(end);
    }
    out.enter(end);
    return joined;
  }

  private Value merge(Value[] values, JoinLocals variables) {
    if (areSame(values)) {
      return values[0];
    }
    if (splits < (isState ? MOST_SPLITS_OF_A_STATE : MOST_SPLITS) && areUnbuiltPairs(values)) {
      splits++;
      Value head = merge(sides(values, true), variables);
      return Cells.pair(head, merge(sides(values, false), variables));
    }
    Value target = variables.add(layoutFor(values));
    targets.add(target);
    for (int i = 0; i < values.length; i++) {
      arrivals.get(i).moves.add(values[i]);
    }
    return target;
  }

  private Layout layoutFor(Value[] values) {
    boolean staysLoose = isState;
    boolean hasNumber = false;
    for (Value value : values) {
      staysLoose |= value instanceof Value.Loose;
      hasNumber |= value instanceof Unboxed;
    }
    Layout layout = hasNumber ? Layout.NUMBER : Layout.TREE;
    for (int i = 0; staysLoose && i < values.length; i++) {
      layout = layout.with(Layout.of(values[i], arrivals.get(i).facts()));
    }
    return layout;
  }

  private static boolean areSame(Value[] values) {
    for (Value value : values) {
      if (value != values[0] && !(value instanceof Constant known && values[0].is(known.tree))) {
        return false;
      }
    }
    return true;
  }

  private boolean areUnbuiltPairs(Value[] values) {
    boolean savesCell = false;
    for (int i = 0; i < values.length; i++) {
      Facts facts = arrivals.get(i).facts();
      if (values[i] instanceof Pair && facts.find(Facts.Kind.SAME_AS, values[i]) == null) {
        savesCell = true;
      } else if (!(values[i] instanceof Constant known) || known.tree.isNil()) {
        return false;
      }
    }
    return savesCell;
  }

  private Value[] sides(Value[] pairs, boolean isHead) {
    Value[] sides = new Value[pairs.length];
    for (int i = 0; i < sides.length; i++) {
      sides[i] = cells.side(pairs[i], isHead);
    }
    return sides;
  }
}
