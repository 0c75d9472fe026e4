package org.espalier.vm.jet;

import java.lang.invoke.VarHandle;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of fixed size that holds the newest of a line of {@link Store}s. A key keeps its slot
 * for good, with a null value if it is absent. Only the owner writes, and whatever another thread
 * sees meanwhile, its search ends.
 */
final class Slots {
  static final int ABSENT = -1;

  /** Writes that may be made in place, beyond one for each key. */
  private static final int SPARE_WRITES = 4096;

  final long[] keys;
  final @Nullable Tree[] values;
  int size;

  // Each holds a slot plus one, or 0 at the end of a chain.
  private final int[] buckets;
  private final int[] chains;

  private @Nullable Thread owner = Thread.currentThread();
  private int writesLeft;

  /** The capacity is a power of two. */
  Slots(int capacity) {
    keys = new long[capacity];
    values = new Tree[capacity];
    buckets = new int[2 * capacity];
    chains = new int[capacity];
    writesLeft = SPARE_WRITES + capacity;
  }

  private Slots(Slots original) {
    size = original.size;
    keys = original.keys.clone();
    values = original.values.clone();
    buckets = original.buckets.clone();
    chains = original.chains.clone();
    writesLeft = SPARE_WRITES + keys.length;
  }

  // Keys that are close stay in neighbouring buckets, and so in one line of the cache.
  private int bucketOf(long key) {
    return (int) (key + ((key >>> 8) * 0x9e3779b97f4a7c15L >>> 32)) & (buckets.length - 1);
  }

  int find(long key) {
    int slot = buckets[bucketOf(key)] - 1;
    while (slot != ABSENT && keys[slot] != key) {
      slot = chains[slot] - 1;
    }
    return slot;
  }

  /** Gives a slot to a key that has none. There must be room. */
  int add(long key) {
    int slot = size;
    int bucket = bucketOf(key);
    keys[slot] = key;
    chains[slot] = buckets[bucket];
    VarHandle.storeStoreFence();
    buckets[bucket] = slot + 1;
    size = slot + 1;
    return slot;
  }

  boolean isFull() {
    return size == keys.length;
  }

  /** Whether this thread may make so many writes in place, which are then counted. */
  boolean allows(int writes) {
    return owner == Thread.currentThread() && (writesLeft -= writes) >= 0;
  }

  /** Makes every write go to a copy. */
  Slots frozen() {
    owner = null;
    return this;
  }

  /** A copy for this thread, with the same slots and at least one to spare. */
  Slots copy() {
    int count = size;
    if (owner == Thread.currentThread() && count < keys.length) {
      return new Slots(this);
    }
    VarHandle.loadLoadFence();
    Slots copy = new Slots(count < keys.length ? keys.length : 2 * count);
    for (int slot = 0; slot < count; slot++) {
      copy.add(keys[slot]);
    }
    System.arraycopy(values, 0, copy.values, 0, count);
    return copy;
  }
}
