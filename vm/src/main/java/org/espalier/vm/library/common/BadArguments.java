package org.espalier.vm.library.common;

import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** How bad arguments are answered in every library. */
public final class BadArguments {
  /** What an invalid operation gives in C on x86-64. Its sign shows: it prints as -nan. */
  public static final double INVALID = Double.longBitsToDouble(0xfff8L << 48);

  private BadArguments() {}

  /** The tree, which must be a pair. */
  public static Tree pair(Tree tree) {
    return pair(tree, "empty pair");
  }

  public static Tree pair(Tree tree, String message) {
    if (tree.isNil()) {
      throw Raised.of(message);
    }
    return tree;
  }

  public static void require(boolean condition, String message) {
    if (!condition) {
      throw Raised.of(message);
    }
  }

  /** A string that C could hold: it has no zero byte. */
  public static String text(Tree tree) {
    String text = Text.string(tree);
    if (text == null || text.indexOf(0) >= 0) {
      throw Raised.of("invalid text format");
    }
    return text;
  }
}
