package org.espalier.vm.jit.translate;

import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.plan.Inlining;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Tree;

/** Follows pointers through symbolic values. The pointers are small; see {@link Inlining}. */
final class Pointers {
  private final Cells cells;

  Pointers(Cells cells) {
    this.cells = cells;
  }

  /** {@code field(pointer) x}, with the error to raise on running into nil. */
  Value select(Tree pointer, Value x, MachineError error) {
    Tree left = pointer.head();
    Tree right = pointer.tail();
    if (left.isNil() == right.isNil()) {
      return left.isNil() ? x : Cells.pair(select(left, x, error), select(right, x, error));
    }
    if (error != MachineError.DECONSTRUCTION) {
      cells.requirePair(x, error);
    }
    return select(left.isNil() ? right : left, cells.side(x, right.isNil()), error);
  }

  /** The store with the value put where the pointer points. The new spine is symbolic. */
  Value replace(Tree pointer, Value store, Value value) {
    Tree left = pointer.head();
    Tree right = pointer.tail();
    if (left.isNil() == right.isNil()) {
      return left.isNil()
          ? value
          : replace(right, replace(left, store, cells.head(value)), cells.tail(value));
    }
    boolean isLeft = right.isNil();
    Tree onward = isLeft ? left : right;
    boolean isLast = onward.head().isNil() && onward.tail().isNil();
    Value changed = isLast ? value : replace(onward, cells.sideOrNil(store, isLeft), value);
    Value kept = cells.sideOrNil(store, !isLeft);
    return isLeft ? Cells.pair(changed, kept) : Cells.pair(kept, changed);
  }
}
