package org.espalier.vm.jet.table;

import org.espalier.vm.jet.KeyedJet;
import org.espalier.vm.jet.packed.Table;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that read and write a {@link Table}. */
final class Tables {
  private Tables() {}

  /** {@code (table,key)} gives the key's value, or nil. */
  static final class Get extends KeyedJet {
    Get() {
      super("table-get", 2);
    }

    @Override
    public @Nullable Tree apply(Tree tree, long key, Tree unused) {
      Table table = Table.of(tree);
      return table == null || key == Word.NONE ? null : table.get(key);
    }
  }

  /** {@code (table,(key,value))} gives the table with that entry. */
  static final class Put extends KeyedJet {
    Put() {
      super("table-put", 3);
    }

    @Override
    public @Nullable Tree apply(Tree tree, long key, Tree value) {
      Table table = Table.of(tree);
      return table == null || key == Word.NONE ? null : table.with(key, value);
    }
  }
}
