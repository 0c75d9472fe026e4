package org.espalier.vm.library.rmath;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.jspecify.annotations.Nullable;

/** The families of distributions. */
final class Laws {
  private static final double INF = POSITIVE_INFINITY;

  private Laws() {}

  /** The member of a family with the parameter a, or a and b; null if there is none. */
  static @Nullable Law named(String family, double a, double b) {
    return switch (family) {
      case "NORM" -> b < 0 ? null : normal(a, b);
      case "LNORM" -> b < 0 ? null : logNormal(a, b);
      case "CHISQ" -> a < 0 ? null : chiSquared(a);
      case "NCHISQ" -> a < 0 || b < 0 || a + b == INF ? null : noncentral(a, b);
      case "T" -> a <= 0 ? null : a == INF ? normal(0, 1) : new StudentT(a);
      case "EXP" -> a < 0 ? null : exponential(a);
      case "POIS" -> a < 0 ? null : isProper(a) ? new Poisson(a) : new PointMass(a, 1, 0, a);
      case "UNIF" -> a > b || !Double.isFinite(b - a) ? null : uniform(a, b);
      default -> throw new AssertionError(family);
    };
  }

  /** For these families R gives the quantiles of 0 and 1 before it looks at the parameters. */
  static @Nullable Law boundsOf(String family) {
    return switch (family) {
      case "NORM", "T" -> new PointMass(Double.NaN, Double.NaN, NEGATIVE_INFINITY, INF);
      case "LNORM", "CHISQ" -> positive(Double.NaN);
      default -> null;
    };
  }

  static Law normal(double mean, double deviation) {
    return deviation == 0 || Double.isInfinite(mean)
        ? new PointMass(mean, INF, NEGATIVE_INFINITY, INF)
        : new Continuous(NormalDistribution.of(mean, deviation));
  }

  static Law chiSquared(double freedom) {
    return isProper(freedom / 2) ? new GammaLaw(freedom / 2, 2) : positive(freedom);
  }

  private static Law noncentral(double freedom, double noncentrality) {
    return noncentrality / 2 == 0
        ? chiSquared(freedom)
        : new NoncentralChiSquared(freedom, noncentrality);
  }

  private static Law logNormal(double mean, double deviation) {
    return deviation == 0 || Double.isInfinite(mean)
        ? positive(Math.exp(mean))
        : new LogNormal(mean, deviation);
  }

  private static Law exponential(double mean) {
    return isProper(mean)
        ? new Continuous(ExponentialDistribution.of(mean))
        : new PointMass(mean, mean == 0 ? Double.NaN : 0, 0, INF);
  }

  private static Law uniform(double from, double to) {
    return from == to
        ? new PointMass(from, Double.NaN, from, to)
        : new Continuous(UniformContinuousDistribution.of(from, to));
  }

  private static Law positive(double point) {
    return new PointMass(point, INF, 0, INF);
  }

  private static boolean isProper(double parameter) {
    return parameter > 0 && parameter < INF;
  }
}
