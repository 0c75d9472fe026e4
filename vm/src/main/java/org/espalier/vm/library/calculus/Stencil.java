package org.espalier.vm.library.calculus;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Derivatives from four values of a function, none of them at the point itself. Two of the values
 * give a coarser slope, and the difference between the slopes suggests a better step.
 */
enum Stencil {
  CENTRAL(2, -1, -0.5, 0.5, 1),
  ONE_SIDED(1, 0.25, 0.5, 0.75, 1);

  private static final double EPSILON = Math.ulp(1.0);

  /** The power of the step in the coarser slope's error. */
  private final int order;

  @SuppressWarnings("ImmutableEnumChecker") // Nothing writes to it.
  private final double[] offsets;

  Stencil(int order, double... offsets) {
    this.order = order;
    this.offsets = offsets;
  }

  private record Slope(double value, double truncation, double rounding) {
    double error() {
      return truncation + rounding;
    }
  }

  double derivative(DoubleUnaryOperator f, double x, double step) {
    Slope first = slope(f, x, step);
    if (!(first.rounding > 0 && first.rounding < first.truncation)) {
      return first.value;
    }
    double shrinkage = Math.pow(first.rounding / (order * first.truncation), 1.0 / (order + 1));
    Slope second = slope(f, x, step * shrinkage);
    boolean agrees = abs(second.value - first.value) < 4 * first.error();
    return agrees && second.error() < first.error() ? second.value : first.value;
  }

  private Slope slope(DoubleUnaryOperator f, double x, double step) {
    double[] y = new double[offsets.length];
    Arrays.setAll(y, i -> f.applyAsDouble(x + offsets[i] * step));
    double coarse;
    double fine;
    double noise;
    if (this == CENTRAL) {
      coarse = (y[3] - y[0]) / 2;
      fine = 4.0 / 3 * (y[2] - y[1]) - 1.0 / 3 * coarse;
      noise = abs(y[0]) + 2 * (abs(y[1]) + abs(y[2])) + abs(y[3]);
    } else {
      coarse = 2 * (y[3] - y[1]);
      fine = 22.0 / 3 * (y[3] - y[2]) - 62.0 / 3 * (y[2] - y[1]) + 52.0 / 3 * (y[1] - y[0]);
      noise = 2 * 62.0 / 3 * (abs(y[0]) + abs(y[1]) + abs(y[2]) + abs(y[3]));
    }
    // The points are rounded too, and that moves the values by the slope times as much.
    noise += Math.max(abs(coarse), abs(fine)) * abs(x / step);
    return new Slope(fine / step, abs((fine - coarse) / step), EPSILON * noise / abs(step));
  }
}
