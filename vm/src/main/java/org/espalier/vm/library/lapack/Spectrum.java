package org.espalier.vm.library.lapack;

/** Eigenvalues or singular values, each with its vector. */
public final class Spectrum {
  public final double[] values;
  public final double[][] vectors;

  Spectrum(double[] values, double[][] vectors) {
    this.values = values;
    this.vectors = vectors;
  }

  /**
   * The spectrum of a complex matrix, from that of the real {@link Matrix} that stands for it. That
   * has each value twice, for v and iv, so Gram-Schmidt keeps the vectors that are new.
   */
  Spectrum halved() {
    int count = values.length / 2;
    Spectrum half = new Spectrum(new double[count], new double[count][]);
    int kept = 0;
    for (int i = 0; kept < count; i++) {
      double[] vector = vectors[i];
      for (int k = 0; k < kept; k++) {
        ComplexVectors.removeComponent(vector, half.vectors[k]);
      }
      // While a direction is missing, the squares of what is left sum to 2 or more.
      double length = ComplexVectors.length(vector);
      if (length * length * values.length > 1) {
        ComplexVectors.multiply(vector, 1 / length, 0);
        half.values[kept] = values[i];
        half.vectors[kept++] = vector;
      }
    }
    return half;
  }
}
