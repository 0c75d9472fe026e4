package org.espalier.vm.jet.table;

import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.KeyedJet;
import org.espalier.vm.jet.packed.Row;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that make and read a {@link Row}. */
final class Rows {
  private Rows() {}

  static final class Make extends Jet {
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
      return Row.of(items);
    }
  }

  static final class Get extends KeyedJet {
    private final KeyedJet onAnyTable = new Tables.Get();

    Get() {
      super("row-get", 2);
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
