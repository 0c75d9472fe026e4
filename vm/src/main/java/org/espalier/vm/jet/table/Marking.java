package org.espalier.vm.jet.table;

import java.util.ArrayDeque;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.packed.Box;
import org.espalier.vm.jet.packed.Heap;
import org.espalier.vm.jet.packed.HeapWriter;
import org.espalier.vm.jet.packed.Pages;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code box-mark}: takes {@code (store,((marks,(kept,count)),(root,found)))}, and marks the boxes
 * that the root reaches.
 */
final class Marking extends Jet {
  private static final int BITS_SHIFT = 5;

  Marking() {
    super("box-mark", 3);
  }

  @Override
  public @Nullable Tree apply(Tree store, Tree state, Tree work) {
    // The store must stay as it is while the others are written, even if they are of its line.
    Pages changes = Heap.frozen(store, true);
    if (changes == null || state.isNil() || state.tail().isNil() || work.isNil()) {
      return null;
    }
    HeapWriter marks = HeapWriter.on(state.head(), 1);
    long before = Word.valueOf(state.tail().tail());
    if (marks == null || before < 0 || before > Word.LIMIT / 2) {
      return null;
    }
    Tree kept = state.tail().head();
    Tree found = work.tail();
    long count = before;
    ArrayDeque<Tree> waiting = new ArrayDeque<>();
    for (Tree next = work.head(); next != null; ) {
      Tree tree = Box.packed(next);
      if (!(tree instanceof Box box)) {
        if (tree == null) {
          return null;
        }
        found = tree.isNil() || tree.head().isNil() ? found : Tree.pair(tree, found);
        next = waiting.poll();
        continue;
      }
      long bits = marks.pages().numberOrZero(box.key >> BITS_SHIFT);
      long bit = 1L << (box.key & ((1 << BITS_SHIFT) - 1));
      if (bits < 0) {
        return null;
      } else if ((bits & bit) != 0) {
        next = waiting.poll();
        continue;
      }
      marks.set(box.key >> BITS_SHIFT, bits | bit);
      count++;
      next = changes.left(box);
      waiting.push(changes.right(box));
      if (changes.get(2 * box.key) != null) {
        kept = Heap.withSides(kept, box.key, next, changes.right(box));
        if (kept == null) {
          return null;
        }
      }
    }
    Tree marked = count == before ? state.head() : marks.heap();
    return Tree.pair(Tree.pair(marked, Tree.pair(kept, Word.of(count))), found);
  }
}
