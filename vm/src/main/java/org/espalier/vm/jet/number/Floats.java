package org.espalier.vm.jet.number;

import static org.espalier.vm.jet.packed.Flonum.ifFinite;
import static org.espalier.vm.jet.packed.Flonum.nearest;

import java.math.BigInteger;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.packed.Flonum;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Jets on floats. An operand that is no number counts as NaN, so one test of the result finds both
 * that and an overflow. Each common operation has a class, so that HotSpot inlines it.
 */
final class Floats {
  private static final int FRACTION_BITS = 52;

  /** Integers from its negative up to one less are compared as floats. */
  private static final long EXACT = 1L << (FRACTION_BITS + 1);

  private Floats() {}

  abstract static class OnFloats extends Jet {
    OnFloats(String name, int arity) {
      super(name, arity);
    }
  }

  private static @Nullable Tree result(double value, Tree a, Tree b) {
    return Double.isFinite(value) ? Flonum.of(value) : refusal(a, b);
  }

  /** The code's nil, unless an operand is a malformed number. A language's ratios come this way. */
  private static @Nullable Tree refusal(Tree a, Tree b) {
    return isUnderstood(a) && isUnderstood(b) ? Tree.NIL : null;
  }

  private static boolean isUnderstood(Tree tree) {
    return Flonum.isOtherKind(tree) || !Double.isNaN(nearest(tree));
  }

  /** A float, or an integer that one holds exactly; otherwise NaN. */
  private static double exactly(Tree tree) {
    return tree instanceof Word word
        ? exactly(word.value)
        : tree.isNil() || tree.head().isNil() ? exactly(Word.parse(tree)) : Flonum.valueOf(tree);
  }

  private static double exactly(long word) {
    return word >= -EXACT && word < EXACT ? (double) word : Double.NaN;
  }

  /** The power of two by which a mantissa of 53 bits gives x, if x is a normal number. */
  private static int exponent(double x) {
    return Math.getExponent(x) - FRACTION_BITS;
  }

  private static long mantissa(double x) {
    return (long) Math.scalb(x, -exponent(x));
  }

  static final class Add extends OnFloats {
    Add() {
      super("float+", 2);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree b, Tree unused) {
      return result(nearest(a) + nearest(b), a, b);
    }
  }

  static final class Subtract extends OnFloats {
    Subtract() {
      super("float-", 2);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree b, Tree unused) {
      return result(nearest(a) - nearest(b), a, b);
    }
  }

  static final class Multiply extends OnFloats {
    Multiply() {
      super("float*", 2);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree b, Tree unused) {
      return result(nearest(a) * nearest(b), a, b);
    }
  }

  static final class Divide extends OnFloats {
    Divide() {
      super("float/", 2);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree b, Tree unused) {
      return result(nearest(a) / nearest(b), a, b);
    }
  }

  static final class Absolute extends OnFloats {
    Absolute() {
      super("float-abs", 1);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree unused, Tree alsoUnused) {
      return ifFinite(Math.abs(nearest(a)));
    }
  }

  static final class Floor extends OnFloats {
    Floor() {
      super("float-floor", 1);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree unused, Tree alsoUnused) {
      return ifFinite(Math.floor(nearest(a)));
    }
  }

  static final class Root extends OnFloats {
    Root() {
      super("float-sqrt", 1);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree unused, Tree alsoUnused) {
      return ifFinite(Math.sqrt(nearest(a)));
    }
  }

  static final class Nearest extends OnFloats {
    Nearest() {
      super("as-float", 1);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree unused, Tree alsoUnused) {
      return Double.isNaN(Flonum.valueOf(a)) ? ifFinite(nearest(a)) : a;
    }
  }

  static final class Compare extends OnFloats {
    Compare() {
      super("float-compare", 2);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree b, Tree unused) {
      double x = exactly(a);
      double y = exactly(b);
      return Double.isNaN(x - y) ? refusal(a, b) : Word.of(x < y ? -1 : x > y ? 1 : 0);
    }
  }

  static final class Quotient extends OnFloats {
    Quotient() {
      super("quotient->float", 2);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree b, Tree unused) {
      double d = exactly(Word.valueOf(b));
      return d > 0 ? ifFinite(exactly(Word.valueOf(a)) / d) : null;
    }
  }

  static final class Truncate extends OnFloats {
    Truncate() {
      super("float->integer", 1);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree unused, Tree alsoUnused) {
      double x = Flonum.valueOf(a);
      if (Math.abs(x) < (double) Word.LIMIT) {
        return Word.of((long) x);
      }
      return Double.isNaN(x)
          ? null
          : Word.of(BigInteger.valueOf(mantissa(x)).shiftLeft(exponent(x)));
    }
  }

  static final class Parts extends OnFloats {
    Parts() {
      super("float-parts", 1);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree unused, Tree alsoUnused) {
      double x = Flonum.valueOf(a);
      if (x == 0) {
        return Tree.pair(Word.of(0), Word.of(0));
      }
      return Math.abs(x) >= Double.MIN_NORMAL
          ? Tree.pair(Word.of(mantissa(x)), Word.of(exponent(x)))
          : null;
    }
  }

  /** These are what the {@code math} library calls. */
  static final class Elementary extends OnFloats {
    Elementary(String name, int arity) {
      super(name, arity);
    }

    @Override
    public @Nullable Tree apply(Tree a, Tree b, Tree unused) {
      double x = nearest(a);
      double y = arity() == 2 ? nearest(b) : 0;
      return Double.isNaN(x)
          ? null
          : ifFinite(
              switch (name()) {
                case "float-pow" -> Math.pow(x, y);
                case "float-atan2" -> Math.atan2(x, y);
                case "float-exp" -> Math.exp(x);
                case "float-log" -> Math.log(x);
                case "float-sin" -> Math.sin(x);
                case "float-cos" -> Math.cos(x);
                case "float-tan" -> Math.tan(x);
                case "float-asin" -> Math.asin(x);
                case "float-acos" -> Math.acos(x);
                case "float-atan" -> Math.atan(x);
                default -> throw new AssertionError(name());
              });
    }
  }
}
