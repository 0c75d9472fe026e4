package org.espalier.vm.jet.table;

import java.util.ArrayDeque;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.packed.Box;
import org.espalier.vm.jet.packed.Slots;
import org.espalier.vm.jet.packed.Store;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code box-sweep}, in the same order as its code. A box whose copy would equal it is
 * its own copy, so data that stays as it is costs no memory.
 */
final class Sweep {
  private static final Tree WAITING = Tree.pair(Tree.NIL, Tree.NIL);

  private final Slots store;
  private final ArrayDeque<Box> unscanned = new ArrayDeque<>();

  /**
   * The boxes that wait for the copies of their sides. Above each is that of its left, or WAITING.
   */
  private final ArrayDeque<Tree> path = new ArrayDeque<>();

  private Slots copies;
  private boolean isIllFormed;

  private Sweep(Slots store) {
    this.store = store;
    copies = new Slots(store.size());
  }

  private @Nullable Tree from(Tree roots) {
    for (Tree rest = roots; !rest.isNil(); rest = rest.tail()) {
      copy(rest.head());
    }
    // As many entries are likely to come again before the next sweep.
    Slots survivors = new Slots(store.size());
    while (!unscanned.isEmpty()) {
      long key = unscanned.pop().key;
      int slot = store.find(key);
      Tree left = copy(store.left(slot, Tree.NIL));
      survivors.set(key, left, copy(store.right(slot, Tree.NIL)));
    }
    return isIllFormed ? null : Tree.pair(Store.of(survivors), Store.of(copies));
  }

  private Tree copy(Tree root) {
    Tree copy = descend(root);
    while (!path.isEmpty()) {
      Tree left = path.pop();
      if (left == WAITING) {
        Tree right = ((Box) path.getFirst()).right;
        path.push(copy);
        copy = descend(right);
      } else {
        copy = copied((Box) path.pop(), left, copy);
      }
    }
    return copy;
  }

  /** Goes down the left sides, as far as one whose copy is at hand, and gives that. */
  private Tree descend(Tree start) {
    Tree tree = Box.packed(start);
    for (; tree instanceof Box box; tree = Box.packed(box.left)) {
      Tree known = copies.get(box.key);
      if (!known.isNil()) {
        return known;
      }
      if (store.left(store.find(box.key), WAITING) != WAITING) {
        unscanned.push(box);
        return copied(box, Tree.NIL, Tree.NIL);
      }
      path.push(box);
      path.push(WAITING);
    }
    isIllFormed |= tree == null;
    return tree == null ? Tree.NIL : tree;
  }

  private Tree copied(Box box, Tree left, Tree right) {
    Box copy = left == box.left && right == box.right ? box : new Box(box.key, left, right);
    if (copies.isFull()) {
      copies = copies.copy();
    }
    copies.set(box.key, copy, null);
    return copy;
  }

  static final class FromRoots extends Jet {
    FromRoots() {
      super("box-sweep", 2);
    }

    @Override
    public @Nullable Tree apply(Tree store, Tree roots, Tree unused) {
      Slots slots = Store.readable(store);
      return slots == null ? null : new Sweep(slots).from(roots);
    }
  }
}
