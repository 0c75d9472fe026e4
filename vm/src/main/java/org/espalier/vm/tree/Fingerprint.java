package org.espalier.vm.tree;

/**
 * Hashes trees. Cells remember their hashes here and there, so the time goes with the cells that
 * are new. A tree with a packed part has no hash, since finding one would unpack it. A very deep
 * tree has a rough one, which an equal tree may not share.
 */
public final class Fingerprint {
  /** What a tree with a packed part gives. Every true hash is odd. */
  public static final int NONE = 0;

  /** The bit of a hash that has left out some of its tree. */
  private static final int ROUGH = 2;

  private static final int OF_NIL = 0x2545f491;
  private static final int WORTH_REMEMBERING = 6;
  private static final int DEEPEST = 1000;

  /** The steps that it would take to find again the hash that was last given. */
  private int cost;

  private int steps;

  public int of(Tree tree) {
    steps = 0;
    return within(DEEPEST, tree);
  }

  /** How many cells the last hash had to visit. */
  public int steps() {
    return steps;
  }

  static boolean isExact(int hash) {
    return hash != NONE && (hash & ROUGH) == 0;
  }

  /** Whether two cells both remember an exact hash, and not the same one. */
  static boolean tellsApart(Tree a, Tree b) {
    int first = known(a);
    if (!isExact(first)) {
      return false;
    }
    int second = known(b);
    return isExact(second) && second != first;
  }

  private static int known(Tree tree) {
    Memo memo = tree.memo;
    return memo == null ? NONE : memo.fingerprint;
  }

  private int within(int room, Tree tree) {
    int known = tree.isNil() ? OF_NIL : known(tree);
    if (known != NONE || tree.tail == Tree.MISSING) {
      cost = 0;
      return known;
    }
    if (room == 0) {
      cost = 0;
      return OF_NIL | ROUGH;
    }
    steps++;
    int head = within(room - 1, tree.head);
    int headCost = cost;
    int tail = head == NONE ? NONE : within(room - 1, tree.tail);
    if (tail == NONE) {
      return NONE;
    }
    long mixed = ((long) head << 32 ^ tail) * 0x9e3779b97f4a7c15L;
    int spread = (int) (((mixed ^ (mixed >>> 32)) * 0xd6e8feb86659fd93L) >>> 32);
    int hash = (spread & ~ROUGH) | ((head | tail) & ROUGH) | 1;
    cost += headCost + 1;
    if (cost >= WORTH_REMEMBERING || Characters.isKnown(tree)) {
      Memo.on(tree).fingerprint = hash;
      cost = 0;
    }
    return hash;
  }
}
