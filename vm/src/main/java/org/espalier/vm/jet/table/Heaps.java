package org.espalier.vm.jet.table;

import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.KeyedJet;
import org.espalier.vm.jet.packed.Heap;
import org.espalier.vm.jet.packed.Pages;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that read and write a {@link Heap}. */
final class Heaps {
  private Heaps() {}

  /** Whether each address in a range is a word. */
  private static boolean isRange(long from, long count) {
    return from != Word.NONE && count != Word.NONE && Word.within(from + count) != Word.NONE;
  }

  /** {@code (heap,(address,otherwise))} gives the value there, if there is one. */
  static final class Ref extends KeyedJet {
    Ref() {
      super("heap-ref", 3);
    }

    @Override
    public @Nullable Tree apply(Tree heap, long address, Tree otherwise) {
      Pages pages = Heap.readable(heap);
      if (pages == null || address == Word.NONE) {
        return null;
      }
      Tree value = pages.get(address);
      return value != null ? value : otherwise;
    }
  }

  /** {@code (heap,(address,value))} gives the heap with that value there. */
  static final class Assign extends KeyedJet {
    Assign() {
      super("heap-set", 3);
    }

    @Override
    public @Nullable Tree apply(Tree heap, long address, Tree value) {
      return address == Word.NONE ? null : Heap.with(heap, address, value);
    }
  }

  /** {@code (heap,((from,count),later))} puts the values in the range onto a list. */
  static final class ValuesOnto extends Jet {
    ValuesOnto() {
      super("heap-values-onto", 3);
    }

    @Override
    public @Nullable Tree apply(Tree heap, Tree range, Tree later) {
      Pages pages = range.isNil() ? null : Heap.readable(heap);
      if (pages == null) {
        return null;
      }
      long from = Word.valueOf(range.head());
      long count = Word.valueOf(range.tail());
      return isRange(from, count) ? pages.valuesOnto(from, count, later) : null;
    }
  }

  /** {@code (heap,ranges)} gives a heap that has only the values in those ranges. */
  static final class Within extends Jet {
    Within() {
      super("heap-within", 2);
    }

    @Override
    public @Nullable Tree apply(Tree heap, Tree ranges, Tree unused) {
      Pages source = Heap.frozen(heap);
      Pages kept = new Pages();
      for (Tree rest = ranges; !rest.isNil(); rest = rest.tail()) {
        Tree range = rest.head();
        long from = range.isNil() ? Word.NONE : Word.valueOf(range.head());
        long count = range.isNil() ? Word.NONE : Word.valueOf(range.tail());
        if (source == null || !isRange(from, count)) {
          return null;
        }
        kept.takeFrom(source, from, count);
      }
      return Heap.of(kept);
    }
  }
}
