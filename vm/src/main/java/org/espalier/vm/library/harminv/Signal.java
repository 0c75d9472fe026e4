package org.espalier.vm.library.harminv;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * A signal c as the matrices of filter diagonalization. For points a and b, the entry of U(p) is
 * the sum of a^j b^k c(j+k+p) over all j and k below the span, which is under half the length.
 */
final class Signal {
  /** Points that drift apart by less than this over the span cancel in the closed form. */
  private static final double CLOSE = 0.05;

  private final Complex[] samples;
  final int span;

  Signal(Complex[] samples) {
    this.samples = samples;
    span = samples.length / 2 - 1;
  }

  /** The sum of a^j c(from+j) over so many j. */
  Complex transform(Complex a, int from, int count) {
    Complex sum = Complex.ZERO;
    for (int j = count - 1; j >= 0; j--) {
      sum = sum.multiply(a).add(samples[from + j]);
    }
    return sum;
  }

  Complex[][] matrix(int p, Complex[] rows, Complex[] columns) {
    List<Point> right = Arrays.stream(columns).map(b -> point(b, p)).toList();
    return Arrays.stream(rows)
        .map(a -> point(a, p))
        .map(a -> right.stream().map(b -> entry(a, b, p)).toArray(Complex[]::new))
        .toArray(Complex[][]::new);
  }

  /** A point with the three numbers that the closed form needs of it. */
  private record Point(Complex z, Complex power, Complex early, Complex late) {}

  private Point point(Complex z, int p) {
    return new Point(
        z,
        z.pow(span),
        z.multiply(transform(z, p, span)),
        z.multiply(transform(z, p + span, span - 1)));
  }

  private Complex entry(Point a, Point b, int p) {
    Complex gap = a.z.subtract(b.z);
    if (gap.abs() * span > CLOSE) {
      Complex late = a.power.multiply(b.late).subtract(b.power.multiply(a.late));
      return a.early.subtract(b.early).add(late).divide(gap);
    }
    // The sum over j slides down the signal, while Horner's rule takes the sum over k.
    Complex window = transform(a.z, p + span - 1, span);
    Complex sum = window;
    for (int k = span - 2; k >= 0; k--) {
      Complex leaving = a.power.multiply(samples[p + k + span]);
      window = window.multiply(a.z).add(samples[p + k]).subtract(leaving);
      sum = sum.multiply(b.z).add(window);
    }
    return sum;
  }
}
