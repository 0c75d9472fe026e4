package org.espalier.vm.jet.packed;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A table with integer keys, as plain cells. It is nil, a leaf {@code (nil,(key,value))}, or a
 * branch {@code (true,(zero,one))} on the key's next digit, with each leaf as near the root as it
 * can be. That shape depends on the keys alone, so the entries may be held in any other way.
 */
public final class TableCells {
  public record Entry(long key, Tree value) {}

  private TableCells() {}

  /** The entries, or null unless the tree has exactly the shape above. */
  public static @Nullable List<Entry> entriesOf(Tree tree) {
    if (tree instanceof Heap heap) {
      return heap.entries();
    } else if (tree instanceof Store store) {
      return store.entries();
    }
    List<Entry> entries = new ArrayList<>();
    return collect(tree, 0, 0, entries) ? entries : null;
  }

  private static boolean collect(Tree node, long path, int depth, List<Entry> entries) {
    if (node.isNil() || node.tail().isNil() || depth >= Long.SIZE) {
      return node.isNil();
    }
    Tree left = node.tail().head();
    Tree right = node.tail().tail();
    if (node.head().isNil()) {
      long key = Word.valueOf(left);
      entries.add(new Entry(key, right));
      return key != Word.NONE && (Word.digits(key) & ~(-1L << depth)) == path;
    }
    int before = entries.size();
    return node.head().sameAs(Tree.TRUE)
        && collect(left, path, depth + 1, entries)
        && collect(right, path | 1L << depth, depth + 1, entries)
        && entries.size() - before > 1;
  }

  /** The tree for entries with different keys. */
  static Tree of(List<Entry> entries) {
    return of(entries, 0);
  }

  private static Tree of(List<Entry> entries, int depth) {
    if (entries.isEmpty()) {
      return Tree.NIL;
    }
    if (entries.size() == 1) {
      Entry only = entries.get(0);
      return Tree.pair(Tree.NIL, Tree.pair(Word.of(only.key), only.value));
    }
    List<Entry> zeros = new ArrayList<>();
    List<Entry> ones = new ArrayList<>();
    for (Entry entry : entries) {
      ((Word.digits(entry.key) >>> depth & 1) == 0 ? zeros : ones).add(entry);
    }
    return Tree.pair(Tree.TRUE, Tree.pair(of(zeros, depth + 1), of(ones, depth + 1)));
  }
}
