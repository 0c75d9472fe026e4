package org.espalier.vm.jet.packed;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Makes many writes to a {@link Heap}, with no version between them. */
public final class HeapWriter {
  /** Writes to more than one cell in so many are cheaper in a new line, which needs no journal. */
  private static final int FEW = 16;

  private static final int LEAST_FOR_A_LINE = 1024;

  private Pages pages;
  private @Nullable Journal journal;

  private HeapWriter(Pages pages, @Nullable Journal journal) {
    this.pages = pages;
    this.journal = journal;
  }

  /** For about so many writes. Null if the tree is no heap. */
  public static @Nullable HeapWriter on(Tree heap, long writes) {
    Journal journal = Heap.writable(heap);
    if (journal == null) {
      return null;
    }
    return writes > LEAST_FOR_A_LINE && writes > journal.pages.cellCount() / FEW
        ? new HeapWriter(journal.frozen().pages.shared(), null)
        : new HeapWriter(journal.pages, journal);
  }

  /** The cells as they are until the next write. */
  public Pages pages() {
    return pages;
  }

  public void set(long address, Tree value) {
    if (value instanceof Word word) {
      set(address, word.value);
    } else {
      write(address, value, Word.NONE);
    }
  }

  public void set(long address, long number) {
    write(address, null, number);
  }

  /** Gives one cell what another has, or nil. */
  public void copy(long from, long to) {
    long number = pages.numberAt(from);
    Tree tree = number == Word.NONE ? pages.treeAt(from) : null;
    write(to, tree == null && number == Word.NONE ? Tree.NIL : tree, number);
  }

  private void write(long address, @Nullable Tree tree, long number) {
    if (journal == null) {
      pages.set(address, tree, number);
      return;
    }
    Journal later = journal.write(address, tree, number);
    if (later != journal) {
      journal = later;
      pages = later.pages;
    }
  }

  /** There must have been a write. */
  public Tree heap() {
    return journal == null ? Heap.of(pages) : new Heap(journal);
  }
}
