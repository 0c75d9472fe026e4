package org.espalier.vm.library.mtwist;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.library.common.Twister;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/** The functions of {@code mtwist}. */
enum MtwistFunction implements LibraryFunction {
  BERN,
  U_CONT,
  U_DISC,
  U_ENUM,
  W_DISC,
  W_ENUM,
  U_PATH;

  static final String BAD = "bad mtwist specification";
  private static final int LONGEST_PATH = 1 << 24;

  @Override
  public Tree apply(Tree x) {
    return switch (this) {
      case BERN -> {
        double chance = x.isNil() ? 0.5 : Reals.valueOf(x);
        require(chance >= 0 && chance <= 1);
        yield Tree.of(Twister.current().nextDouble() < chance);
      }
      case U_CONT -> {
        double bound = x.isNil() ? 1 : Reals.valueOf(x);
        require(bound != 0 && Double.isFinite(bound));
        yield Reals.of(Twister.current().nextDouble() * bound);
      }
      case U_DISC -> Naturals.of(below(bound(x)));
      case U_ENUM, W_DISC, W_ENUM -> Urn.of(x, this).draw();
      case U_PATH -> path(Naturals.valueOf(BadArguments.pair(x, BAD).head()), bound(x.tail()));
    };
  }

  static void require(boolean valid) {
    if (!valid) {
      throw Raised.of(BAD);
    }
  }

  /** A natural as an unsigned long, where 0 stands for 2^64 and anything greater. */
  private static long bound(Tree natural) {
    long half = natural.isNil() ? -1 : Naturals.valueOf(natural.tail());
    return half < 0 ? 0 : half << 1 | (natural.head().isNil() ? 0 : 1);
  }

  private static long below(long bound) {
    if (bound > 0) {
      return Twister.current().nextLong(bound);
    }
    long draw;
    do {
      draw = Twister.current().nextLong();
    } while (bound != 0 && Long.compareUnsigned(draw, bound) >= 0);
    return draw;
  }

  /** One of the first {@code count} paths of a depth, or of all if it is 0. A one turns right. */
  private static Tree path(long depth, long count) {
    if (depth < 0 || depth > LONGEST_PATH) {
      throw MachineError.MEMORY_OVERFLOW.raise();
    }
    boolean any = count == 0 || (depth < Long.SIZE && count >>> depth != 0);
    long turns = any ? 0 : below(count);
    Tree path = Tree.TRUE;
    for (int level = 0; level < depth; level++, turns >>>= 1) {
      boolean right = any ? Twister.current().nextBoolean() : (turns & 1) != 0;
      path = right ? Tree.pair(Tree.NIL, path) : Tree.pair(path, Tree.NIL);
    }
    return path;
  }
}
