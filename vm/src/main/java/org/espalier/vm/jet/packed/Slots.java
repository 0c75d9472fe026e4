package org.espalier.vm.jet.packed;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of fixed size that holds the newest of a line of {@link Store}s. A key keeps its
 * slot for good, with a null value if it is absent. Only the owner writes, and whatever another
 * thread sees meanwhile, its search ends, since half of the slots stay free.
 */
public final class Slots {
  /** Writes that may be made in place, beyond one for each slot. */
  private static final int SPARE_WRITES = 4096;

  private static final long SCATTER = 0x9e3779b97f4a7c15L;

  private final @Nullable Tree[] values;

  /** Each key with its sign bit flipped, so that a free slot has 0. */
  private final long[] marks;

  private int size;
  private @Nullable Thread owner = Thread.currentThread();
  private int writesLeft;

  /** Has room for so many keys, and one more. */
  public Slots(int keys) {
    this(new long[4 * Integer.highestOneBit(keys | 2)], null, 0);
  }

  private Slots(long[] marks, @Nullable Tree @Nullable [] values, int size) {
    this.marks = marks;
    this.values = values != null ? values : new Tree[marks.length];
    this.size = size;
    writesLeft = SPARE_WRITES + marks.length;
  }

  /** The key's value, or nil. */
  public Tree get(long key) {
    Tree value = valueAt(slotFor(key));
    return value == null ? Tree.NIL : value;
  }

  @Nullable Tree valueAt(int slot) {
    return values[slot];
  }

  void fill(int slot, @Nullable Tree value) {
    values[slot] = value;
  }

  public int capacity() {
    return marks.length;
  }

  /** The key's slot, or the free one that it would get. */
  int slotFor(long key) {
    // Keys that are close stay in neighbouring slots, and so in one line of the cache.
    int slot = (int) key & (marks.length - 1);
    long mark = marks[slot];
    return mark == (key ^ Word.NONE) || mark == 0 ? slot : slotAfter(slot, key);
  }

  private int slotAfter(int taken, long key) {
    int step = (int) ((key * SCATTER) >>> 32) | 1;
    int slot = taken;
    do {
      slot = (slot + step) & (marks.length - 1);
    } while (marks[slot] != (key ^ Word.NONE) && marks[slot] != 0);
    return slot;
  }

  long keyAt(int slot) {
    return marks[slot] ^ Word.NONE;
  }

  /** Makes the slot the key's, unless it is free and there is no room for another. */
  boolean claim(int slot, long key) {
    if (marks[slot] == 0) {
      if (isFull()) {
        return false;
      }
      marks[slot] = key ^ Word.NONE;
      size++;
    }
    return true;
  }

  /** There must be room. */
  public void set(long key, @Nullable Tree value) {
    int slot = slotFor(key);
    if (value == null || claim(slot, key)) {
      fill(slot, value);
    }
  }

  public int size() {
    return size;
  }

  public boolean isFull() {
    return 2 * size >= marks.length;
  }

  /** The one thread that may write; null if none may. */
  @Nullable Thread owner() {
    return owner;
  }

  /** Whether the owner may make so many writes in place, which are then counted. */
  boolean allows(int writes) {
    return (writesLeft -= writes) >= 0;
  }

  /** Makes every write go to a copy. */
  Slots frozen() {
    owner = null;
    return this;
  }

  /** A copy for this thread, with room for another key. Another's writes may be partly in it. */
  public Slots copy() {
    if (owner == Thread.currentThread() && !isFull()) {
      return new Slots(marks.clone(), values.clone(), size);
    }
    long[] seen = marks.clone();
    int count = 0;
    for (long mark : seen) {
      count += mark != 0 ? 1 : 0;
    }
    Slots copy = new Slots(count);
    for (int slot = 0; slot < seen.length; slot++) {
      if (seen[slot] != 0) {
        int place = copy.slotFor(keyAt(slot));
        copy.claim(place, keyAt(slot));
        copy.fill(place, valueAt(slot));
      }
    }
    return copy;
  }
}
