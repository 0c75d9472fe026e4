package org.espalier.vm.jit.translate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The code that a method applies in tail position. Programs that are compiled back to front share
 * it between branches; it is translated once, after every path that leads to it.
 */
final class Continuations {
  private static final int MOST = 1000;
  private static final int DEEPEST = 400;

  /** One piece of that code. */
  static final class Continuation {
    final Tree code;
    boolean isShared;

    /** Whether it may end in {@code recur}, and so jump back to the top of a loop. */
    boolean recurs;

    /** The paths that wait for it. */
    @Nullable Join join;

    Continuation(Tree code) {
      this.code = code;
    }
  }

  private final IdentityHashMap<Tree, Continuation> byCode = new IdentityHashMap<>();

  /** Each comes after all that it leads to. */
  private final List<Continuation> ordered = new ArrayList<>();

  Continuations(Tree code) {
    visit(code, 0);
  }

  /** Gives whether the code recurs. */
  private boolean visit(Tree code, int depth) {
    Continuation known = byCode.get(code);
    if (known != null) {
      known.isShared = true;
      return known.recurs;
    }
    Combinator form = Combinator.of(code);
    boolean leadsOn =
        form == Combinator.COMPOSE || form == Combinator.CONDITIONAL || form == Combinator.NOTE;
    if (!leadsOn || depth == DEEPEST || byCode.size() == MOST) {
      return form == Combinator.RECUR;
    }
    Continuation found = new Continuation(code);
    byCode.put(code, found);
    if (form == Combinator.CONDITIONAL) {
      found.recurs = visit(form.operand(code, 1), depth + 1);
      found.recurs |= visit(form.operand(code, 2), depth + 1);
    } else {
      found.recurs = visit(form.operand(code, 0), depth + 1);
    }
    ordered.add(found);
    return found.recurs;
  }

  @Nullable Continuation of(Tree code) {
    return byCode.get(code);
  }

  boolean isShared(Tree code) {
    Continuation found = byCode.get(code);
    return found != null && found.isShared;
  }

  /** One that paths wait for, and to which no other such leads; null if there is none. */
  @Nullable Continuation next() {
    while (!ordered.isEmpty()) {
      Continuation last = ordered.remove(ordered.size() - 1);
      byCode.remove(last.code);
      if (last.join != null) {
        return last;
      }
    }
    return null;
  }
}
