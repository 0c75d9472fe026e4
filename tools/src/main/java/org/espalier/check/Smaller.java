package org.espalier.check;

import static org.espalier.vm.tree.Tree.pair;

import io.vavr.collection.Iterator;
import java.util.function.Function;
import org.espalier.vm.tree.Tree;

/** The candidates for shrinking a counter-example, boldest first. Each has less weight. */
public final class Smaller {
  /** Every operand of a combinator is within this many steps of its root. */
  private static final int REACH = 5;

  private Smaller() {}

  /** The tree with one subtree replaced by nil or by a part of itself. */
  public static Iterator<Tree> trees(Tree tree) {
    if (tree.isNil()) {
      return Iterator.empty();
    }
    Iterator<Function<Tree, Iterator<Tree>>> ways =
        Iterator.of(
            t -> Iterator.of(Tree.NIL).concat(parts(t, REACH)).distinct(),
            t -> trees(t.head()).map(head -> pair(head, t.tail())),
            t -> trees(t.tail()).map(tail -> pair(t.head(), tail)));
    return ways.flatMap(way -> way.apply(tree));
  }

  private static Iterator<Tree> parts(Tree tree, int reach) {
    return tree.isNil() || reach == 0
        ? Iterator.empty()
        : Iterator.of(tree.head(), tree.tail())
            .flatMap(side -> parts(side, reach - 1).concat(Iterator.of(side)));
  }
}
