package org.espalier.vm.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.espalier.vm.jit.Value.Constant;
import org.espalier.vm.jit.Value.Local;
import org.espalier.vm.jit.Value.Pair;
import org.espalier.vm.jit.Value.Unboxed;

/**
 * A result that later code uses. Pairs that arrive on every path stay symbolic, and integers
 * unboxed.
 */
final class Join implements Destination {
  private final Emitter out;
  private final Cells cells;
  private final List<Arrival> arrivals = new ArrayList<>(2);
  private final List<Value> targets = new ArrayList<>(2);
  private int splits;

  /** What holds where the paths meet, with the locals that the targets have taken. */
  private Facts after;

  /** One path, with what it must move into the locals of the joined value. */
  private record Arrival(Block block, Value result, List<Value> moves) {}

  Join(Emitter out, Cells cells) {
    this.out = out;
    this.cells = cells;
    after = out.facts;
  }

  @Override
  public void deliver(Value result) {
    Block block = new Block();
    arrivals.add(new Arrival(block, result, new ArrayList<>()));
    out.jump(block);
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
      end.reach(Objects.requireNonNull(arrivals.get(i).block.facts));
      results[i] = arrivals.get(i).result;
    }
    after = Objects.requireNonNull(end.facts);
    Value joined = merge(results);
    end.facts = after;
    for (int i = results.length - 1; i >= 0; i--) {
      Arrival arrival = arrivals.get(i);
      out.enter(arrival.block);
      List<Value> sources = new ArrayList<>();
      for (Value move : arrival.moves) {
        sources.add(targets.get(sources.size()) instanceof Unboxed ? move : cells.build(move));
      }
      out.move(sources, targets);
      out.facts = after;
      out.jump(end);
    }
    out.enter(end);
    return joined;
  }

  private Value merge(Value[] values) {
    if (areSame(values)) {
      return values[0];
    }
    if (splits < Emitter.MOST_MOVED - 1 && areUnbuiltPairs(values)) {
      splits++;
      return Cells.pair(merge(sides(values, true)), merge(sides(values, false)));
    }
    Value target = areUnboxed(values) ? new Unboxed(after.locals) : new Local(after.locals);
    after = target instanceof Unboxed number ? after.withUnboxed(number) : after.withLocals(1);
    targets.add(target);
    for (int i = 0; i < values.length; i++) {
      arrivals.get(i).moves.add(values[i]);
    }
    return target;
  }

  private static boolean areUnboxed(Value[] values) {
    boolean savesBox = false;
    for (Value value : values) {
      if (value instanceof Unboxed) {
        savesBox = true;
      } else if (!(value instanceof Constant)) {
        return false;
      }
    }
    return savesBox;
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
      Facts facts = Objects.requireNonNull(arrivals.get(i).block.facts);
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
