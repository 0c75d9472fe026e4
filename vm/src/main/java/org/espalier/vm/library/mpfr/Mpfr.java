package org.espalier.vm.library.mpfr;

import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Packed;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/** A floating-point number with its own precision in bits, which may be NaN, infinite or -0. */
final class Mpfr extends Packed {
  static final int MAX_PRECISION = 1 << 22;

  /** The range of {@link Dyadic#top} is from minus this to this. */
  static final long MAX_TOP = (1 << 30) - 1;

  static final String BAD = "bad mpfr specification";

  final int precision;

  /**
   * The number itself if it is NaN, infinite or zero, and otherwise its sign as 1 or -1. IEEE's
   * rules for such cases are MPFR's too, so arithmetic on shapes settles them.
   */
  final double shape;

  /** The number if it is regular, and otherwise zero. */
  final Dyadic value;

  private Mpfr(int precision, double shape, Dyadic value) {
    super(null);
    this.precision = precision;
    this.shape = shape;
    this.value = value;
  }

  /** The nearest number of this precision. */
  static Mpfr of(int precision, Dyadic exact) {
    Dyadic rounded = exact.rounded(precision);
    double sign = exact.signum();
    if (rounded.top() > MAX_TOP) {
      return of(precision, sign * Double.POSITIVE_INFINITY);
    }
    if (rounded.top() < -MAX_TOP) {
      Dyadic least = Dyadic.of(exact.signum()).shifted(-MAX_TOP - 1);
      boolean vanishes = exact.abs().shifted(1).compareTo(least.abs()) <= 0;
      return vanishes ? of(precision, sign * 0) : new Mpfr(precision, sign, least);
    }
    return new Mpfr(precision, sign, rounded);
  }

  static Mpfr of(int precision, double number) {
    return Double.isFinite(number) && number != 0
        ? of(precision, Dyadic.ofDouble(number))
        : new Mpfr(precision, number, Dyadic.ZERO);
  }

  static Mpfr read(Tree tree) {
    if (tree instanceof Mpfr number) {
      return number;
    }
    if (Memo.of(tree) instanceof Read read) {
      return read.number;
    }
    Read read = new Read(NumberLayout.read(tree));
    read.attachTo(tree);
    return read.number;
  }

  static void require(boolean valid) {
    if (!valid) {
      throw Raised.of(BAD);
    }
  }

  boolean isRegular() {
    return value.signum() != 0;
  }

  boolean isNegative() {
    return !Double.isNaN(shape) && Math.copySign(1, shape) < 0;
  }

  Mpfr to(int bits) {
    return isRegular() ? of(bits, value) : of(bits, shape);
  }

  Mpfr negated() {
    return new Mpfr(precision, -shape, value.negated());
  }

  Mpfr abs() {
    return isNegative() ? negated() : this;
  }

  double toDouble() {
    return isRegular() ? value.toDouble() : Double.isNaN(shape) ? BadArguments.INVALID : shape;
  }

  /** Negative, zero or positive as this is less, equal or greater; NaN if either is. */
  double compare(Mpfr other) {
    if (isRegular() && other.isRegular()) {
      return value.compareTo(other.value);
    }
    return shape == other.shape ? 0 : shape - other.shape;
  }

  @Override
  protected Tree unpack() {
    return NumberLayout.write(this);
  }

  @Override
  protected boolean sameContent(Packed other) {
    Mpfr that = (Mpfr) other;
    return precision == that.precision
        && Double.compare(shape, that.shape) == 0
        && value.equals(that.value);
  }

  /** Spares a constant in a program from being read again at each call. */
  private static final class Read extends Memo {
    private final Mpfr number;

    Read(Mpfr number) {
      this.number = number;
    }
  }
}
