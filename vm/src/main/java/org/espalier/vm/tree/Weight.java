package org.espalier.vm.tree;

import org.jspecify.annotations.Nullable;

/** Counts the pairs of the unfolded tree, in time proportional to the cells in memory. */
public final class Weight {
  /** A cell remembers its weight once finding it again would take this many steps. */
  private static final int WORTH_REMEMBERING = 16;

  private static final int DEEPEST_RECURSION = 200;

  /** The steps that it would take to find again the weight that was last given. */
  private int cost;

  private Weight() {}

  /** Raises {@code counter overflow} beyond 2^64 - 1. The result is unsigned. */
  public static long of(Tree tree) {
    long known = known(tree);
    if (known != 0) {
      return known;
    }
    Weight counter = new Weight();
    long weight = counter.count(tree, DEEPEST_RECURSION);
    // What is weighed once is mostly weighed again, as in a sort.
    if (counter.cost >= WORTH_REMEMBERING / 4) {
      Memo.on(tree).weight = weight;
    }
    return weight;
  }

  /** The weight as a natural number. Equal small weights are one tree, and so compare at once. */
  public static Tree asNatural(Tree tree) {
    long weight = of(tree);
    return weight >= 0 && weight < Small.NATURALS.length
        ? Small.NATURALS[(int) weight]
        : Naturals.of(weight);
  }

  private static final class Small {
    static final Tree[] NATURALS = new Tree[1 << 12];

    static {
      NATURALS[0] = Tree.NIL;
      for (int n = 1; n < NATURALS.length; n++) {
        NATURALS[n] = Tree.pair(Tree.of(n % 2 == 1), NATURALS[n / 2]);
      }
    }

    private Small() {}
  }

  private static long known(Tree tree) {
    Memo memo = tree.memo;
    return memo == null ? 0 : memo.weight;
  }

  private long count(Tree tree, int room) {
    long known = known(tree);
    if (known != 0 || tree.isNil()) {
      cost = 0;
      return known;
    }
    if (room == 0) {
      return countOnHeap(tree);
    }
    long head = count(tree.head(), room - 1);
    int headCost = cost;
    return join(tree, head, headCost, count(tree.tail(), room - 1));
  }

  /** A cell on the way down, with what is known of its head once that is counted. */
  private static final class Pending {
    final Tree cell;
    final @Nullable Pending outer;
    long head;
    int headCost = -1;

    Pending(Tree cell, @Nullable Pending outer) {
      this.cell = cell;
      this.outer = outer;
    }
  }

  private long countOnHeap(Tree root) {
    Pending top = null;
    for (Tree next = root; ; next = top.cell.tail()) {
      for (; !next.isNil() && known(next) == 0; next = next.head()) {
        top = new Pending(next, top);
      }
      long weight = known(next);
      for (cost = 0; top != null && top.headCost >= 0; top = top.outer) {
        weight = join(top.cell, top.head, top.headCost, weight);
      }
      if (top == null) {
        return weight;
      }
      top.head = weight;
      top.headCost = cost;
    }
  }

  private long join(Tree cell, long head, int headCost, long tail) {
    long weight = sum(sum(head, tail), 1);
    cost += headCost + 1;
    // The tails of a streamed list are made afresh, and remember nothing for it.
    if (cost >= WORTH_REMEMBERING || cell instanceof Streamed || Characters.isKnown(cell)) {
      Memo.on(cell).weight = weight;
      cost = 0;
    }
    return weight;
  }

  private static long sum(long a, long b) {
    if (Long.compareUnsigned(a + b, a) < 0) {
      throw MachineError.COUNTER_OVERFLOW.raise();
    }
    return a + b;
  }
}
