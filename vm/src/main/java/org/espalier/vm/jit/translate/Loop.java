package org.espalier.vm.jit.translate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.jit.bytecode.Block;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Local;
import org.espalier.vm.jit.plan.Demand;
import org.jspecify.annotations.Nullable;

/**
 * A method's tail calls of itself, which jump back to its top. A first translation finds how each
 * parameter changes. A second then loads once from those that never do, and holds the others
 * unboxed and unbuilt from one turn to the next.
 */
final class Loop {
  private static final int MOST_EARLY_LOADS = 24;

  private final Emitter out;
  private final Cells cells;
  private final Block top = new Block();
  private final List<Local> parameters = new ArrayList<>();
  private final List<Value> variables = new ArrayList<>();
  private final List<Layout> layouts = new ArrayList<>();
  private final BitSet varying = new BitSet();
  private boolean repeats;

  Loop(Emitter out, Cells cells) {
    this.out = out;
    this.cells = cells;
  }

  /** Gives the argument as the body sees it, using what an earlier translation has found. */
  Value receive(Shape shape, @Nullable Loop earlier) {
    Value x = Arguments.received(shape, parameters);
    variables.addAll(parameters);
    int room = MOST_EARLY_LOADS;
    for (int i = 0; i < parameters.size(); i++) {
      layouts.add(Layout.TREE);
      if (earlier != null && earlier.isWorthLoading(i)) {
        room = out.loadEarly(parameters.get(i), earlier.demandOn(i), room);
      }
    }
    if (earlier == null || shape.hasFusion()) {
      return x;
    }
    JoinLocals held = new JoinLocals(out, cells, out.facts);
    for (int i = 0; i < parameters.size(); i++) {
      if (earlier.layouts.get(i) != Layout.TREE) {
        variables.set(i, held.add(earlier.layouts.get(i)));
      }
    }
    held.assign(variables, List.copyOf(parameters));
    out.facts = held.facts;
    return Arguments.assembled(shape, variables.iterator());
  }

  void begin() {
    out.fallInto(top);
  }

  /** Jumps back to the top with these parts. */
  void repeat(List<Value> parts) {
    repeats = true;
    for (int i = 0; i < parts.size(); i++) {
      Value part = parts.get(i);
      if (part != variables.get(i)) {
        varying.set(i);
        layouts.set(
            i, layouts.get(i).with(grows(i, part) ? Layout.TREE : Layout.of(part, out.facts)));
      }
    }
    new JoinLocals(out, cells, out.facts).assign(variables, parts);
    out.jump(top);
  }

  /** A list that is being gathered must be built in any case. */
  private boolean grows(int index, Value part) {
    return part instanceof Value.Pair pair && pair.tail == variables.get(index);
  }

  Demand demandOn(int index) {
    return Objects.requireNonNull(parameters.get(index).demand);
  }

  private boolean isWorthLoading(int index) {
    return repeats && !varying.get(index) && demandOn(index).isDeep();
  }

  boolean gainsBySecondTranslation() {
    for (int i = 0; i < parameters.size(); i++) {
      if (isWorthLoading(i) || layouts.get(i) != Layout.TREE) {
        return true;
      }
    }
    return false;
  }

  /** Whether what was loaded early is right. The profile may have changed between translations. */
  boolean agreesWith(Loop earlier) {
    for (int i = 0; i < parameters.size(); i++) {
      if (earlier.isWorthLoading(i) && varying.get(i)) {
        return false;
      }
    }
    return true;
  }

  /** The finest shape within the offered one that the method takes apart. */
  Shape refine(Shape shape, Shape offered) {
    return refine(shape, offered, 0);
  }

  private Shape refine(Shape shape, Shape offered, int first) {
    if (shape.head == null || shape.tail == null) {
      return shape.known != null ? shape : demandOn(first).limit(offered);
    }
    return Shape.pair(
        refine(shape.head, offered.head == null ? Shape.ANY : offered.head, first),
        refine(
            shape.tail, offered.tail == null ? Shape.ANY : offered.tail, first + shape.head.parts));
  }
}
