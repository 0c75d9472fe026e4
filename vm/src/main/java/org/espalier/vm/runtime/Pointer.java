package org.espalier.vm.runtime;

import java.util.ArrayDeque;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A pointer, decoded: a straight path, and then perhaps a fork into two more pointers. What lies
 * beyond is decoded on demand, and the walks move to the heap when forks nest deeply.
 *
 * <pre>
 * (nil,nil) is here      (u,nil) is u in the left side
 * (u,v) is u and v       (nil,v) is v in the right side
 * </pre>
 */
public final class Pointer {
  private static final int LONGEST_PATH = 62;
  private static final int DEEPEST_RECURSION = 24;
  private static final long EMPTY = 1;

  /** The steps, first in the lowest bit and 1 for right, below a final 1. */
  public final long path;

  /** The rest of the pointer where the path ends; null if that is here. */
  private final @Nullable Tree rest;

  private @Nullable Pointer first;
  private @Nullable Pointer second;

  public Pointer(Tree pointer) {
    long steps = 0;
    int length = 0;
    Tree at = pointer;
    for (; length < LONGEST_PATH && at.head().isNil() != at.tail().isNil(); length++) {
      boolean right = at.head().isNil();
      steps |= right ? 1L << length : 0;
      at = right ? at.tail() : at.head();
    }
    path = steps | EMPTY << length;
    rest = at.head().isNil() && at.tail().isNil() ? null : at;
  }

  public boolean isStraight() {
    return rest == null;
  }

  static Tree follow(long path, Tree x) {
    Tree at = x;
    for (long steps = path; steps != EMPTY; steps >>>= 1) {
      at = (steps & 1) == 0 ? at.head() : at.tail();
    }
    return at;
  }

  public Tree select(Tree x) {
    return select(x, DEEPEST_RECURSION);
  }

  private Tree select(Tree x, int room) {
    Tree at = follow(path, x);
    if (rest == null) {
      return at;
    }
    if (room == 0 || !isFork(rest)) {
      return selectOnHeap(rest, at);
    }
    return Tree.pair(first(rest).select(at, room - 1), second(rest).select(at, room - 1));
  }

  /** The store with the value put where this points. A nil store grows as needed. */
  public Tree replace(Tree store, Tree value) {
    return replace(path, store, value, DEEPEST_RECURSION);
  }

  private Tree replace(long steps, Tree store, Tree value, int room) {
    if (steps != EMPTY) {
      Tree cell = store.isNil() ? Tree.TRUE : store;
      return (steps & 1) == 0
          ? Tree.pair(replace(steps >>> 1, cell.head(), value, room - 1), cell.tail())
          : Tree.pair(cell.head(), replace(steps >>> 1, cell.tail(), value, room - 1));
    }
    if (rest == null) {
      return value;
    }
    if (room <= 0 || !isFork(rest)) {
      return replaceOnHeap(rest, store, value);
    }
    Pointer u = first(rest);
    Pointer v = second(rest);
    return v.replace(
        v.path, u.replace(u.path, store, value.head(), room - 1), value.tail(), room - 1);
  }

  private static boolean isFork(Tree pointer) {
    return !pointer.head().isNil() && !pointer.tail().isNil();
  }

  private Pointer first(Tree fork) {
    Pointer known = first;
    return known != null ? known : (first = new Pointer(fork.head()));
  }

  private Pointer second(Tree fork) {
    Pointer known = second;
    return known != null ? known : (second = new Pointer(fork.tail()));
  }

  private enum Then {
    SECOND_BRANCH,
    BECOME_HEAD,
    BECOME_TAIL
  }

  /** Work left for when a branch is done. The saved tree is its input, or the other side. */
  private record Pending(Then then, Tree pointer, Tree saved) {}

  private static Tree selectOnHeap(Tree pointer, Tree x) {
    ArrayDeque<Pending> stack = new ArrayDeque<>();
    Tree result = selectFirst(pointer, x, stack);
    while (!stack.isEmpty()) {
      Pending next = stack.pop();
      if (next.then == Then.SECOND_BRANCH) {
        stack.push(new Pending(Then.BECOME_TAIL, Tree.NIL, result));
        result = selectFirst(next.pointer, next.saved, stack);
      } else {
        result = Tree.pair(next.saved, result);
      }
    }
    return result;
  }

  private static Tree selectFirst(Tree pointer, Tree x, ArrayDeque<Pending> stack) {
    Tree at = x;
    for (Tree p = pointer; !p.head().isNil() || !p.tail().isNil(); p = onward(p)) {
      if (isFork(p)) {
        stack.push(new Pending(Then.SECOND_BRANCH, p.tail(), at));
      } else {
        at = p.head().isNil() ? at.tail() : at.head();
      }
    }
    return at;
  }

  private static Tree replaceOnHeap(Tree pointer, Tree store, Tree value) {
    ArrayDeque<Pending> stack = new ArrayDeque<>();
    Tree result = replaceFirst(pointer, store, value, stack);
    while (!stack.isEmpty()) {
      Pending next = stack.pop();
      result =
          switch (next.then) {
            case SECOND_BRANCH -> replaceFirst(next.pointer, result, next.saved, stack);
            case BECOME_HEAD -> Tree.pair(result, next.saved);
            case BECOME_TAIL -> Tree.pair(next.saved, result);
          };
    }
    return result;
  }

  private static Tree replaceFirst(
      Tree pointer, Tree store, Tree value, ArrayDeque<Pending> stack) {
    Tree at = store;
    Tree part = value;
    for (Tree p = pointer; !p.head().isNil() || !p.tail().isNil(); p = onward(p)) {
      Tree cell = at.isNil() ? Tree.TRUE : at;
      if (isFork(p)) {
        stack.push(new Pending(Then.SECOND_BRANCH, p.tail(), part.tail()));
        part = part.head();
      } else if (p.head().isNil()) {
        stack.push(new Pending(Then.BECOME_TAIL, Tree.NIL, cell.head()));
        at = cell.tail();
      } else {
        stack.push(new Pending(Then.BECOME_HEAD, Tree.NIL, cell.tail()));
        at = cell.head();
      }
    }
    return part;
  }

  private static Tree onward(Tree pointer) {
    return pointer.head().isNil() ? pointer.tail() : pointer.head();
  }
}
