package org.espalier.vm.library.mpfr;

import static org.espalier.vm.library.mpfr.Dyadic.ONE;

import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * The gamma function and its logarithm, away from the poles, with a small relative error. The
 * argument is raised by steps of one until Stirling's series is accurate.
 */
class Gamma extends Elementary {
  Gamma(int bits) {
    super(bits);
  }

  /** The sign of the gamma function alternates between the negative integers. */
  static boolean gammaIsNegative(Dyadic x) {
    return x.signum() < 0 && x.roundedTo(0, RoundingMode.FLOOR).isOdd();
  }

  final Dyadic gamma(Dyadic x) {
    if (x.top() < -bits) {
      return divide(ONE, x);
    }
    if (x.signum() < 0) {
      return divide(reflection(x), gamma(subtract(ONE, x)));
    }
    if (x.top() > OVERFLOWING_TOP) {
      return exp(x);
    }
    FixedPoint fixed = new FixedPoint(bits);
    if (x.isInteger() && x.toDouble() <= bits) {
      return rising(fixed, ONE, (int) x.toDouble() - 1);
    }
    int steps = stepsFrom(x);
    return divide(fixed.exp(stirling(fixed, x, steps)), rising(fixed, x, steps));
  }

  /** All of its zeros are near the origin, and there it needs more bits. */
  final Dyadic logGamma(Dyadic x) {
    if (x.equals(ONE) || x.equals(Dyadic.TWO)) {
      return Dyadic.ZERO;
    }
    Dyadic near = logGammaNear(x);
    return near.top() > -16 ? near : new Gamma(2 * bits).logGammaNear(x);
  }

  /** The logarithm of the size of the gamma function, with a small absolute error. */
  private Dyadic logGammaNear(Dyadic x) {
    if (x.top() > bits) {
      return multiply(x, subtract(log(x), ONE));
    }
    FixedPoint fixed = new FixedPoint(bits);
    if (x.top() < -bits || (x.isInteger() && x.toDouble() <= bits)) {
      return fixed.toDyadic(fixed.log(gamma(x).abs()));
    }
    if (x.signum() < 0) {
      Dyadic both = fixed.toDyadic(fixed.log(reflection(x).abs()));
      return subtract(both, logGammaNear(subtract(ONE, x)));
    }
    int steps = stepsFrom(x);
    BigInteger raised = stirling(fixed, x, steps);
    return fixed.toDyadic(
        steps == 0 ? raised : raised.subtract(fixed.log(rising(fixed, x, steps))));
  }

  /** gamma(x) gamma(1-x) = pi / sin(pi x). */
  private Dyadic reflection(Dyadic x) {
    Dyadic whole = x.roundedTo(0, RoundingMode.HALF_EVEN);
    return divide(pi(), sin(multiply(pi(), subtract(x, whole)), 0)).negatedIf(whole.isOdd());
  }

  private int stepsFrom(Dyadic x) {
    return (int) Math.max(0, bits / 5 + 4 - x.toDouble());
  }

  /** x (x+1) ... (x+count-1). After x, factors are paired from the ends to halve the products. */
  private Dyadic rising(FixedPoint fixed, Dyadic x, int count) {
    if (count == 0) {
      return ONE;
    }
    BigInteger base = fixed.of(x);
    BigInteger outer = fixed.times(base, base.add(fixed.of(count)));
    BigInteger product = count % 2 == 0 ? base.add(fixed.of(count / 2)) : fixed.one;
    long exponent = -fixed.places;
    for (long i = 1; 2 * i < count; i++) {
      product = product.multiply(outer.add(fixed.of(i * (count - i))));
      int excess = product.bitLength() - fixed.places;
      product = product.shiftRight(excess);
      exponent += excess - fixed.places;
    }
    return multiply(x, new Dyadic(product, exponent));
  }

  /** The logarithm of gamma at x + steps, which is large. */
  private BigInteger stirling(FixedPoint fixed, Dyadic x, int steps) {
    BigInteger y = fixed.of(x).add(fixed.of(steps));
    BigInteger lessHalf = y.subtract(fixed.one.shiftRight(1));
    return fixed
        .times(lessHalf, fixed.log(fixed.toDyadic(y)))
        .subtract(y)
        .add(fixed.of(MathConstant.LOG_ROOT_TWO_PI.to(bits)))
        .add(StirlingSeries.at(fixed, y));
  }
}
