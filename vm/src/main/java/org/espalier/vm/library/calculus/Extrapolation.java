package org.espalier.vm.library.calculus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The limit of a sequence, by Wynn's epsilon algorithm. */
final class Extrapolation {
  /** How many earlier limits the latest is compared with. */
  private static final int WITNESSES = 3;

  /** The table's last diagonal. Its even places estimate the limit. */
  private double[] diagonal = {};

  private final List<Double> limits = new ArrayList<>();

  void add(double term) {
    double[] next = new double[diagonal.length + 1];
    next[0] = term;
    double limit = term;
    double leastChange = Double.POSITIVE_INFINITY;
    int length = 1;
    for (int k = 0; k < diagonal.length; k++) {
      double change = next[k] - diagonal[k];
      if (k % 2 == 0 && Math.abs(change) < leastChange) {
        leastChange = Math.abs(change);
        limit = next[k];
      }
      // Past a column that has converged, the table holds only noise.
      if (!(Math.abs(change) > 2 * Math.ulp(next[k]))) {
        break;
      }
      next[length++] = (k == 0 ? 0 : diagonal[k - 1]) + 1 / change;
    }
    diagonal = Arrays.copyOf(next, length);
    limits.add(limit);
  }

  double value() {
    return limits.get(limits.size() - 1);
  }

  double error() {
    int last = limits.size() - 1;
    if (last < WITNESSES) {
      return Double.POSITIVE_INFINITY;
    }
    return limits.subList(last - WITNESSES, last).stream()
        .mapToDouble(earlier -> Math.abs(earlier - value()))
        .sum();
  }
}
