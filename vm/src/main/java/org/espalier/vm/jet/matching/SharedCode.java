package org.espalier.vm.jet.matching;

import java.nio.ByteBuffer;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A list of jets' code that is too large to unfold, as a data file would. Each distinct pair is two
 * ints, the numbers of its sides: nil is 0, sides come before their pair, and the list is last. It
 * is never built, only compared with.
 */
final class SharedCode {

  private final int[] sides;

  /** The tree that each pair was last found to equal, so that shared parts are compared once. */
  private final @Nullable Tree[] twins;

  SharedCode(byte[] bytes) {
    sides = new int[bytes.length / Integer.BYTES];
    ByteBuffer.wrap(bytes).asIntBuffer().get(sides);
    twins = new Tree[sides.length / 2 + 1];
  }

  boolean contains(Tree note) {
    for (int list = sides.length / 2; list != 0; list = tail(list)) {
      if (matches(head(list), note)) {
        return true;
      }
    }
    return false;
  }

  private boolean matches(int pair, Tree tree) {
    int wanted = pair;
    for (Tree rest = tree; twins[wanted] != rest; rest = rest.tail(), wanted = tail(wanted)) {
      if (wanted == 0 && rest.isNil()) {
        break;
      }
      if (wanted == 0 || rest.isNil() || !matches(head(wanted), rest.head())) {
        return false;
      }
    }
    twins[pair] = tree;
    return true;
  }

  private int head(int pair) {
    return sides[2 * pair - 2];
  }

  private int tail(int pair) {
    return sides[2 * pair - 1];
  }
}
