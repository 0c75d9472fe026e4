package org.espalier.vm.library.harminv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.espalier.vm.library.lapack.Schur;
import org.espalier.vm.library.lapack.Spectrum;
import org.espalier.vm.tree.Raised;

/**
 * Mandelshtam and Taylor's filter diagonalization. If c(t) is a sum of terms d u^t, then each u
 * solves U(1) B = u U(0) B in a basis of points on the unit circle near the band.
 */
final class Inversion {
  /** A direction in which U(0) is smaller than this share of its greatest size is noise. */
  private static final double NOISE = 1e-5;

  /** The term {@code amplitude exp(-(2 pi i frequency + decay) t)}. */
  record Mode(Complex amplitude, double frequency, double decay, double error) {}

  @SuppressWarnings("ArrayRecordComponent") // Pairs are never compared.
  private record Eigenpair(Complex value, Complex[] vector) {}

  private final Signal signal;
  private final Complex[] basis;

  /** The solutions u, each with its B, scaled so that B U(0) B = 1. */
  private final List<Eigenpair> solutions = new ArrayList<>();

  private Inversion(Signal signal, Complex[] basis) {
    this.signal = signal;
    this.basis = basis;
    List<Eigenpair> axes = eigenpairs(signal.matrix(0, basis, basis));
    double greatest = axes.stream().mapToDouble(axis -> axis.value.abs()).max().orElse(0);
    Complex[][] frame =
        axes.stream()
            .filter(axis -> axis.value.abs() > NOISE * greatest)
            .map(axis -> over(axis.vector, axis.value.sqrt()))
            .toArray(Complex[][]::new);
    Complex[][] shift = signal.matrix(1, basis, basis);
    Complex[][] reduced = new Complex[frame.length][];
    Arrays.setAll(reduced, i -> times(frame, times(shift, frame[i])));
    Complex[][] back = new Complex[basis.length][];
    Arrays.setAll(back, j -> Arrays.stream(frame).map(row -> row[j]).toArray(Complex[]::new));
    for (Eigenpair pair : eigenpairs(reduced)) {
      if (pair.value.abs() > 0) {
        solutions.add(new Eigenpair(pair.value, times(back, pair.vector)));
      }
    }
  }

  /** The modes by rising frequency. The signal holds real and imaginary parts in turn. */
  static List<Mode> modes(double[] parts, double low, double high, int size) {
    double scale = Arrays.stream(parts).map(Math::abs).max().orElse(0);
    Signal signal = new Signal(over(complexes(parts), Complex.ofCartesian(scale, 0)));
    if (scale == 0 || signal.span < 1) {
      return List.of();
    }
    Complex[] grid = new Complex[size];
    Arrays.setAll(grid, j -> Complex.ofCis(2 * Math.PI * (low + j * (high - low) / (size - 1))));
    // The frequencies found are a better basis, until no more of them drop out as noise.
    Inversion inversion = new Inversion(signal, grid);
    do {
      inversion = inversion.refined();
    } while (inversion.solutions.size() < inversion.basis.length);
    return inversion.modes(scale);
  }

  private Inversion refined() {
    return new Inversion(
        signal, solutions.stream().map(u -> Complex.ofCis(-u.value.arg())).toArray(Complex[]::new));
  }

  private List<Mode> modes(double scale) {
    Complex[][] twoSteps = signal.matrix(2, basis, basis);
    List<Mode> modes = new ArrayList<>();
    for (Eigenpair solution : solutions) {
      Complex u = solution.value;
      Complex logarithm = u.log();
      // Two steps of the signal should give u^2.
      Complex square = dot(solution.vector, times(twoSteps, solution.vector));
      double error = square.divide(u.multiply(u)).log().abs() / 2 / logarithm.abs();
      double frequency = -logarithm.getImaginary() / (2 * Math.PI);
      modes.add(
          new Mode(amplitude(solution).multiply(scale), frequency, -logarithm.getReal(), error));
    }
    modes.sort(Comparator.comparingDouble(Mode::frequency));
    return modes;
  }

  /** It is averaged over the span, unless the mode changes so fast that this would raise noise. */
  private Complex amplitude(Eigenpair solution) {
    Complex root;
    if (Math.abs(Math.log(solution.value.abs())) * signal.span < -Math.log(NOISE)) {
      Complex[] inverse = {Complex.ONE.divide(solution.value)};
      root = dot(solution.vector, signal.matrix(0, inverse, basis)[0]).divide(signal.span);
    } else {
      Complex[] starts = new Complex[basis.length];
      Arrays.setAll(starts, j -> signal.transform(basis[j], 0, signal.span));
      root = dot(solution.vector, starts);
    }
    return root.multiply(root);
  }

  /** Of a symmetric matrix. Each vector's product with itself, with no conjugate taken, is 1. */
  private static List<Eigenpair> eigenpairs(Complex[][] matrix) {
    double[][] rows = new double[matrix.length][2 * matrix.length];
    for (int i = 0; i < rows.length; i++) {
      Complex[] row = matrix[i];
      Arrays.setAll(rows[i], at -> at % 2 == 0 ? row[at / 2].real() : row[at / 2].imag());
    }
    boolean isFinite = Arrays.stream(matrix).flatMap(Arrays::stream).allMatch(Complex::isFinite);
    Spectrum spectrum = isFinite ? Schur.eigen(rows) : null;
    if (spectrum == null) {
      throw Raised.of("harminv error");
    }
    Complex[] values = complexes(spectrum.values);
    List<Eigenpair> pairs = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      Complex[] vector = complexes(spectrum.vectors[k]);
      pairs.add(new Eigenpair(values[k], over(vector, dot(vector, vector).sqrt())));
    }
    return pairs;
  }

  private static Complex[] complexes(double[] parts) {
    Complex[] numbers = new Complex[parts.length / 2];
    Arrays.setAll(numbers, i -> Complex.ofCartesian(parts[2 * i], parts[2 * i + 1]));
    return numbers;
  }

  private static Complex dot(Complex[] u, Complex[] v) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < u.length; i++) {
      real += u[i].real() * v[i].real() - u[i].imag() * v[i].imag();
      imaginary += u[i].real() * v[i].imag() + u[i].imag() * v[i].real();
    }
    return Complex.ofCartesian(real, imaginary);
  }

  private static Complex[] times(Complex[][] matrix, Complex[] vector) {
    return Arrays.stream(matrix).map(row -> dot(row, vector)).toArray(Complex[]::new);
  }

  private static Complex[] over(Complex[] vector, Complex divisor) {
    return Arrays.stream(vector).map(entry -> entry.divide(divisor)).toArray(Complex[]::new);
  }
}
