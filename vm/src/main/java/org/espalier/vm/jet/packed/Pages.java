package org.espalier.vm.jet.packed;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The cells of the newest of a line of {@link Heap}s. A cell has an unboxed integer, or a tree, or
 * has never been written. Where one is passed as a tree and a number, the number counts if it is
 * not {@link Word#NONE}, and the tree is then null.
 */
public final class Pages {
  /** Has no cells, and never will. */
  static final Pages NONE = new Pages();

  private static final int SHIFT = 6;
  private static final int SIZE = 1 << SHIFT;

  private Directory directory = new Directory(4);
  private long cellCount;

  private static int indexOf(long address) {
    return (int) address & (SIZE - 1);
  }

  /** Null if the cell has an unboxed integer, or has never been written. */
  @Nullable Tree treeAt(long address) {
    int place = directory.find(address >> SHIFT);
    return place == Directory.ABSENT ? null : treeAt(place, address);
  }

  @Nullable Tree treeAt(int place, long address) {
    @Nullable Tree[] trees = directory.trees[place];
    return trees == null ? null : trees[indexOf(address)];
  }

  long numberAt(long address) {
    int place = directory.find(address >> SHIFT);
    return place == Directory.ABSENT ? Word.NONE : numberAt(place, address);
  }

  long numberAt(int place, long address) {
    long[] numbers = directory.numbers[place];
    return numbers == null ? Word.NONE : numbers[indexOf(address)] ^ Word.NONE;
  }

  /** Null if the cell has never been written. */
  public @Nullable Tree get(long address) {
    int place = directory.find(address >> SHIFT);
    if (place == Directory.ABSENT) {
      return null;
    }
    long number = numberAt(place, address);
    return number != Word.NONE ? Word.of(number) : treeAt(place, address);
  }

  /** The integer in a cell, or {@link Word#NONE} if it has anything else. */
  public long number(long address) {
    long number = numberAt(address);
    Tree tree = number == Word.NONE ? treeAt(address) : null;
    return tree == null ? number : Word.valueOf(tree);
  }

  /** The same, but 0 for a cell that has never been written. */
  public long numberOrZero(long address) {
    long number = number(address);
    return number == Word.NONE && treeAt(address) == null ? 0 : number;
  }

  /** Whether a cell has nil, or has never been written. */
  public boolean isBlank(long address) {
    if (numberAt(address) != Word.NONE) {
      return false;
    }
    Tree tree = treeAt(address);
    return tree == null || tree.isNil();
  }

  public long cellCount() {
    return cellCount;
  }

  /** The place of the cell's page, which is made or copied if need be. */
  int writable(long address) {
    int place = directory.find(address >> SHIFT);
    return place != Directory.ABSENT && directory.isOwn[place]
        ? place
        : ownAny(place, address >> SHIFT);
  }

  private int ownAny(int place, long page) {
    if (place == Directory.ABSENT) {
      return add(page, null, null, true);
    }
    @Nullable Tree[] trees = copyOf(directory.trees[place]);
    long[] numbers = copyOf(directory.numbers[place]);
    VarHandle.storeStoreFence();
    directory.trees[place] = trees;
    directory.numbers[place] = numbers;
    directory.isOwn[place] = true;
    return place;
  }

  private static @Nullable Tree @Nullable [] copyOf(@Nullable Tree @Nullable [] trees) {
    return trees == null ? null : trees.clone();
  }

  private static long @Nullable [] copyOf(long @Nullable [] numbers) {
    return numbers == null ? null : numbers.clone();
  }

  private int add(
      long page, @Nullable Tree @Nullable [] trees, long @Nullable [] numbers, boolean isOwn) {
    if (directory.isFull()) {
      Directory larger = directory.doubled();
      VarHandle.storeStoreFence();
      directory = larger;
    }
    return directory.add(page, trees, numbers, isOwn);
  }

  /** Takes what the cell has now, and then what it is to have. */
  void replace(
      int place,
      long address,
      @Nullable Tree oldTree,
      long oldNumber,
      @Nullable Tree tree,
      long number) {
    if (tree != oldTree) {
      @Nullable Tree[] trees = directory.trees[place];
      if (trees == null) {
        directory.trees[place] = trees = new Tree[SIZE];
      }
      trees[indexOf(address)] = tree;
    }
    if (number != oldNumber) {
      long[] numbers = directory.numbers[place];
      if (numbers == null) {
        directory.numbers[place] = numbers = new long[SIZE];
      }
      numbers[indexOf(address)] = number ^ Word.NONE;
    }
    boolean wasWritten = oldTree != null || oldNumber != Word.NONE;
    if (wasWritten != (tree != null || number != Word.NONE)) {
      cellCount += wasWritten ? -1 : 1;
    }
  }

  void set(long address, @Nullable Tree tree, long number) {
    int place = writable(address);
    replace(place, address, treeAt(place, address), numberAt(place, address), tree, number);
  }

  /** The same cells, in the same pages. Nothing may write here again. */
  Pages shared() {
    Pages other = new Pages();
    other.directory = directory.shared();
    other.cellCount = cellCount;
    return other;
  }

  /** Another thread's writes may be partly in the copy. */
  Pages copied() {
    Pages other = new Pages();
    Directory seen = directory;
    for (int place = 0; place < seen.places(); place++) {
      if (seen.isTaken(place)) {
        other.take(
            seen.pageAt(place), copyOf(seen.trees[place]), copyOf(seen.numbers[place]), true);
      }
    }
    return other;
  }

  private void take(
      long page, @Nullable Tree @Nullable [] trees, long @Nullable [] numbers, boolean isOwn) {
    int place = add(page, trees, numbers, isOwn);
    for (int index = 0; index < SIZE; index++) {
      cellCount += isWritten(place, index) ? 1 : 0;
    }
  }

  private boolean isWritten(int place, long address) {
    return numberAt(place, address) != Word.NONE || treeAt(place, address) != null;
  }

  /** The end of the page that has an address, or an earlier end. */
  private static long endOfRun(long address, long end) {
    return Math.min(end, (address | (SIZE - 1)) + 1);
  }

  /** Takes so many cells of pages to which nothing will write again. */
  public void takeFrom(Pages source, long from, long count) {
    for (long at = from, next; at < from + count; at = next) {
      next = endOfRun(at, from + count);
      int place = source.directory.find(at >> SHIFT);
      if (place != Directory.ABSENT
          && next - at == SIZE
          && directory.find(at >> SHIFT) == Directory.ABSENT) {
        take(at >> SHIFT, source.directory.trees[place], source.directory.numbers[place], false);
        continue;
      }
      for (; place != Directory.ABSENT && at < next; at++) {
        if (source.isWritten(place, at)) {
          set(at, source.treeAt(place, at), source.numberAt(place, at));
        }
      }
    }
  }

  /** The values in so many cells, last first, but for nil and integers. */
  public Tree valuesOnto(long from, long count, Tree later) {
    Tree values = later;
    for (long at = from, next; at < from + count; at = next) {
      next = endOfRun(at, from + count);
      for (int place = directory.find(at >> SHIFT); place != Directory.ABSENT && at < next; at++) {
        Tree tree = treeAt(place, at);
        if (tree != null && !tree.isNil() && !tree.head().isNil()) {
          values = Tree.pair(tree, values);
        }
      }
    }
    return values;
  }

  /** An address's entry in the table that these cells stand for. */
  Tree entry(long address) {
    Tree value = get(address);
    return value == null ? Tree.NIL : Tree.pair(value, Tree.NIL);
  }

  List<TableCells.Entry> entries() {
    List<TableCells.Entry> entries = new ArrayList<>();
    for (int place = 0; place < directory.places(); place++) {
      for (int index = 0; index < SIZE && directory.isTaken(place); index++) {
        if (isWritten(place, index)) {
          long address = (directory.pageAt(place) << SHIFT) + index;
          entries.add(new TableCells.Entry(address, entry(address)));
        }
      }
    }
    return entries;
  }

  /** Null unless each entry is a list of one value. */
  static @Nullable Pages of(List<TableCells.Entry> entries) {
    Pages pages = new Pages();
    for (TableCells.Entry entry : entries) {
      Tree list = entry.value();
      if (list.isNil() || !list.tail().isNil()) {
        return null;
      } else if (list.head() instanceof Word word) {
        pages.set(entry.key(), null, word.value);
      } else {
        pages.set(entry.key(), list.head(), Word.NONE);
      }
    }
    return pages;
  }
}
