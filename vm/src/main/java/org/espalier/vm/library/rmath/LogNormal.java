package org.espalier.vm.library.rmath;

import org.apache.commons.statistics.distribution.LogNormalDistribution;

/** Takes its logarithms from the normal law, whose far tails lie well within a double's range. */
final class LogNormal extends Continuous {
  private final Law ofLogarithm;

  LogNormal(double mean, double deviation) {
    super(LogNormalDistribution.of(mean, deviation));
    ofLogarithm = Laws.normal(mean, deviation);
  }

  @Override
  double logDensity(double x) {
    return x <= 0 ? Double.NEGATIVE_INFINITY : ofLogarithm.logDensity(Math.log(x)) - Math.log(x);
  }

  @Override
  double logTail(double x, boolean lower) {
    return ofLogarithm.logTail(Math.log(Math.max(x, 0)), lower);
  }
}
