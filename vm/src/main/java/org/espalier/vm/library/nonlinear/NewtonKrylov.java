package org.espalier.vm.library.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method with each step found by GMRES, which needs only products with the Jacobian. It is
 * quick on large square systems, and gives up on anything hard.
 */
final class NewtonKrylov {
  private static final int MOST_STEPS = 50;
  private static final int MOST_DIRECTIONS = 200;
  private static final double SHORTEST_STRIDE = 1e-3;

  /** A step need only remove the residual down to this share. */
  private static final double FORCING = 1e-4;

  private static final double NEGLIGIBLE_STEP = 1e-13;

  private final Equations equations;
  private final boolean isConstrained;

  NewtonKrylov(Equations equations, boolean isConstrained) {
    this.equations = equations;
    this.isConstrained = isConstrained;
  }

  double @Nullable [] root() {
    if (equations.inputs() != equations.outputs()) {
      return null;
    }
    double[] v = equations.start();
    double[] residual = equations.residual(v);
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      double left = Vectors.length(residual);
      if (left == 0) {
        return v;
      }
      double[] excess = gmres(equations.derivative(v, residual), residual);
      if (excess == null) {
        return null;
      }
      if (isNegligible(excess, v)) {
        return stride(v, 1, excess);
      }
      for (double share = 1; ; share /= 2) {
        if (share < SHORTEST_STRIDE) {
          return null;
        }
        double[] next = stride(v, share, excess);
        residual = equations.residual(next);
        if (Vectors.length(residual) < left) {
          v = next;
          break;
        }
      }
    }
    return null;
  }

  private static boolean isNegligible(double[] step, double[] v) {
    return Vectors.length(step) <= NEGLIGIBLE_STEP * Vectors.length(v);
  }

  private double[] stride(double[] v, double share, double[] excess) {
    double[] next = Vectors.plus(v, -share, excess);
    return isConstrained ? Arrays.stream(next).map(x -> Math.max(0, x)).toArray() : next;
  }

  /**
   * Solves A x = b, or gives null. This is GMRES in its conjugate-residual form: it keeps
   * directions whose images are orthonormal, and takes each image's part out of the residual.
   */
  private static double @Nullable [] gmres(UnaryOperator<double[]> a, double[] b) {
    List<double[]> directions = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    double[] x = new double[b.length];
    double[] rest = b;
    while (directions.size() < Math.min(b.length, MOST_DIRECTIONS)) {
      double[] seed = images.isEmpty() ? b : images.get(images.size() - 1);
      double[] direction = Vectors.times(1 / Vectors.length(seed), seed);
      double[] image = a.apply(direction);
      for (int i = 0; i < images.size(); i++) {
        double overlap = Vectors.dot(image, images.get(i));
        image = Vectors.plus(image, -overlap, images.get(i));
        direction = Vectors.plus(direction, -overlap, directions.get(i));
      }
      double scale = 1 / Vectors.length(image);
      if (!Double.isFinite(scale) || scale == 0) {
        return null;
      }
      images.add(image = Vectors.times(scale, image));
      directions.add(direction = Vectors.times(scale, direction));
      double part = Vectors.dot(rest, image);
      x = Vectors.plus(x, part, direction);
      rest = Vectors.plus(rest, -part, image);
      if (Vectors.length(rest) <= FORCING * Vectors.length(b)) {
        return x;
      }
    }
    return null;
  }
}
