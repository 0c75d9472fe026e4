package org.espalier.vm.jet.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.packed.Box;
import org.espalier.vm.jet.packed.HeapWriter;
import org.espalier.vm.jet.packed.Slots;
import org.espalier.vm.jet.packed.Store;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code box-mark}: takes {@code (store,((marks,(kept,count)),(root,found)))}, and marks the boxes
 * that the root reaches.
 */
final class Marking extends Jet {
  private static final int BITS_SHIFT = 5;
  private static final Tree UNCHANGED = Tree.pair(Tree.NIL, Tree.NIL);

  Marking() {
    super("box-mark", 3);
  }

  @Override
  public @Nullable Tree apply(Tree store, Tree state, Tree work) {
    Slots changes = Store.readable(store);
    if (changes == null || state.isNil() || state.tail().isNil() || work.isNil()) {
      return null;
    }
    HeapWriter marks = HeapWriter.on(state.head(), 1);
    long before = Word.valueOf(state.tail().tail());
    if (marks == null || before < 0 || before > Word.LIMIT / 2) {
      return null;
    }
    List<Box> changed = new ArrayList<>();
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
      int slot = changes.find(box.key);
      next = changes.left(slot, box.left);
      Tree right = changes.right(slot, box.right);
      waiting.push(right);
      if (changes.left(slot, UNCHANGED) != UNCHANGED) {
        changed.add(new Box(box.key, next, right));
      }
    }
    // The store's slots are good only until the next write, which may be to one of its own line.
    Tree kept = state.tail().head();
    for (Box box : changed) {
      kept = Store.with(kept, box.key, box.left, box.right);
      if (kept == null) {
        return null;
      }
    }
    Tree marked = count == before ? state.head() : marks.heap();
    return Tree.pair(Tree.pair(marked, Tree.pair(kept, Word.of(count))), found);
  }
}
