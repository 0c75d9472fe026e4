package org.espalier.link;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.tree.Tree;

/**
 * Numbers trees by identity, in the order in which they come. With millions of them an {@code
 * IdentityHashMap} is several times slower, since the collector must follow its scattered writes.
 */
final class Numbering {
  static final int NONE = -1;

  private final List<Tree> trees = new ArrayList<>();

  /** Each is 0, or has a tree's hash above its number plus 1. At least a quarter stay free. */
  private long[] slots = new long[1 << 16];

  int size() {
    return trees.size();
  }

  int numberOf(Tree tree) {
    int hash = System.identityHashCode(tree);
    for (int at = hash & (slots.length - 1); slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
      int number = (int) slots[at] - 1;
      if (slots[at] >>> Integer.SIZE == hash && trees.get(number) == tree) {
        return number;
      }
    }
    return NONE;
  }

  void add(Tree tree) {
    trees.add(tree);
    if (trees.size() > slots.length / 4 * 3) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          place(entry);
        }
      }
    }
    place((long) System.identityHashCode(tree) << Integer.SIZE | trees.size());
  }

  private void place(long entry) {
    int at = (int) (entry >>> Integer.SIZE) & (slots.length - 1);
    while (slots[at] != 0) {
      at = (at + 1) & (slots.length - 1);
    }
    slots[at] = entry;
  }
}
