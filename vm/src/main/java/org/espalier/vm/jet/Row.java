package org.espalier.vm.jet;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Transparent;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A table, in the shape of {@link TableCells}, whose keys are the indexes of an array. */
final class Row extends Transparent {
  final Tree[] items;

  private Row(Tree[] items) {
    super(Tree.of(items.length > 1));
    this.items = items;
  }

  @Override
  protected Tree unpack() {
    List<TableCells.Entry> entries = new ArrayList<>();
    for (int i = 0; i < items.length; i++) {
      entries.add(new TableCells.Entry(i, items[i]));
    }
    return TableCells.of(entries);
  }

  static final class Make extends Unicode.Member {
    Make() {
      super("list->row", 1);
    }

    @Override
    public Tree apply(Tree list, Tree unused, Tree alsoUnused) {
      Tree[] items = new Tree[Lists.length(list)];
      Tree rest = list;
      for (int i = 0; i < items.length; i++, rest = rest.tail()) {
        items[i] = rest.head();
      }
      return list.isNil() ? list : new Row(items);
    }
  }

  static final class Get extends Unicode.KeyedMember {
    private final KeyedJet onAnyTable = new Table.Get();

    Get() {
      super("row-get");
    }

    @Override
    public @Nullable Tree apply(Tree table, long index, Tree unused) {
      if (table instanceof Row row && index != Word.NONE) {
        return index >= 0 && index < row.items.length ? row.items[(int) index] : Tree.NIL;
      }
      return onAnyTable.apply(table, index, unused);
    }
  }
}
