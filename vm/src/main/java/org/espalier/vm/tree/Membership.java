package org.espalier.vm.tree;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * What a long list remembers of being searched. After some searches it has a hash table of its
 * items. That is held weakly, or the tails of one list could keep a table each. Races are benign.
 */
final class Membership extends Memo {
  private static final int SEARCHES_BEFORE_TABLE = 16;

  private int searches;
  private @Nullable WeakReference<Table> table;

  /** Whether the list has the item; null if that is best found by a walk. */
  static @Nullable Boolean answer(Tree list, Tree item) {
    Memo memo = list.memo;
    if (memo instanceof Membership known) {
      Table table = known.tableOf(list);
      return table == null ? null : table.has(item);
    }
    if (memo == null || memo.getClass() == Memo.class) {
      new Membership().attachTo(list);
    }
    return null;
  }

  private @Nullable Table tableOf(Tree list) {
    WeakReference<Table> held = table;
    Table known = held == null ? null : held.get();
    if (known == null && ++searches == SEARCHES_BEFORE_TABLE) {
      known = Table.of(list);
      if (known != null) {
        table = new WeakReference<>(known);
        searches = 0;
      }
    }
    return known;
  }

  private record Table(int[] hashes, Tree[] items) {
    /** Null unless the list is plain cells, and each item has an exact hash. */
    static @Nullable Table of(Tree list) {
      int count = 0;
      for (Tree rest = list; !rest.isNil(); rest = rest.tail, count++) {
        if (rest.tail == Tree.MISSING || count == 1 << 20) {
          return null;
        }
      }
      int[] hashes = new int[4 * Integer.highestOneBit(count)];
      Tree[] items = new Tree[hashes.length];
      Fingerprint fingerprint = new Fingerprint();
      for (Tree rest = list; !rest.isNil(); rest = rest.tail) {
        int hash = fingerprint.of(rest.head);
        if (!Fingerprint.isExact(hash)) {
          return null;
        }
        int slot = slot(hashes, items, hash, rest.head);
        hashes[slot] = hash;
        items[slot] = rest.head;
      }
      return new Table(hashes, items);
    }

    @Nullable Boolean has(Tree item) {
      int hash = new Fingerprint().of(item);
      return Fingerprint.isExact(hash) ? hashes[slot(hashes, items, hash, item)] == hash : null;
    }

    /** The item's slot, or the free one that it would get. */
    private static int slot(int[] hashes, Tree[] items, int hash, Tree item) {
      int mask = hashes.length - 1;
      int slot = (hash >>> 2) & mask;
      while (hashes[slot] != Fingerprint.NONE
          && !(hashes[slot] == hash && item.sameAs(items[slot]))) {
        slot = (slot + 1) & mask;
      }
      return slot;
    }
  }
}
