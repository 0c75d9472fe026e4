package org.espalier.vm.jet;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of fixed size that holds the newest of a line of {@link Store}s. A key keeps its
 * slot for good, with a null value if it is absent. Only the owner writes, and whatever another
 * thread sees meanwhile, its search ends, since half of the slots stay free.
 */
final class Slots {
  /** Writes that may be made in place, beyond one for each slot. */
  private static final int SPARE_WRITES = 4096;

  private static final long SCATTER = 0x9e3779b97f4a7c15L;

  final @Nullable Tree[] values;

  /** Each key with its sign bit flipped, so that a free slot has 0. */
  private final long[] marks;

  /**
   * A bit for each key, among sixteen for each slot. It spares most searches for a key that is
   * absent.
   */
  private final int[] sieve;

  private final int mask;
  private int size;
  private @Nullable Thread owner = Thread.currentThread();
  private int writesLeft;

  /** Has room for so many keys, and one more. */
  Slots(int keys) {
    this(new long[4 * Integer.highestOneBit(keys | 2)], null, null, 0);
  }

  private Slots(
      long[] marks, @Nullable Tree @Nullable [] values, int @Nullable [] sieve, int size) {
    this.marks = marks;
    mask = marks.length - 1;
    this.values = values != null ? values : new Tree[marks.length];
    this.sieve = sieve != null ? sieve : new int[marks.length / 2];
    this.size = size;
    writesLeft = SPARE_WRITES + marks.length;
  }

  private int wordOf(long key) {
    return (int) (key >>> 5) & (sieve.length - 1);
  }

  boolean mayHave(long key) {
    return (sieve[wordOf(key)] & (1 << (int) key)) != 0;
  }

  /** The key's slot, or the free one that it would get. */
  int slotFor(long key) {
    // Keys that are close stay in neighbouring slots, and so in one line of the cache.
    int slot = (int) key & mask;
    long mark = marks[slot];
    return mark == (key ^ Word.NONE) || mark == 0 ? slot : slotAfter(slot, key);
  }

  private int slotAfter(int taken, long key) {
    int step = (int) ((key * SCATTER) >>> 32) | 1;
    int slot = taken;
    do {
      slot = (slot + step) & mask;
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
      sieve[wordOf(key)] |= 1 << (int) key;
      size++;
    }
    return true;
  }

  /** There must be room. */
  void set(long key, @Nullable Tree value) {
    int slot = slotFor(key);
    if (value == null || claim(slot, key)) {
      values[slot] = value;
    }
  }

  int size() {
    return size;
  }

  private boolean isFull() {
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
  Slots copy() {
    if (owner == Thread.currentThread() && !isFull()) {
      return new Slots(marks.clone(), values.clone(), sieve.clone(), size);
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
        copy.values[place] = values[slot];
      }
    }
    return copy;
  }
}
