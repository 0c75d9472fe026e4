package org.espalier.vm.jet.table;

import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.packed.Box;
import org.espalier.vm.jet.packed.Slots;
import org.espalier.vm.jet.packed.Store;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that walk a chain of boxes by their right sides, just as {@code walk-boxes} does. */
final class Chains extends Jet {
  /** What a walk gathers, or where it stops. */
  enum Goal {
    COUNT("box-count", 2),
    LAST("box-last", 2),
    MEMBER("box-member", 3),
    ASSOC("box-assoc", 3),

    /** As release 0.2.0 had it: an item that is no box is passed over. */
    LENIENT_ASSOC("box-assoc", 3);

    private final String jetName;
    private final int arity;

    Goal(String jetName, int arity) {
      this.jetName = jetName;
      this.arity = arity;
    }
  }

  private final Goal goal;

  Chains(Goal goal) {
    super(goal.jetName, goal.arity);
    this.goal = goal;
  }

  @Override
  public @Nullable Tree apply(Tree store, Tree second, Tree third) {
    Slots slots = Store.readable(store);
    Tree wanted = arity() == 3 ? Box.packed(second) : Tree.NIL;
    Tree chain = Box.packed(arity() == 3 ? third : second);
    return slots == null || wanted == null || chain == null ? null : walk(slots, wanted, chain);
  }

  private @Nullable Tree walk(Slots slots, Tree wanted, Tree chain) {
    long mark = Word.NONE;
    long patience = 0;
    long trail = 0;
    long count = 0;
    Tree last = Tree.NIL;
    Tree cell = chain;
    for (; cell instanceof Box box; count++) {
      int slot = slots.find(box.key);
      if (arity() == 3) {
        Tree item = Box.packed(slots.left(slot, box.left));
        boolean isCompared = goal == Goal.MEMBER || item instanceof Box;
        if (goal != Goal.MEMBER && item instanceof Box entry) {
          item = Box.packed(slots.left(slots.find(entry.key), entry.left));
        }
        if (item == null
            || (isCompared ? areSame(wanted, item) : goal == Goal.ASSOC && !item.isNil())) {
          return item == null ? null : Tree.pair(box, Tree.NIL);
        }
      }
      last = box;
      cell = Box.packed(slots.right(slot, box.right));
      if (cell instanceof Box onward && box.key <= onward.key && slots != Slots.NONE) {
        if (box.key == mark) {
          return Tree.NIL;
        }
        if (--patience < 0) {
          mark = box.key;
          patience = trail;
        }
        trail++;
      }
    }
    Tree gathered = goal == Goal.COUNT ? Word.of(count) : goal == Goal.LAST ? last : Tree.NIL;
    return cell == null ? null : Tree.pair(cell, gathered);
  }

  private static boolean areSame(Tree a, Tree b) {
    if (a instanceof Word x && b instanceof Word y) {
      return x.value == y.value;
    }
    if (b instanceof Box y) {
      return a instanceof Box x && x.key == y.key;
    }
    return !(a instanceof Box) && a.sameAs(b);
  }
}
