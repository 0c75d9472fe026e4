package org.espalier.vm.library.lapack;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Eigenvectors of a general complex matrix, by the shifted QR algorithm. The real stand-in cannot
 * give them, as it mixes each eigenvalue with its conjugate.
 */
public final class Schur {
  private static final double EPSILON = Math.ulp(1.0);
  private static final int MAX_SWEEPS = 300;

  private final int order;

  /** The matrix is 2^exponent Q T Q*, throughout. T ends upper triangular. */
  private final double[][] t;

  /** The columns of Q. */
  private final double[][] q;

  private final int exponent;

  private Schur(double[][] rows) {
    order = rows.length;
    t = rows;
    q = new double[order][2 * order];
    double largest =
        Arrays.stream(rows)
            .map(Drivers::finite)
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .max()
            .orElse(0);
    exponent = Math.getExponent(largest);
    for (int i = 0; i < order; i++) {
      q[i][2 * i] = 1;
      ComplexVectors.multiply(t[i], Math.scalb(1.0, -exponent), 0);
    }
  }

  /** Unit eigenvectors whose largest component is real, or null if QR does not converge. */
  public static @Nullable Spectrum eigen(double[][] rows) {
    Schur schur = new Schur(rows);
    if (!schur.triangulate()) {
      return null;
    }
    Spectrum spectrum = new Spectrum(new double[2 * rows.length], new double[rows.length][]);
    for (int k = 0; k < rows.length; k++) {
      put(spectrum.values, k, schur.at(k, k).multiply(Math.scalb(1.0, schur.exponent)));
      spectrum.vectors[k] = schur.eigenvector(k);
    }
    return spectrum;
  }

  private boolean triangulate() {
    for (int column = 0; column < order - 2; column++) {
      for (int row = order - 1; row > column + 1; row--) {
        eliminate(row, column, order - 1);
      }
    }
    int sweeps = 0;
    for (int last = order - 1; last > 0 && sweeps < MAX_SWEEPS; ) {
      int first = last;
      while (first > 0 && !splitsAbove(first)) {
        first--;
      }
      if (first == last) {
        last--;
        sweeps = 0;
      } else {
        sweep(first, last, shift(last, ++sweeps));
      }
    }
    return sweeps < MAX_SWEEPS;
  }

  private boolean splitsAbove(int row) {
    double diagonal = at(row, row).abs() + at(row - 1, row - 1).abs();
    boolean negligible = at(row, row - 1).abs() <= EPSILON * Math.max(diagonal, EPSILON);
    if (negligible) {
      put(t[row], row - 1, Complex.ZERO);
    }
    return negligible;
  }

  /** Wilkinson's shift, and now and then another, to break a cycle. */
  private Complex shift(int last, int sweeps) {
    Complex corner = at(last, last);
    if (sweeps % 10 == 0) {
      return corner.add(0.75 * at(last, last - 1).abs());
    }
    Complex product = at(last - 1, last).multiply(at(last, last - 1));
    Complex half = at(last - 1, last - 1).subtract(corner).divide(2);
    Complex root = half.multiply(half).add(product).sqrt();
    Complex far = half.add(half.conj().multiply(root).getReal() < 0 ? root.negate() : root);
    return far.abs() == 0 ? corner : corner.subtract(product.divide(far));
  }

  private void sweep(int first, int last, Complex shift) {
    rotate(
        first + 1,
        at(first, first).subtract(shift),
        at(first + 1, first),
        first,
        Math.min(first + 2, last));
    for (int row = first + 2; row <= last; row++) {
      eliminate(row, row - 2, Math.min(row + 1, last));
    }
  }

  private void eliminate(int row, int column, int bottom) {
    rotate(row, at(row - 1, column), at(row, column), column, bottom);
    put(t[row], column, Complex.ZERO);
  }

  /**
   * Applies, to a row and the one above it, the Givens rotation that takes (a,b) to (r,0). The two
   * rows are zero before {@code left}, and their two columns after {@code bottom}.
   */
  private void rotate(int row, Complex a, Complex b, int left, int bottom) {
    if (b.abs() == 0) {
      return;
    }
    double r = Math.hypot(a.abs(), b.abs());
    Complex c = a.divide(r);
    Complex s = b.divide(r);
    for (int i = left; i < order; i++) {
      mix(t[row - 1], i, t[row], i, c, s, -1);
    }
    for (int i = 0; i <= bottom; i++) {
      mix(t[i], row - 1, t[i], row, c, s, 1);
    }
    for (int i = 0; i < order; i++) {
      mix(q[row - 1], i, q[row], i, c, s, 1);
    }
  }

  /** Takes (x,y) to (c x + s y, c* y - s* x). A sign of -1 conjugates c and s first. */
  private static void mix(double[] xs, int i, double[] ys, int j, Complex c, Complex s, int sign) {
    double cr = c.real();
    double ci = sign * c.imag();
    double sr = s.real();
    double si = sign * s.imag();
    double xr = xs[2 * i];
    double xi = xs[2 * i + 1];
    double yr = ys[2 * j];
    double yi = ys[2 * j + 1];
    xs[2 * i] = (cr * xr - ci * xi) + (sr * yr - si * yi);
    xs[2 * i + 1] = (cr * xi + ci * xr) + (sr * yi + si * yr);
    ys[2 * j] = (cr * yr + ci * yi) - (sr * xr + si * xi);
    ys[2 * j + 1] = (cr * yi - ci * yr) - (sr * xi - si * xr);
  }

  /** Solves for T's eigenvector by back substitution, and carries it over to the matrix. */
  private double[] eigenvector(int k) {
    double[] x = new double[2 * order];
    x[2 * k] = 1;
    for (int i = k - 1; i >= 0; i--) {
      Complex gap = at(k, k).subtract(at(i, i));
      double least = EPSILON * Math.max(at(k, k).abs(), EPSILON);
      Complex sum = ComplexVectors.dot(t[i], x);
      put(x, i, gap.abs() < least ? sum.divide(least) : sum.divide(gap));
      if (get(x, i).abs() > 1) {
        ComplexVectors.multiply(x, 1 / get(x, i).abs(), 0);
      }
    }
    ComplexVectors.multiply(x, 1 / ComplexVectors.length(x), 0);
    double[] vector = new double[2 * order];
    for (int j = 0; j <= k; j++) {
      ComplexVectors.add(vector, x[2 * j], x[2 * j + 1], q[j]);
    }
    ComplexVectors.makeReal(vector, ComplexVectors.indexOfLargest(vector));
    return vector;
  }

  private Complex at(int row, int column) {
    return get(t[row], column);
  }

  private static Complex get(double[] vector, int index) {
    return Complex.ofCartesian(vector[2 * index], vector[2 * index + 1]);
  }

  private static void put(double[] vector, int index, Complex z) {
    vector[2 * index] = z.getReal();
    vector[2 * index + 1] = z.getImaginary();
  }
}
