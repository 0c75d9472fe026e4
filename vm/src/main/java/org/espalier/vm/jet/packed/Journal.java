package org.espalier.vm.jet.packed;

import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * One stretch of the writes to a {@link Pages}, with what each wrote over. A stretch leads only to
 * later ones, so history is kept just as far back as someone holds a version.
 *
 * <p>Only the owner writes. It notes a write before it makes it, so another thread may copy the
 * pages and then take back, in its copy, all that has been noted.
 */
final class Journal {
  private static final int SHORTEST = 16;
  private static final int LONGEST = 1024;

  final Pages pages;

  /** Null once this stretch is closed: either there is a next, or the pages are frozen. */
  @Nullable Thread owner;

  int size;

  /** For each write, its address and the number that was there. */
  private final long[] notes;

  private final @Nullable Tree[] olds;
  private final Age age;
  private @Nullable Journal next;
  private volatile boolean isFrozen;

  private Journal(Pages pages, int capacity, Age age) {
    this.pages = pages;
    this.age = age;
    notes = new long[2 * capacity];
    olds = new Tree[capacity];
    owner = Thread.currentThread();
  }

  /** Begins a line, for this thread. */
  Journal(Pages pages) {
    this(pages, SHORTEST, new Age());
  }

  /** Gives the stretch that the next write will go to. */
  Journal write(long address, @Nullable Tree tree, long number) {
    int place = pages.writable(address);
    Tree oldTree = pages.treeAt(place, address);
    long oldNumber = pages.numberAt(place, address);
    int at = size;
    notes[2 * at] = address;
    notes[2 * at + 1] = oldNumber;
    if (oldTree != null) {
      olds[at] = oldTree;
    }
    VarHandle.storeStoreFence();
    size = at + 1;
    VarHandle.storeStoreFence();
    pages.replace(place, address, oldTree, oldNumber, tree, number);
    return at + 1 < olds.length ? this : followAny();
  }

  private Journal followAny() {
    if (age.isTooGreat(this)) {
      return new Journal(frozen().pages.shared());
    }
    Journal later = new Journal(pages, Math.min(2 * olds.length, LONGEST), age);
    owner = null;
    VarHandle.storeStoreFence();
    next = later;
    return later;
  }

  /** Ends the line, so that any thread may read its pages, and share them. */
  Journal frozen() {
    owner = null;
    isFrozen = true;
    return this;
  }

  boolean isFrozenAt(int index) {
    return isFrozen && size == index;
  }

  /**
   * A stretch, of this thread's or frozen, whose pages are as these were before the write at the
   * index. It costs as much as the writes since, unless another thread owns the line.
   */
  Journal restoredTo(int index) {
    Journal last = this;
    long writes = (long) size - index;
    for (Journal later; (later = last.next) != null; last = later) {
      writes += later.size;
    }
    boolean isOurs = last.owner == Thread.currentThread();
    if (isOurs && writes <= Math.max(LONGEST, pages.cellCount() / 4)) {
      return takeBack(index, last);
    }
    boolean isStill = isOurs ? last.frozen().isFrozen : last.isFrozen;
    Pages copy = isStill ? pages.shared() : pages.copied();
    VarHandle.loadLoadFence();
    return takeBack(index, new Journal(copy)).frozen();
  }

  /** Undoes the writes from the index on, by more writes. */
  private Journal takeBack(int index, Journal onto) {
    ArrayDeque<Journal> stretches = new ArrayDeque<>();
    int end = 0;
    for (Journal stretch = this; stretch != null; ) {
      stretches.push(stretch);
      Journal later = stretch.next;
      VarHandle.loadLoadFence();
      end = stretch.size;
      stretch = later;
    }
    VarHandle.loadLoadFence();
    Journal target = onto;
    for (Journal stretch : stretches) {
      for (int at = Math.min(end, stretch.olds.length) - 1;
          at >= (stretch == this ? index : 0);
          at--) {
        target = target.write(stretch.notes[2 * at], stretch.olds[at], stretch.notes[2 * at + 1]);
      }
      end = LONGEST;
    }
    return target;
  }

  /**
   * Tells when an old version has kept too much history alive, as it does if it is still held or
   * has only been promoted. The line is then ended, and a new one shares its pages.
   */
  private static final class Age {
    private static final int COLLECTIONS_TO_DIE = 2;

    private @Nullable WeakReference<Journal> witness;
    private @Nullable WeakReference<Object> untilCollection;
    private int collections;
    private long writes;

    boolean isTooGreat(Journal full) {
      if (full.size < LONGEST) {
        return false;
      }
      if (witness == null || witness.refersTo(null)) {
        witness = new WeakReference<>(full);
        untilCollection = null;
        collections = -1;
        writes = 0;
      }
      if (untilCollection == null || untilCollection.refersTo(null)) {
        untilCollection = new WeakReference<>(new Object());
        collections++;
      }
      writes += full.size;
      return collections >= COLLECTIONS_TO_DIE && writes > full.pages.cellCount() / 2;
    }
  }
}
