package org.espalier.vm.tree;

import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;

/** Structural equality on trees of any depth and any amount of sharing. */
final class Equality {
  private static final int DIFFERENT = -1;
  private static final int UNDECIDED = 0;
  private static final int FIRST_ITEMS = 8;
  private static final int RECURSIVE_STEPS = 2000;
  private static final int WORTH_SHARING = 8;
  private static final int PLAIN_STEPS = 4000;
  private static final int RECORDED_STEPS = 40;

  private final IdentityHashMap<Tree, Tree> classes = new IdentityHashMap<>();

  private Equality() {}

  /** Compares two pairs that are not the same cell. Most differ within their first few items. */
  static boolean holds(Tree left, Tree right) {
    if (Characters.isKnown(left) && Characters.isKnown(right)) {
      return false;
    }
    Tree a = left;
    Tree b = right;
    for (int i = 0; i < FIRST_ITEMS && a.tail != Tree.MISSING && b.tail != Tree.MISSING; i++) {
      if (a.head != b.head) {
        return !areUnlike(a.head, b.head) && holdsInFull(a, b);
      }
      a = a.tail;
      b = b.tail;
      if (a == b) {
        return true;
      }
    }
    return !areUnlike(a, b) && !startUnlike(a, b) && holdsInFull(a, b);
  }

  private static boolean startUnlike(Tree a, Tree b) {
    return a.head != b.head && Characters.isKnown(a.head) && Characters.isKnown(b.head);
  }

  private static boolean holdsInFull(Tree a, Tree b) {
    if (a instanceof PackedText x && b instanceof PackedText y && x.rest == y.rest) {
      return x.hasRunOf(y);
    }
    int verdict = within(RECURSIVE_STEPS, a, b);
    return verdict == UNDECIDED ? new Equality().interleaved(a, b) : verdict != DIFFERENT;
  }

  /** The steps left if the trees are equal, or else DIFFERENT or UNDECIDED. */
  private static int within(int steps, Tree left, Tree right) {
    int remaining = steps;
    for (Tree a = left, b = right; a != b; a = a.tail, b = b.tail) {
      if (a.isNil() || b.isNil()) {
        return DIFFERENT;
      }
      if (a.tail == Tree.MISSING || b.tail == Tree.MISSING) {
        return packedWithin(remaining, a, b);
      }
      if (Fingerprint.tellsApart(a, b)) {
        return DIFFERENT;
      }
      if (--remaining == UNDECIDED) {
        return UNDECIDED;
      }
      if (a.head != b.head) {
        int before = remaining;
        remaining = areUnlike(a.head, b.head) ? DIFFERENT : within(remaining, a.head, b.head);
        if (remaining <= UNDECIDED) {
          return remaining;
        }
        if (before - remaining >= WORTH_SHARING) {
          shareHead(a, b);
        }
      }
    }
    return remaining;
  }

  /** Gives one cell the equal head of another, unless its own is packed or has been decoded. */
  private static void shareHead(Tree giver, Tree taker) {
    Tree head = giver.head;
    boolean isPlain = head.tail != Tree.MISSING && taker.head.tail != Tree.MISSING;
    if (isPlain && Memo.isBare(taker.head)) {
      VarHandle.releaseFence(); // Another thread may be reading the taker.
      taker.head = head;
    }
  }

  /** Whether two cells that are not the same one can be told apart without looking inside. */
  private static boolean areUnlike(Tree a, Tree b) {
    return a.isNil() || b.isNil() || (Characters.isKnown(a) && Characters.isKnown(b));
  }

  private static int packedWithin(int steps, Tree a, Tree b) {
    if (a.getClass() == b.getClass() && !(a instanceof Transparent)) {
      return ((Packed) a).sameContent((Packed) b) ? steps : DIFFERENT;
    }
    if (a.head() != b.head() && areUnlike(a.head(), b.head())) {
      return DIFFERENT;
    }
    if (a instanceof PackedText || b instanceof PackedText) {
      PackedText run = (PackedText) (a instanceof PackedText ? a : b);
      Tree remainder = run.remainderOf(run == a ? b : a);
      if (remainder == null) {
        return DIFFERENT;
      }
      return steps == 1 ? UNDECIDED : within(steps - 1, run.rest, remainder);
    }
    return within(steps, Sides.plain(a), Sides.plain(b));
  }

  /**
   * Alternates a plain walk with one that merges the cells it has matched into classes, and stays
   * with the second while it pays (Adams and Dybvig's method). That is linear in the cells in
   * memory, and records few of them when nothing is shared.
   */
  private boolean interleaved(Tree left, Tree right) {
    ArrayDeque<Tree> pending = new ArrayDeque<>();
    pending.push(right);
    pending.push(left);
    int phase = 0;
    while (!pending.isEmpty()) {
      for (Tree a = pending.pop(), b = pending.pop(); a != b; a = a.head(), b = b.head()) {
        if (a.isNil() || b.isNil()) {
          return false;
        }
        if (--phase < 0 && !merge(a, b)) {
          phase = 0;
          break;
        }
        if (phase == -RECORDED_STEPS) {
          phase = PLAIN_STEPS;
        }
        Tree tail = a.tail();
        Tree otherTail = b.tail();
        if (tail != otherTail) {
          pending.push(otherTail);
          pending.push(tail);
        }
      }
    }
    return true;
  }

  /** Puts two cells in one class; false if they were in one already. */
  private boolean merge(Tree a, Tree b) {
    Tree first = representative(a);
    Tree second = representative(b);
    if (first != second) {
      classes.put(first, second);
    }
    return first != second;
  }

  private Tree representative(Tree cell) {
    Tree root = cell;
    for (Tree next = classes.get(root); next != null; next = classes.get(root)) {
      root = next;
    }
    if (root != cell) {
      classes.put(cell, root);
    }
    return root;
  }
}
