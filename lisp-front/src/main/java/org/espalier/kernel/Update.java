package org.espalier.kernel;

import io.vavr.collection.List;
import org.espalier.vm.tree.Tree;

/**
 * One field of a {@code with}. The new spine is spelled out, since on the reference avram that is
 * many times quicker than {@code assign}.
 */
record Update(Syntax.Name field, Tree pointer, Expr value) {
  /** Each kept side is reached from the last part that was named, so name one every few steps. */
  private static final int LONGEST_PATH = 5;

  static Expr of(Expr.Variable record, List<Update> updates) {
    return of(record, updates, 0);
  }

  private static Expr of(Expr part, List<Update> updates, int path) {
    if (updates.isEmpty()) {
      return part;
    }
    if (updates.exists(update -> PointerAlgebra.isHere(update.pointer))) {
      if (updates.size() > 1) {
        throw updates.last().field.place().error("this field, or a part of it, is changed twice");
      }
      return updates.head().value;
    }
    if (path == LONGEST_PATH) {
      Expr.Variable named = new Expr.Variable();
      return new Expr.Let(named, part, of(named, updates, 0));
    }
    var sides = updates.partition(update -> update.pointer.tail().isNil());
    return new Expr.Pair(
        of(Expr.select(PointerAlgebra.LEFT, part), sides._1.map(Update::onward), path + 1),
        of(Expr.select(PointerAlgebra.RIGHT, part), sides._2.map(Update::onward), path + 1));
  }

  private Update onward() {
    return new Update(field, pointer.tail().isNil() ? pointer.head() : pointer.tail(), value);
  }
}
