package org.espalier.vm.library.umf;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.linsol.lu.LinearSolverLu_DSCC;

/** A square real system A x = b. It is scaled, ordered, factored by EJML, and then refined. */
final class SparseSystem {
  /** In a scaled matrix, a pivot this small is a zero that was rounded. */
  private static final double LEAST_PIVOT = 2 * Math.ulp(1.0);

  private static final int REFINEMENTS = 2;

  private final int order;
  private final double[] b;
  private final DMatrixSparseTriplet entries;

  SparseSystem(double[] b) {
    this.b = b;
    order = b.length;
    entries = new DMatrixSparseTriplet(order, order, order);
  }

  /** Entries in the same place add up. */
  void add(int row, int column, double value) {
    if (value != 0) {
      entries.addItem(row, column, value);
    }
  }

  /** A complex entry is the block that acts in the same way on real and imaginary parts. */
  void add(int row, int column, double real, double imaginary) {
    add(2 * row, 2 * column, real);
    add(2 * row, 2 * column + 1, -imaginary);
    add(2 * row + 1, 2 * column, imaginary);
    add(2 * row + 1, 2 * column + 1, real);
  }

  /** The solution, or an empty array if the matrix is singular. */
  double[] solution() {
    DMatrixSparseCSC given = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    CommonOps_DSCC.duplicatesAdd(given, null);
    int[] columns = ColumnOrder.of(given);
    DMatrixSparseCSC a = new DMatrixSparseCSC(order, order, given.nz_length);
    CommonOps_DSCC.permute(null, given, columns, a);
    double[] rowScales = scaleRows(a);
    double[] columnScales = scaleColumns(a);
    LuUpLooking_DSCC factors = new LuUpLooking_DSCC(null);
    LinearSolverLu_DSCC solver = new LinearSolverLu_DSCC(factors);
    if (!solver.setA(a) || hasNoInverse(factors.getU())) {
      return new double[0];
    }
    DMatrixRMaj y = new DMatrixRMaj(order, 1);
    DMatrixRMaj rest = new DMatrixRMaj(order, 1);
    DMatrixRMaj correction = new DMatrixRMaj(order, 1);
    for (int pass = 0; pass <= REFINEMENTS; pass++) {
      CommonOps_DSCC.mult(a, y, rest);
      Arrays.setAll(rest.data, i -> b[i] * rowScales[i] - rest.data[i]);
      solver.solve(rest, correction);
      Arrays.setAll(y.data, i -> y.data[i] + correction.data[i]);
    }
    double[] x = new double[order];
    for (int k = 0; k < order; k++) {
      x[columns[k]] = y.data[k] * columnScales[k];
    }
    return x;
  }

  /** The pivot is the last entry in its column. */
  private boolean hasNoInverse(DMatrixSparseCSC upper) {
    return IntStream.rangeClosed(1, order)
        .anyMatch(k -> !(Math.abs(upper.nz_values[upper.col_idx[k] - 1]) > LEAST_PIVOT));
  }

  /** Scaling by sums keeps a full row from giving an early pivot, which would fill the rest. */
  private double[] scaleRows(DMatrixSparseCSC a) {
    double[] scales = new double[order];
    for (int at = 0; at < a.nz_length; at++) {
      scales[a.nz_rows[at]] += Math.abs(a.nz_values[at]);
    }
    Arrays.setAll(scales, i -> roughInverse(scales[i]));
    CommonOps_DSCC.multRows(scales, 0, a);
    return scales;
  }

  private double[] scaleColumns(DMatrixSparseCSC a) {
    double[] scales = new double[order];
    Arrays.setAll(
        scales,
        k ->
            roughInverse(
                Arrays.stream(a.nz_values, a.col_idx[k], a.col_idx[k + 1])
                    .map(Math::abs)
                    .max()
                    .orElse(1)));
    CommonOps_DSCC.multColumns(a, scales, 0);
    return scales;
  }

  /** A power of two, so that scaling rounds nothing. */
  private static double roughInverse(double size) {
    return Math.scalb(1.0, -Math.getExponent(size));
  }
}
