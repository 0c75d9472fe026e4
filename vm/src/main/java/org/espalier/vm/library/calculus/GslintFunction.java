package org.espalier.vm.library.calculus;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.espalier.vm.library.HigherOrderFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/** The functions of {@code gslint}. Without {@code tol}, they loosen the tolerance as needed. */
enum GslintFunction implements HigherOrderFunction {
  QNG,
  QNG_TOL,
  QAGX,
  QAGX_TOL,
  QAGP,
  QAGP_TOL;

  private static final String BAD = "bad integral specification";
  private static final double TIGHTEST = 2e-14;
  private static final int LOOSENINGS = 10;

  @Override
  public Tree apply(Tree argument, Caller caller) {
    Tree left = BadArguments.pair(BadArguments.pair(argument, BAD).head(), BAD);
    boolean isGiven = name().endsWith("_TOL");
    Tree code = isGiven ? BadArguments.pair(left.head(), BAD) : left;
    double tolerance = isGiven ? real(left.tail()) : TIGHTEST;
    double[] points = points(BadArguments.pair(argument.tail(), BAD));
    BadArguments.require(
        tolerance >= Rule.ROUNDOFF, "specified tolerance is invalid or theoretically unattainable");
    // A looser attempt goes over the same points again.
    Map<Double, Double> values = new HashMap<>();
    DoubleUnaryOperator f =
        x -> values.computeIfAbsent(x, at -> Reals.valueOf(caller.apply(code, Reals.of(at))));
    for (int spare = isGiven ? 0 : LOOSENINGS; ; spare--, tolerance *= 10) {
      try {
        return Reals.of(integral(f, points, tolerance));
      } catch (Shortfall shortfall) {
        if (spare == 0) {
          throw Raised.of(shortfall.reason);
        }
      }
    }
  }

  private static double real(Tree tree) {
    BadArguments.require(Reals.isReal(tree), BAD);
    return Reals.valueOf(tree);
  }

  private double[] points(Tree limits) {
    if (this != QAGP && this != QAGP_TOL) {
      return new double[] {real(limits.head()), real(limits.tail())};
    }
    double[] points = Lists.items(limits).stream().mapToDouble(GslintFunction::real).toArray();
    BadArguments.require(points.length >= 2, BAD);
    for (int i = 1; points.length > 2 && i < points.length; i++) {
      BadArguments.require(points[i - 1] <= points[i], "invalid argument supplied by user");
    }
    return points;
  }

  private double integral(DoubleUnaryOperator f, double[] points, double tolerance)
      throws Shortfall {
    if (this != QNG && this != QNG_TOL) {
      return Bisection.integral(f, points, tolerance);
    }
    Rule rule = new Rule(f, points[0], points[1]);
    for (int level = Rule.KRONROD; level <= Rule.FINEST; level++) {
      Rule.Estimate estimate = rule.estimate(level);
      if (Double.isFinite(estimate.value())
          && estimate.error() <= tolerance * Math.abs(estimate.value())) {
        return estimate.value();
      }
    }
    throw new Shortfall("failed to reach the specified tolerance");
  }
}
