package org.espalier.vm.jet.packed;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A packed tree that holds others, taken apart without building its cells. It is for code that
 * stores trees, and must give them back as small and as quick as they were.
 *
 * @param keys a box's one key, or a key for each of a table's parts; a row has none
 * @param parts a box's two sides, or the values
 */
@SuppressWarnings("ArrayRecordComponent")
public record Container(Kind kind, long[] keys, Tree[] parts) {
  /** All but a box are the same tree, a table, and differ only in their costs. */
  public enum Kind {
    BOX,
    STORE,
    TABLE,
    ROW
  }

  /** Null for any other tree. */
  public static @Nullable Container of(Tree tree) {
    if (tree instanceof Box box) {
      return new Container(Kind.BOX, new long[] {box.key}, new Tree[] {box.left, box.right});
    }
    if (tree instanceof Row row) {
      return new Container(Kind.ROW, new long[0], row.items.clone());
    }
    if (tree instanceof Heap heap) {
      return of(Kind.STORE, heap.entries());
    }
    if (tree instanceof Store store) {
      return of(Kind.STORE, store.entries());
    }
    return tree instanceof Table table ? of(Kind.TABLE, table.entries()) : null;
  }

  private static Container of(Kind kind, List<TableCells.Entry> entries) {
    long[] keys = new long[entries.size()];
    Tree[] parts = new Tree[entries.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = entries.get(i).key();
      parts[i] = entries.get(i).value();
    }
    return new Container(kind, keys, parts);
  }

  public Tree tree() {
    return switch (kind) {
      case BOX -> new Box(keys[0], parts[0], parts[1]);
      case ROW -> Row.of(parts.clone());
      case STORE -> store();
      case TABLE -> table();
    };
  }

  private Tree store() {
    Slots slots = new Slots(keys.length);
    for (int i = 0; i < keys.length; i++) {
      slots.set(keys[i], parts[i], null);
    }
    return Store.of(slots);
  }

  private Tree table() {
    List<TableCells.Entry> entries = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      entries.add(new TableCells.Entry(keys[i], parts[i]));
    }
    return Table.holding(entries);
  }
}
