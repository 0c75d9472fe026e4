package org.espalier.vm.library.mpfr;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.espalier.vm.library.mpfr.Dyadic.ONE;
import static org.espalier.vm.library.mpfr.Dyadic.TWO;

import java.math.BigInteger;
import java.util.function.Function;

/** The functions that are approximated: for each, its domain, and its values at the edges. */
final class Transcendental {
  private static final Dyadic TEN = Dyadic.of(10);

  private Transcendental() {}

  static Mpfr apply(MpfrFunction function, Mpfr x) {
    Dyadic v = x.value;
    double s = x.shape;
    double sign = Math.signum(s);
    boolean regular = x.isRegular();
    boolean positive = v.signum() > 0;
    // The sign of |x| - 1, and NaN for a NaN.
    double beyondOne = x.abs().compare(Mpfr.of(1, ONE));
    return switch (function) {
      case EXP -> within(regular, x, Math.exp(s), f -> f.exp(v));
      case EXP2 -> within(regular, x, Math.exp(s), f -> f.pow(TWO, v));
      case EXP10 -> within(regular, x, Math.exp(s), f -> f.pow(TEN, v));
      case EXPM1 -> within(regular, x, Math.expm1(s), f -> f.expm1(v));
      case LOG -> within(positive, x, Math.log(s), f -> f.log(v));
      case LOG2 -> within(positive, x, Math.log(s), f -> f.divide(f.log(v), f.log(TWO)));
      case LOG10 -> within(positive, x, Math.log(s), f -> f.divide(f.log(v), f.log(TEN)));
      case LOG1P -> {
        double edge = s < 0 && beyondOne > 0 ? NaN : Math.log1p(s);
        yield within(positive || (regular && beyondOne < 0), x, edge, f -> f.log1p(v));
      }
      case SIN -> within(regular, x, Math.sin(s), f -> f.sin(v, 0));
      case COS -> within(regular, x, Math.cos(s), f -> f.sin(v, 1));
      case TAN -> within(regular, x, Math.tan(s), f -> f.divide(f.sin(v, 0), f.sin(v, 1)));
      case ASIN -> within(regular && beyondOne <= 0, x, s == 0 ? s : NaN, f -> f.asin(v));
      case ACOS -> within(beyondOne <= 0, x, NaN, f -> f.acos(v));
      case ATAN -> atan2(x, Mpfr.of(1, ONE));
      case SINH -> within(regular, x, s, f -> f.sinh(v));
      case COSH -> within(regular, x, Math.cosh(s), f -> f.cosh(v));
      case TANH -> within(regular, x, sign, f -> f.tanh(v));
      case ASINH -> within(regular, x, s, f -> f.asinh(v));
      case ACOSH -> within(positive && beyondOne >= 0, x, s > 1 ? s : NaN, f -> f.acosh(v));
      case ATANH -> {
        double edge = s == 0 ? s : beyondOne == 0 ? s * POSITIVE_INFINITY : NaN;
        yield within(regular && beyondOne < 0, x, edge, f -> f.atanh(v));
      }
      case GAMMA -> {
        double edge = s == 0 ? 1 / s : s > 0 ? s : NaN;
        yield special(positive || !v.isInteger(), x, edge, f -> f.gamma(v));
      }
      case LNGAMMA -> {
        double edge = Double.isNaN(s) || !v.isInteger() ? NaN : POSITIVE_INFINITY;
        boolean defined = positive || (!v.isInteger() && !Gamma.gammaIsNegative(v));
        yield special(defined, x, edge, f -> f.logGamma(v));
      }
      case ERF -> special(regular, x, sign, f -> f.erf(v));
      case ERFC -> special(regular, x, 1 - sign, f -> f.erfc(v));
      case EINT ->
          special(regular, x, s == 0 ? NEGATIVE_INFINITY : s < 0 ? -0.0 : s, f -> f.eint(v));
      default -> throw new AssertionError(function);
    };
  }

  private static Mpfr within(
      boolean domain, Mpfr x, double otherwise, Function<Elementary, Dyadic> function) {
    return domain ? Rounding.elementary(x.precision, function) : Mpfr.of(x.precision, otherwise);
  }

  private static Mpfr special(
      boolean domain, Mpfr x, double otherwise, Function<Special, Dyadic> function) {
    return domain ? Rounding.special(x.precision, function) : Mpfr.of(x.precision, otherwise);
  }

  static Mpfr atan2(Mpfr y, Mpfr x) {
    int bits = ExactArithmetic.precision(x, y);
    if (x.isRegular() && y.isRegular()) {
      return Rounding.elementary(bits, f -> f.atan2(y.value, x.value));
    }
    double angle = Math.atan2(y.shape, x.shape);
    Dyadic quarters = Dyadic.of(Math.round(4 * angle / Math.PI));
    return quarters.signum() == 0
        ? Mpfr.of(bits, angle)
        : Rounding.elementary(bits, f -> f.pi().times(quarters).shifted(-2));
  }

  static Mpfr pow(Mpfr x, Mpfr y) {
    return pow(ExactArithmetic.precision(x, y), x, y);
  }

  static Mpfr pow(int bits, Mpfr x, Mpfr y) {
    Dyadic power = y.value;
    if (x.isRegular() && y.isRegular() && (x.shape > 0 || power.isInteger())) {
      boolean bySquaring = power.isInteger() && power.top() < Long.SIZE;
      int limit = bySquaring ? Mpfr.MAX_PRECISION : Rounding.ELEMENTARY_LIMIT;
      return Rounding.of(bits, limit, f -> f.pow(x.value, power));
    }
    // Doubles that are like the operands in all that decides these cases.
    double base = x.isRegular() ? Math.scalb(x.shape, x.value.abs().compareTo(ONE)) : x.shape;
    double exponent = y.shape * (power.isOdd() ? 1 : power.isInteger() ? 2 : 0.5);
    boolean one = base == 1 || (base == -1 && Double.isInfinite(exponent));
    return Mpfr.of(bits, one ? 1 : Math.pow(base, exponent));
  }

  static Mpfr root(Mpfr x, BigInteger degree) {
    Dyadic n = new Dyadic(degree, 0);
    if (n.signum() == 0 || (x.shape < 0 && !n.isOdd())) {
      return Mpfr.of(x.precision, NaN);
    }
    return within(
        x.isRegular(),
        x,
        x.shape,
        f -> f.exp(f.divide(f.log(x.value.abs()), n)).negatedIf(x.shape < 0));
  }
}
