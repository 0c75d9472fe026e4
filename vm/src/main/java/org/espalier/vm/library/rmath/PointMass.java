package org.espalier.vm.library.rmath;

import java.util.function.DoublePredicate;

/** What a distribution comes to when its spread is zero or its centre is infinite. */
final class PointMass extends Law {
  private final double point;
  private final double densityAtPoint;

  /** The bounds are the family's: R gives them as the quantiles of 0 and 1. A NaN is no density. */
  PointMass(double point, double densityAtPoint, double lowest, double highest) {
    super(lowest, highest);
    this.point = point;
    this.densityAtPoint = densityAtPoint;
  }

  @Override
  double logDensity(double x) {
    return Math.log(x == point || Double.isNaN(densityAtPoint) ? densityAtPoint : 0);
  }

  @Override
  double tail(double x, boolean lower) {
    return x >= point == lower ? 1 : 0;
  }

  @Override
  double logTail(double x, boolean lower) {
    return Math.log(tail(x, lower));
  }

  @Override
  double inverse(double p, boolean lower) {
    return point;
  }

  @Override
  double least(DoublePredicate test) {
    return point;
  }

  @Override
  double draw() {
    return point;
  }
}
