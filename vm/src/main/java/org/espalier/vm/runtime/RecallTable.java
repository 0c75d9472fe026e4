package org.espalier.vm.runtime;

import java.lang.ref.SoftReference;
import org.espalier.vm.tree.Fingerprint;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * One strand's table of costly applications and their results. A newer one takes the place of an
 * older, and the collector may take them all.
 */
final class RecallTable {
  private static final int SLOTS = 1 << 16;

  /** An application that took so many nanoseconds, or would have without the table. */
  static final class Known {
    final Recall function;
    final Tree argument;
    final Tree result;
    long cost;
    private int answersUntilTimed = 16;
    private int answers;

    Known(Recall function, Tree argument, Tree result, long cost) {
      this.function = function;
      this.argument = argument;
      this.result = result;
      this.cost = cost;
    }

    /** Counts an answer. A cost is found again ever more seldom, as compiling makes it fall. */
    boolean isDueForTiming() {
      if (++answers != answersUntilTimed) {
        return false;
      }
      answersUntilTimed *= 4;
      return true;
    }
  }

  final Fingerprint fingerprint = new Fingerprint();

  /** The applications that are under way and will be kept. */
  int pending;

  // Most look-ups fail, and these arrays answer them without reaching into the heap.
  private final int[] hashes = new int[SLOTS];
  private final int[] salts = new int[SLOTS];
  private final int[] sightings = new int[SLOTS];
  private SoftReference<@Nullable Known @Nullable []> slots = new SoftReference<>(null);

  /** An application of this function to an argument with this hash. */
  @Nullable Known find(Recall function, int hash) {
    int slot = slot(function, hash);
    @Nullable Known[] table = hashes[slot] == hash ? slots.get() : null;
    Known known = table == null ? null : table[slot];
    return known != null && known.function == function ? known : null;
  }

  /** Whether such an application has been seen lately. From now on it has. */
  boolean sees(Recall function, int hash) {
    int slot = slot(function, hash);
    boolean wasSeen = sightings[slot] == hash;
    sightings[slot] = hash;
    return wasSeen;
  }

  void keep(int hash, Known known) {
    @Nullable Known[] table = slots.get();
    if (table == null) {
      table = new Known[SLOTS];
      slots = new SoftReference<>(table);
    }
    int slot = slot(known.function, hash);
    hashes[slot] = hash;
    salts[slot] = known.function.salt;
    table[slot] = known;
  }

  /** Spares the collector the results of a function that will not ask again. */
  void forget(Recall function) {
    @Nullable Known[] table = slots.get();
    for (int slot = 0; table != null && slot < SLOTS; slot++) {
      if (salts[slot] == function.salt) {
        table[slot] = null;
      }
    }
  }

  /** Any thread may call this. */
  void forget() {
    slots.clear();
  }

  private static int slot(Recall function, int hash) {
    return ((hash >>> 2) + function.salt) & (SLOTS - 1);
  }
}
