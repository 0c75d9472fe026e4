package org.espalier.vm.tree;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * What a long list remembers of being searched. After some searches it has a hash table of its
 * items. That is held weakly, or the tails of one list could keep a table each.
 */
final class Membership extends Memo {
  private static final int SEARCHES_BEFORE_TABLE = 16;

  private int searches;
  private volatile @Nullable WeakReference<Table> table;

  /** Whether the list has the item; null if that is best found by a walk. */
  static @Nullable Boolean answer(Tree list, Tree item) {
    if (list.memo instanceof Membership known) {
      Table table = known.tableOf(list);
      return table == null ? null : table.has(item);
    }
    if (Memo.isBare(list)) {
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

  private static final class Table {
    private final int[] hashes;
    private final Tree[] items;

    private Table(int count) {
      hashes = new int[4 * Integer.highestOneBit(count)];
      items = new Tree[hashes.length];
    }

    /** Null unless the list is plain cells, and each item has an exact hash. */
    static @Nullable Table of(Tree list) {
      int count = 0;
      for (Tree rest = list; !rest.isNil(); rest = rest.tail, count++) {
        if (rest.tail == Tree.MISSING || count == 1 << 20) {
          return null;
        }
      }
      Table table = new Table(count);
      Fingerprint fingerprint = new Fingerprint();
      for (Tree rest = list; !rest.isNil(); rest = rest.tail) {
        int hash = fingerprint.of(rest.head);
        if (!Fingerprint.isExact(hash)) {
          return null;
        }
        int slot = table.slot(hash, rest.head);
        table.hashes[slot] = hash;
        table.items[slot] = rest.head;
      }
      return table;
    }

    @Nullable Boolean has(Tree item) {
      int hash = new Fingerprint().of(item);
      return Fingerprint.isExact(hash) ? hashes[slot(hash, item)] == hash : null;
    }

    /** The item's slot, or the free one that it would get. */
    private int slot(int hash, Tree item) {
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
