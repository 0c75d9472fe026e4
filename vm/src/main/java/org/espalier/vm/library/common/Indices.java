package org.espalier.vm.library.common;

import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Tree;

/** Naturals that count or index something. */
public final class Indices {
  private Indices() {}

  /** The number. Raises the message unless the tree is a list of at most 63 significant bits. */
  public static long natural(Tree tree, String message) {
    for (Tree rest = tree; !rest.isNil(); rest = rest.tail()) {
      BadArguments.require(rest.head().isNil() || rest.head().sameAs(Tree.TRUE), message);
    }
    long number = Naturals.valueOf(tree);
    BadArguments.require(number >= 0, message);
    return number;
  }

  public static int below(int bound, Tree tree, String message) {
    long number = natural(tree, message);
    BadArguments.require(number < bound, message);
    return (int) number;
  }

  public static int[] allBelow(int bound, Tree list, String message) {
    return Lists.items(list).stream().mapToInt(item -> below(bound, item, message)).toArray();
  }
}
