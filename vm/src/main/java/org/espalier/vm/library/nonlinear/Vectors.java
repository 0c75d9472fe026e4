package org.espalier.vm.library.nonlinear;

import java.util.Arrays;

/** Arithmetic on real vectors, which leaves its operands as they are. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] u, double[] v) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += u[i] * v[i];
    }
    return sum;
  }

  static double length(double[] v) {
    double length = Math.sqrt(dot(v, v));
    boolean isInRange = length > 1e-150 && length < 1e150;
    return isInRange ? length : Arrays.stream(v).reduce(0, Math::hypot);
  }

  /** u + factor v. */
  static double[] plus(double[] u, double factor, double[] v) {
    double[] sum = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      sum[i] = u[i] + factor * v[i];
    }
    return sum;
  }

  static double[] times(double factor, double[] v) {
    return plus(new double[v.length], factor, v);
  }
}
