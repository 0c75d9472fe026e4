package org.espalier.vm.library.mpfr;

import java.math.BigInteger;
import java.math.RoundingMode;
import org.espalier.vm.library.common.Twister;

/** The operations that are worked out exactly and then rounded. */
final class ExactArithmetic {
  private ExactArithmetic() {}

  /** The precision of the result of a binary operation. */
  static int precision(Mpfr x, Mpfr y) {
    return Math.max(x.precision, y.precision);
  }

  static Mpfr add(Mpfr x, Mpfr y) {
    int bits = precision(x, y);
    return Double.isFinite(x.shape + y.shape) && (x.isRegular() || y.isRegular())
        ? Mpfr.of(bits, new Working(bits + 2).add(x.value, y.value))
        : Mpfr.of(bits, x.shape + y.shape);
  }

  static Mpfr multiply(Mpfr x, Mpfr y) {
    return x.isRegular() && y.isRegular()
        ? Mpfr.of(precision(x, y), x.value.times(y.value))
        : Mpfr.of(precision(x, y), x.shape * y.shape);
  }

  static Mpfr divide(Mpfr x, Mpfr y) {
    int bits = precision(x, y);
    return x.isRegular() && y.isRegular()
        ? Mpfr.of(bits, new Working(bits + 2).divide(x.value, y.value))
        : Mpfr.of(bits, x.shape / y.shape);
  }

  static Mpfr sqrt(Mpfr x) {
    return x.value.signum() > 0
        ? Mpfr.of(x.precision, new Working(x.precision + 2).sqrt(x.value))
        : Mpfr.of(x.precision, Math.sqrt(x.shape));
  }

  static Mpfr hypot(Mpfr x, Mpfr y) {
    int bits = precision(x, y);
    if (!Double.isFinite(x.shape + y.shape)) {
      return Mpfr.of(bits, Math.hypot(x.shape, y.shape));
    }
    Dyadic sum = new Working(2 * bits + 8).add(x.value.times(x.value), y.value.times(y.value));
    return Mpfr.of(bits, new Working(bits + 2).sqrt(sum));
  }

  /** A NaN gives way to the other operand, and -0 is less than 0. */
  static Mpfr min(Mpfr x, Mpfr y) {
    double order = x.compare(y);
    boolean first = Double.isNaN(y.shape) || order < 0 || (order == 0 && x.isNegative());
    return (first ? x : y).to(precision(x, y));
  }

  static Mpfr shifted(Mpfr x, long places) {
    return x.isRegular() ? Mpfr.of(x.precision, x.value.shifted(places)) : x;
  }

  static Mpfr integer(Mpfr x, RoundingMode mode) {
    return x.isRegular() ? withSignOf(x, x.value.roundedTo(0, mode)) : x;
  }

  static Mpfr fraction(Mpfr x) {
    Dyadic whole = x.value.roundedTo(0, RoundingMode.DOWN);
    return Double.isNaN(x.shape) ? x : withSignOf(x, x.value.plus(whole.negated()));
  }

  private static Mpfr withSignOf(Mpfr x, Dyadic result) {
    Mpfr size = Mpfr.of(x.precision, result.abs());
    return x.isNegative() ? size.negated() : size;
  }

  static Mpfr nextAbove(Mpfr x) {
    int bits = x.precision;
    Dyadic least = Dyadic.ONE.shifted(-Mpfr.MAX_TOP - 1);
    if (x.isRegular()) {
      Dyadic nudged = x.value.plus(Dyadic.ONE.shifted(x.value.top() - bits - 2));
      Dyadic next = nudged.roundedTo(nudged.top() - bits, RoundingMode.CEILING);
      return next.top() < least.top() ? Mpfr.of(bits, -0.0) : Mpfr.of(bits, next);
    }
    if (x.shape == Double.NEGATIVE_INFINITY) {
      return Mpfr.of(bits, Dyadic.ONE.shifted(-bits).plus(Dyadic.of(-1)).shifted(Mpfr.MAX_TOP));
    }
    return x.shape == 0 ? Mpfr.of(bits, least) : x;
  }

  /** Whether two numbers have the same sign, exponent and first so many bits. */
  static boolean agree(long bits, Mpfr x, Mpfr y) {
    if (!x.isRegular() || !y.isRegular()) {
      return x.compare(y) == 0;
    }
    long unit = x.value.top() - bits;
    return x.shape == y.shape
        && x.value.top() == y.value.top()
        && x.value
            .roundedTo(unit, RoundingMode.DOWN)
            .equals(y.value.roundedTo(unit, RoundingMode.DOWN));
  }

  /** A uniform draw from 0 up to 1. */
  static Mpfr random(int bits) {
    byte[] bytes = new byte[bits / Byte.SIZE + 1];
    Twister.current().nextBytes(bytes);
    BigInteger draw = new BigInteger(1, bytes).shiftRight(Byte.SIZE * bytes.length - bits);
    return Mpfr.of(bits, new Dyadic(draw, -bits));
  }
}
