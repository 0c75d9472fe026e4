package org.espalier.vm.jet.packed;

import java.math.BigInteger;
import org.espalier.vm.library.Reals;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Packed;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The kernel library's float is {@code ((mark,bytes),nil)}, where the mark is the string "d" and
 * the bytes are those of a finite double. No arithmetic looks at the nil, so a language may put
 * something there. This is its left side, with the double at hand.
 */
public final class Flonum extends Packed {
  private static final Tree MARK = Text.of("d");

  private final double value;

  private Flonum(double value) {
    super(MARK);
    this.value = value;
  }

  /** The float for a finite number. */
  public static Tree of(double value) {
    return Tree.pair(new Flonum(value), Tree.NIL);
  }

  public static @Nullable Tree ifFinite(double value) {
    return Double.isFinite(value) ? of(value) : null;
  }

  /** The number in a float, or NaN if the tree is none. */
  public static double valueOf(Tree tree) {
    if (tree.isNil()) {
      return Double.NaN;
    }
    Tree left = tree.head();
    if (left instanceof Flonum flonum) {
      return flonum.value;
    }
    return Memo.of(tree) instanceof Parsed parsed ? parsed.value : parse(tree);
  }

  /** The same, but it also takes an integer, to the nearest float if there is one. */
  public static double nearest(Tree tree) {
    if (tree instanceof Word word) {
      return (double) word.value;
    }
    return !tree.isNil() && tree.head().isNil() ? parseInteger(tree) : valueOf(tree);
  }

  /** Whether a tree does not even begin as an integer or a float does. */
  public static boolean isOtherKind(Tree tree) {
    return tree.isNil() || (!tree.head().isNil() && !tree.head().head().sameAs(MARK));
  }

  private static double parseInteger(Tree tree) {
    BigInteger integer = Big.valueOf(tree);
    double value = integer == null ? Double.NaN : integer.doubleValue();
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static double parse(Tree tree) {
    Tree left = tree.head();
    if (left.isNil() || isOtherKind(tree) || !Reals.isReal(left.tail())) {
      return Double.NaN;
    }
    double value = Reals.valueOf(left.tail());
    if (!Double.isFinite(value)) {
      return Double.NaN;
    }
    if (Memo.of(tree) == null) {
      new Parsed(value).attachTo(tree);
    }
    return value;
  }

  @Override
  protected Tree unpack() {
    return Tree.pair(MARK, Reals.of(value));
  }

  @Override
  protected boolean sameContent(Packed other) {
    return Double.compare(value, ((Flonum) other).value) == 0;
  }

  /** The value of a float that came as plain cells, such as a constant read from a file. */
  private static final class Parsed extends Memo {
    private final double value;

    Parsed(double value) {
      this.value = value;
    }
  }
}
