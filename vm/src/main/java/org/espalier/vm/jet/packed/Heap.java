package org.espalier.vm.jet.packed;

import java.util.List;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Transparent;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A table, in the shape of {@link TableCells}, whose keys lie close together, held as flat memory.
 * Each version is only a place in a {@link Journal}. The newest is read and written in place, in
 * its {@link Pages}; an older one is first made the newest again.
 *
 * <p>Each entry is a list of one value. A method gives null if its tree is no such table.
 */
public final class Heap extends Transparent {
  private final Journal journal;
  private final int index;

  Heap(Journal journal) {
    super(null);
    this.journal = journal;
    index = journal.size;
  }

  /** The heap with these cells. Nothing else may write to them. */
  public static Tree of(Pages pages) {
    return pages.cellCount() == 0 ? Tree.NIL : new Heap(new Journal(pages));
  }

  private boolean isOurs() {
    return journal.size == index && journal.owner == Thread.currentThread();
  }

  private boolean isReadable() {
    return isOurs() || journal.isFrozenAt(index);
  }

  /** Pages that have the tree's entries until this thread next uses a heap. */
  public static @Nullable Pages readable(Tree tree) {
    return tree instanceof Heap heap && heap.isOurs() ? heap.journal.pages : readableOfAny(tree);
  }

  private static @Nullable Pages readableOfAny(Tree tree) {
    if (tree.isNil()) {
      return Pages.NONE;
    }
    Heap heap = newest(tree);
    return heap == null ? null : heap.journal.pages;
  }

  /** Pages that have the tree's entries for good. */
  public static @Nullable Pages frozen(Tree tree) {
    Heap heap = tree.isNil() ? null : newest(tree);
    return heap != null ? heap.journal.frozen().pages : tree.isNil() ? Pages.NONE : null;
  }

  private static @Nullable Heap known(Tree tree) {
    return Memo.of(tree) instanceof Equal equal
        ? equal.heap
        : tree instanceof Heap heap ? heap : null;
  }

  /** A version that is readable. One that is parsed is frozen, as it is likely to be a constant. */
  private static @Nullable Heap newest(Tree tree) {
    Heap known = tree instanceof Heap itself && itself.isReadable() ? itself : known(tree);
    Heap heap;
    if (known != null) {
      if (known.isReadable()) {
        return known;
      }
      heap = new Heap(known.journal.restoredTo(known.index));
    } else {
      List<TableCells.Entry> entries = TableCells.entriesOf(tree);
      Pages pages = entries == null ? null : Pages.of(entries);
      if (pages == null) {
        return null;
      }
      heap = new Heap(new Journal(pages).frozen());
    }
    new Equal(heap).attachTo(tree);
    return heap;
  }

  static @Nullable Journal writable(Tree tree) {
    return tree instanceof Heap heap && heap.isOurs() ? heap.journal : writableOfAny(tree);
  }

  private static @Nullable Journal writableOfAny(Tree tree) {
    if (tree.isNil()) {
      return new Journal(new Pages());
    }
    Heap heap = newest(tree);
    return heap == null
        ? null
        : heap.isOurs() ? heap.journal : new Journal(heap.journal.pages.shared());
  }

  public static @Nullable Tree with(Tree tree, long address, Tree value) {
    Journal journal = writable(tree);
    if (journal == null) {
      return null;
    }
    long number = value instanceof Word word ? word.value : Word.NONE;
    return new Heap(journal.write(address, number == Word.NONE ? value : null, number));
  }

  List<TableCells.Entry> entries() {
    Pages pages = readable(this);
    if (pages == null) {
      throw new IllegalStateException("a heap is a table");
    }
    return pages.entries();
  }

  @Override
  protected Tree unpack() {
    return TableCells.of(entries());
  }

  /** A heap with the same entries as plain cells, or as a version that is no longer the newest. */
  private static final class Equal extends Memo {
    private final Heap heap;

    Equal(Heap heap) {
      this.heap = heap;
    }
  }
}
