package org.espalier.vm.jit.translate;

import org.espalier.vm.jit.Fusion;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Names;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Fused;
import org.espalier.vm.jit.bytecode.Value.Pair;
import org.espalier.vm.tree.MachineError;
import org.objectweb.asm.Opcodes;

/** The first-order combinators, which take the two sides of their argument without its pair. */
final class Primitives implements Opcodes {
  private final Emitter out;
  private final Cells cells;

  Primitives(Emitter out, Cells cells) {
    this.out = out;
    this.cells = cells;
  }

  void compare(Value x, Destination destination) {
    cells.requirePair(x, MachineError.COMPARISON);
    Value a = cells.head(x);
    Value b = cells.tail(x);
    if (destination instanceof Destination.Fork fork && (cells.isNil(a) || cells.isNil(b))) {
      cells.test(cells.isNil(a) ? b : a, fork.ifNil(), fork.ifTrue());
      return;
    }
    cells.pushBoth(a, b);
    out.callVirtual(Names.TREE, "sameAs", "(" + Names.A_TREE + ")Z");
    deliverTruth(out, destination);
  }

  void member(Value x, Destination destination) {
    cells.requirePair(x, MachineError.MEMBERSHIP);
    cells.pushBoth(cells.tail(x), cells.head(x));
    out.callStatic(Names.LISTS, "contains", "(" + Names.A_TREE + Names.A_TREE + ")Z");
    deliverTruth(out, destination);
  }

  /** Takes a {@code boolean} from the stack. */
  static void deliverTruth(Emitter out, Destination destination) {
    if (destination instanceof Destination.Fork fork) {
      out.jumpIf(IFEQ, fork.ifNil(), out.facts);
      out.jump(fork.ifTrue());
    } else {
      out.callStatic(Names.TREE, "of", "(Z)" + Names.A_TREE);
      destination.deliver(out.store());
    }
  }

  Value cat(Value x) {
    cells.requirePair(x, MachineError.CONCATENATION);
    return cat(cells.head(x), cells.tail(x));
  }

  private Value cat(Value front, Value back) {
    if (cells.isNil(front) || cells.isNil(back)) {
      return cells.isNil(front) ? back : front;
    }
    if (front instanceof Pair pair && cells.isNil(pair.tail)) {
      return Cells.pair(pair.head, back);
    }
    cells.pushBoth(front, back);
    out.callStatic(Names.LISTS, "cat", Names.TREES_TO_TREE);
    return out.store();
  }

  /** Calls a static method from tree to tree. */
  Value call(String type, String name, Value x) {
    out.push(cells.build(x));
    out.callStatic(type, name, Names.TREE_TO_TREE);
    return out.store();
  }

  Value distribute(Value x, MachineError error) {
    cells.requirePair(x, error);
    Value shared = cells.head(x);
    cells.buildLists(shared);
    return new Fused(Fusion.DISTRIBUTION, shared, cells.tail(x), false);
  }

  Value transpose(Value x) {
    if (x instanceof Pair rows && rows.tail instanceof Pair rest && cells.isNil(rest.tail)) {
      cells.pushBoth(rows.head, rest.head);
      String descriptor = "(" + Names.A_TREE + Names.A_TREE + ")V";
      out.callStatic(Names.TRANSPOSITION, "requireOneLength", descriptor);
      return new Fused(Fusion.ZIP, rows.head, rest.head, false);
    }
    return call(Names.TRANSPOSITION, "of", x);
  }
}
