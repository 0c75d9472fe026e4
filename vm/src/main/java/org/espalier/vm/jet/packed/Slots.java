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

  /** Has no keys, and never will. */
  public static final Slots NONE = new Slots(0).frozen();

  /** What {@link #find} gives for a key that was never here. */
  private static final int ABSENT = -1;

  /**
   * Two for each slot: a value and null, or else the two sides of a pair. To follow a changed box
   * is then one miss of the cache less, and the collector has one cell less to copy.
   */
  private final @Nullable Tree[] values;

  /** Each key with its sign bit flipped, so that a free slot has 0. */
  private final long[] marks;

  /**
   * A bit for each key, among sixteen for each slot. It spares most searches for a key that is
   * absent.
   */
  private final int[] sieve;

  private int size;
  private @Nullable Thread owner = Thread.currentThread();
  private int writesLeft;

  /** Has room for so many keys, and one more. */
  public Slots(int keys) {
    this(new long[4 * Integer.highestOneBit(keys | 2)], null, null, 0);
  }

  private Slots(
      long[] marks, @Nullable Tree @Nullable [] values, int @Nullable [] sieve, int size) {
    this.marks = marks;
    this.values = values != null ? values : new Tree[2 * marks.length];
    this.sieve = sieve != null ? sieve : new int[marks.length / 2];
    this.size = size;
    writesLeft = SPARE_WRITES + marks.length;
  }

  private int wordOf(long key) {
    return (int) (key >>> 5) & (sieve.length - 1);
  }

  /** What {@link #left} and {@link #right} take. */
  public int find(long key) {
    return (sieve[wordOf(key)] >>> (int) key & 1) != 0 ? slotFor(key) : ABSENT;
  }

  /** The left side of the value that was found, unless that is nil or absent. */
  public Tree left(int slot, Tree otherwise) {
    if (slot == ABSENT) {
      return otherwise;
    }
    Tree first = first(slot);
    if (first == null) {
      return otherwise;
    }
    return second(slot) != null ? first : sideOfAny(true, first, otherwise);
  }

  public Tree right(int slot, Tree otherwise) {
    if (slot == ABSENT) {
      return otherwise;
    }
    Tree second = second(slot);
    if (second != null) {
      return second;
    }
    Tree first = first(slot);
    return first == null ? otherwise : sideOfAny(false, first, otherwise);
  }

  private static Tree sideOfAny(boolean isLeft, Tree value, Tree otherwise) {
    return value.isNil() ? otherwise : isLeft ? value.head() : value.tail();
  }

  /** The key's value, or nil. */
  public Tree get(long key) {
    Tree value = valueAt(slotFor(key));
    return value == null ? Tree.NIL : value;
  }

  @Nullable Tree valueAt(int slot) {
    Tree first = first(slot);
    Tree second = second(slot);
    return first == null || second == null ? first : Tree.pair(first, second);
  }

  public @Nullable Tree first(int slot) {
    return values[2 * slot];
  }

  @Nullable Tree second(int slot) {
    return values[2 * slot + 1];
  }

  void fill(int slot, @Nullable Tree first, @Nullable Tree second) {
    values[2 * slot] = first;
    values[2 * slot + 1] = second;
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
      sieve[wordOf(key)] |= 1 << (int) key;
      size++;
    }
    return true;
  }

  /** There must be room. */
  public void set(long key, @Nullable Tree first, @Nullable Tree second) {
    int slot = slotFor(key);
    if (first == null || claim(slot, key)) {
      fill(slot, first, second);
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
        copy.fill(place, first(slot), second(slot));
      }
    }
    return copy;
  }
}
