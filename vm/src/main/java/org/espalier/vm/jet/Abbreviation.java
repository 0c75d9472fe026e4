package org.espalier.vm.jet;

import java.util.List;
import java.util.Objects;
import org.espalier.vm.tree.Lists;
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
public record Abbreviation(Kind kind, long[] keys, Tree[] parts) {
  /** All but a box are the same tree, a table, and differ only in their costs. */
  public enum Kind {
    BOX,
    STORE,
    TABLE,
    ROW
  }

  /** Null for any other tree. */
  public static @Nullable Abbreviation of(Tree tree) {
    if (tree instanceof Box box) {
      return new Abbreviation(Kind.BOX, new long[] {box.key}, new Tree[] {box.left, box.right});
    }
    if (tree instanceof Row row) {
      return new Abbreviation(Kind.ROW, new long[0], row.items.clone());
    }
    if (tree instanceof Store store) {
      return of(Kind.STORE, store.entries());
    }
    return tree instanceof Table table ? of(Kind.TABLE, table.entries()) : null;
  }

  private static Abbreviation of(Kind kind, List<TableCells.Entry> entries) {
    long[] keys = new long[entries.size()];
    Tree[] parts = new Tree[entries.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = entries.get(i).key();
      parts[i] = entries.get(i).value();
    }
    return new Abbreviation(kind, keys, parts);
  }

  public Tree tree() {
    return switch (kind) {
      case BOX -> new Box(keys[0], parts[0], parts[1]);
      case ROW -> new Row.Make().apply(Lists.of(parts), Tree.NIL, Tree.NIL);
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
    Table.Put put = new Table.Put();
    Tree table = Tree.NIL;
    for (int i = 0; i < keys.length; i++) {
      table = Objects.requireNonNull(put.apply(table, keys[i], parts[i]));
    }
    return table;
  }
}
