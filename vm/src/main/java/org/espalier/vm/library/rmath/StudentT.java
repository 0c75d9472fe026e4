package org.espalier.vm.library.rmath;

import org.apache.commons.statistics.distribution.TDistribution;

/** Student's t. The library squares its argument, which overflows far out in the tails. */
final class StudentT extends Continuous {
  private static final double FAR = 1e100;

  private final double freedom;

  StudentT(double freedom) {
    super(TDistribution.of(freedom));
    this.freedom = freedom;
  }

  @Override
  double density(double x) {
    return isFar(x) ? Math.exp(logDensity(x)) : super.density(x);
  }

  @Override
  double logDensity(double x) {
    return isFar(x) ? super.logDensity(0) - (freedom + 1) / 2 * logSpread(x) : super.logDensity(x);
  }

  @Override
  double tail(double x, boolean lower) {
    if (!isFar(x)) {
      return super.tail(x, lower);
    }
    return x < 0 == lower ? Math.exp(logOuterTail(x)) : -Math.expm1(logOuterTail(x));
  }

  @Override
  double logTail(double x, boolean lower) {
    return isFar(x) && x < 0 == lower ? logOuterTail(x) : super.logTail(x, lower);
  }

  private static boolean isFar(double x) {
    return Math.abs(x) >= FAR;
  }

  /** The logarithm of 1 + x^2 / freedom. */
  private double logSpread(double x) {
    double ratio = Math.abs(x) / Math.sqrt(freedom);
    return ratio < FAR ? Math.log1p(ratio * ratio) : 2 * Math.log(Math.abs(x)) - Math.log(freedom);
  }

  /** Out here the tail is the density times (1 + x^2 / freedom) / |x|. */
  private double logOuterTail(double x) {
    return super.logDensity(0) - freedom / 2 * logSpread(x) + logSpreadOverSquare(x) / 2;
  }

  private double logSpreadOverSquare(double x) {
    return Math.log(1 / freedom + 1 / x / x);
  }
}
