package org.espalier.vm.jet.table;

import java.util.Arrays;
import java.util.List;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.KeyedJet;
import org.espalier.vm.jet.packed.Heap;
import org.espalier.vm.jet.packed.Pages;
import org.espalier.vm.jet.packed.Slots;
import org.espalier.vm.jet.packed.Store;
import org.espalier.vm.jet.packed.TableCells;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that read and write a {@link Store}. */
final class Stores {
  private Stores() {}

  /** {@code (store,key)} gives the key's value, or nil. */
  static final class Get extends KeyedJet {
    Get() {
      super("store-get", 2);
    }

    @Override
    public @Nullable Tree apply(Tree tree, long key, Tree unused) {
      return key == Word.NONE ? null : Store.lookUp(tree, key);
    }

    @Override
    public KeyedJet forOneKey() {
      return new LookUpSite();
    }
  }

  /** {@code (store,(key,value))} gives the store with that entry. */
  static final class Put extends KeyedJet {
    Put() {
      super("store-put", 3);
    }

    @Override
    public @Nullable Tree apply(Tree tree, long key, Tree value) {
      return key == Word.NONE ? null : Store.with(tree, key, value, null);
    }
  }

  static final class Size extends Jet {
    Size() {
      super("store-size", 1);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree unused, Tree alsoUnused) {
      if (!(tree instanceof Store store)) {
        Pages pages = tree instanceof Heap ? Heap.readable(tree) : null;
        return pages == null ? null : Word.of(pages.cellCount());
      }
      int size = 0;
      Slots slots = store.view();
      for (int slot = 0; slot < slots.capacity(); slot++) {
        size += slots.first(slot) != null ? 1 : 0;
      }
      return Word.of(size);
    }
  }

  /** Gives the (key,value) pairs, in the order in which a walk of the cells finds them. */
  static final class Entries extends Jet {
    Entries() {
      super("table-entries", 1);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree unused, Tree alsoUnused) {
      List<TableCells.Entry> entries =
          tree instanceof Store || tree instanceof Heap ? TableCells.entriesOf(tree) : null;
      if (entries == null) {
        return null;
      }
      long[] paths = new long[entries.size()];
      for (int i = 0; i < paths.length; i++) {
        paths[i] = Long.reverse(Word.digits(entries.get(i).key())) ^ Long.MIN_VALUE;
      }
      Arrays.sort(paths);
      Tree list = Tree.NIL;
      for (int i = paths.length - 1; i >= 0; i--) {
        long digits = Long.reverse(paths[i] ^ Long.MIN_VALUE);
        long key = (digits & 1) == 0 ? digits >>> 1 : -(digits >>> 1);
        Tree value = Store.lookUp(tree, key);
        list = Tree.pair(Tree.pair(Word.of(key), value != null ? value : Tree.NIL), list);
      }
      return list;
    }
  }
}
