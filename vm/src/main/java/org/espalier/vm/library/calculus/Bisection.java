package org.espalier.vm.library.calculus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Adaptive integration, in the manner of QUADPACK's QAGS. It halves the piece with the greatest
 * error. Near a singularity the total converges slowly, so once the error is all in the smallest
 * pieces, the total joins a sequence whose limit is extrapolated.
 */
final class Bisection {
  private static final String SINGULAR = "singularity or extremely bad function behavior detected";

  /** Each halving takes 42 values of the integrand, and the manual allows 3600. */
  private static final int MOST_HALVINGS = 3600 / 42;

  private record Piece(
      DoubleUnaryOperator f, double from, double to, int depth, Rule.Estimate estimate) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final double tolerance;

  private Bisection(double tolerance) {
    this.tolerance = tolerance;
  }

  /** The integral from the first point to the last, to a relative tolerance. */
  static double integral(DoubleUnaryOperator f, double[] points, double tolerance)
      throws Shortfall {
    Bisection bisection = new Bisection(tolerance);
    for (int i = 1; i < points.length; i++) {
      if (points[i - 1] != points[i]) {
        bisection.addInterval(f, points[i - 1], points[i]);
      }
    }
    return bisection.refine();
  }

  /** An infinite interval is folded onto (0,1] by x = (1-t)/t. */
  private void addInterval(DoubleUnaryOperator f, double from, double to) {
    if (!Double.isInfinite(from) && !Double.isInfinite(to)) {
      add(f, from, to, 0);
      return;
    }
    double sign = Math.signum(to - from);
    DoubleUnaryOperator ray;
    if (Double.isInfinite(from) && Double.isInfinite(to)) {
      ray = x -> f.applyAsDouble(x) + f.applyAsDouble(-x);
    } else if (Double.isInfinite(to)) {
      ray = x -> f.applyAsDouble(from + sign * x);
    } else {
      ray = x -> f.applyAsDouble(to - sign * x);
    }
    add(t -> sign * ray.applyAsDouble((1 - t) / t) / t / t, 0, 1, 0);
  }

  private void add(DoubleUnaryOperator f, double from, double to, int depth) {
    Rule.Estimate estimate = new Rule(f, from, to).estimate(Rule.KRONROD);
    // A node may have hit a lone bad point, which the halves will miss.
    if (!Double.isFinite(estimate.size())) {
      estimate = new Rule.Estimate(0, Double.POSITIVE_INFINITY, 0);
    }
    pieces.add(new Piece(f, from, to, depth, estimate));
  }

  private double refine() throws Shortfall {
    Extrapolation limit = new Extrapolation();
    int smallest = 0;
    for (int halvings = 0; ; halvings++) {
      double total = pieces.stream().mapToDouble(piece -> piece.estimate.value()).sum();
      double size = pieces.stream().mapToDouble(piece -> piece.estimate.size()).sum();
      double error = errorAbove(Integer.MAX_VALUE);
      if (error <= tolerance * Math.abs(total)) {
        return total;
      }
      if (error <= 1.01 * Rule.ROUNDOFF * size) {
        throw new Shortfall("roundoff error");
      }
      Piece worst = worstAbove(Integer.MAX_VALUE);
      if (worst.depth >= smallest && Double.isFinite(error)) {
        if (errorAbove(smallest) > Math.max(tolerance * Math.abs(total), Rule.ROUNDOFF * size)) {
          worst = worstAbove(smallest);
        } else {
          limit.add(total);
          smallest = worst.depth + 1;
          if (limit.error() < tolerance * Math.abs(limit.value())) {
            return plausible(limit.value(), total, error, size);
          }
        }
      }
      if (halvings == MOST_HALVINGS) {
        throw new Shortfall(Double.isFinite(error) ? "slow convergence" : SINGULAR);
      }
      halve(worst);
    }
  }

  /** Extrapolation also finds a "limit" for totals that run away from it. */
  private static double plausible(double limit, double total, double error, double size)
      throws Shortfall {
    boolean cancels = Math.max(Math.abs(limit), Math.abs(total)) < size / 100;
    double ratio = limit / total;
    if (!cancels && (ratio < 0.01 || ratio > 100 || error > Math.abs(total))) {
      throw new Shortfall("integral or series is divergent");
    }
    return limit;
  }

  private void halve(Piece piece) throws Shortfall {
    double middle = piece.from / 2 + piece.to / 2;
    if (!(Math.abs(piece.to - middle) > 100 * Math.ulp(middle))) {
      throw new Shortfall(SINGULAR);
    }
    pieces.removeIf(other -> other == piece);
    add(piece.f, piece.from, middle, piece.depth + 1);
    add(piece.f, middle, piece.to, piece.depth + 1);
  }

  private double errorAbove(int depth) {
    double error = 0;
    for (Piece piece : pieces) {
      error += piece.depth < depth ? piece.estimate.error() : 0;
    }
    return error;
  }

  private Piece worstAbove(int depth) {
    return pieces.stream()
        .filter(piece -> piece.depth < depth)
        .max(Comparator.comparingDouble(piece -> piece.estimate.error()))
        .orElseThrow();
  }
}
