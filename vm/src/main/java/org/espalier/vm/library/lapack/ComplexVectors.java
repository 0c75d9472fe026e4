package org.espalier.vm.library.lapack;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Norm;

/** Operations, in place, on arrays of real and imaginary parts. */
final class ComplexVectors {
  private ComplexVectors() {}

  static double[] of(double[] real, double[] imaginary) {
    double[] v = new double[2 * real.length];
    for (int i = 0; i < real.length; i++) {
      v[2 * i] = real[i];
      v[2 * i + 1] = imaginary[i];
    }
    return v;
  }

  static double length(double[] v) {
    return Norm.EUCLIDEAN.of(v);
  }

  static void multiply(double[] v, double real, double imaginary) {
    for (int i = 0; i < v.length; i += 2) {
      double a = v[i];
      v[i] = a * real - v[i + 1] * imaginary;
      v[i + 1] = a * imaginary + v[i + 1] * real;
    }
  }

  static void conjugate(double[] v) {
    for (int i = 1; i < v.length; i += 2) {
      v[i] = 0 - v[i];
    }
  }

  /** Makes v orthogonal to a unit vector. */
  static void removeComponent(double[] v, double[] unit) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < v.length; i += 2) {
      real += unit[i] * v[i] + unit[i + 1] * v[i + 1];
      imaginary += unit[i] * v[i + 1] - unit[i + 1] * v[i];
    }
    add(v, -real, -imaginary, unit);
  }

  /** Adds a multiple of u to v. */
  static void add(double[] v, double real, double imaginary, double[] u) {
    for (int i = 0; i < v.length; i += 2) {
      v[i] += real * u[i] - imaginary * u[i + 1];
      v[i + 1] += real * u[i + 1] + imaginary * u[i];
    }
  }

  /** The sum of products, with no conjugate taken. */
  static Complex dot(double[] u, double[] v) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < v.length; i += 2) {
      real += u[i] * v[i] - u[i + 1] * v[i + 1];
      imaginary += u[i] * v[i + 1] + u[i + 1] * v[i];
    }
    return Complex.ofCartesian(real, imaginary);
  }

  /** Turns v so that the component at an index is real and not negative. */
  static void makeReal(double[] v, int index) {
    double size = size(v, index);
    if (size > 0) {
      multiply(v, v[2 * index] / size, -v[2 * index + 1] / size);
      v[2 * index + 1] = 0;
    }
  }

  static int indexOfLargest(double[] v) {
    int largest = 0;
    for (int i = 1; i < v.length / 2; i++) {
      largest = size(v, i) > size(v, largest) ? i : largest;
    }
    return largest;
  }

  private static double size(double[] v, int index) {
    return Math.hypot(v[2 * index], v[2 * index + 1]);
  }
}
