package org.espalier.vm.jet.packed;

import java.util.List;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Packed;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A table, in the shape of {@link TableCells}, of which every version is as quick as any other. */
public final class Table extends Packed {
  private static final Table EMPTY = new Table(null, null, 0, Tree.NIL);

  // Two tries, by the key's magnitude; see Trie.
  private final @Nullable Object natural;
  private final @Nullable Object negative;
  private final int bits;

  private Table(@Nullable Object natural, @Nullable Object negative, int bits, Tree head) {
    super(head);
    this.natural = natural;
    this.negative = negative;
    this.bits = bits;
  }

  /** The table that a tree stands for, or null. The one for nil must not be used as a tree. */
  public static @Nullable Table of(Tree tree) {
    if (tree instanceof Table table) {
      return table;
    }
    if (tree.isNil()) {
      return EMPTY;
    }
    if (Memo.of(tree) instanceof Parsed parsed) {
      return parsed.table;
    }
    List<TableCells.Entry> entries = TableCells.entriesOf(tree);
    Table table = entries == null ? null : EMPTY.withAll(entries);
    new Parsed(table).attachTo(tree);
    return table;
  }

  /** The table with these entries, whose keys differ. */
  static Tree holding(List<TableCells.Entry> entries) {
    return entries.isEmpty() ? Tree.NIL : EMPTY.withAll(entries);
  }

  private Table withAll(List<TableCells.Entry> entries) {
    Table table = this;
    for (TableCells.Entry entry : entries) {
      table = table.with(entry.key(), entry.value());
    }
    return table;
  }

  public Tree get(long key) {
    return Trie.get(key < 0 ? negative : natural, bits, Math.abs(key));
  }

  public Table with(long key, Tree value) {
    long magnitude = Math.abs(key);
    Object above = natural;
    Object below = negative;
    int height = bits;
    for (; height == 0 || magnitude >>> (height - 1) > 1; height += Trie.STRIDE) {
      above = Trie.raised(above);
      below = Trie.raised(below);
    }
    if (key < 0) {
      below = Trie.with(below, height, magnitude, value);
    } else {
      above = Trie.with(above, height, magnitude, value);
    }
    boolean isLeaf =
        (above == null ? below : below == null ? above : null) instanceof TableCells.Entry;
    return new Table(above, below, height, Tree.of(!isLeaf));
  }

  @Override
  protected Tree unpack() {
    return TableCells.of(entries());
  }

  List<TableCells.Entry> entries() {
    List<TableCells.Entry> entries = Trie.entries(natural, bits);
    for (TableCells.Entry entry : Trie.entries(negative, bits)) {
      entries.add(new TableCells.Entry(-entry.key(), entry.value()));
    }
    return entries;
  }

  @Override
  protected boolean sameContent(Packed other) {
    Table that = (Table) other;
    return bits == that.bits
        && Trie.same(natural, that.natural)
        && Trie.same(negative, that.negative);
  }

  /** What a tree of plain cells turned out to be. */
  private static final class Parsed extends Memo {
    private final @Nullable Table table;

    Parsed(@Nullable Table table) {
      this.table = table;
    }
  }
}
