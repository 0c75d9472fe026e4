package org.espalier.vm.library.umf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * An order of columns that keeps the factors sparse, whichever pivots are chosen; EJML has none.
 * Eliminating a column merges the rows that hold it, so this takes next the column whose merged row
 * looks shortest, by the approximate minimum degree rule.
 */
final class ColumnOrder {
  /** The columns of a row, or of rows that were merged. */
  private static final class Row {
    final int[] columns;
    boolean isMerged;

    /** How many of its columns the row made at step {@code countedAt} does not have. */
    int outside;

    int countedAt = -1;

    Row(int[] columns) {
      this.columns = columns;
    }
  }

  private final List<List<Row>> rowsOf = new ArrayList<>();
  private final int[] degrees;
  private final int[] seenAt;
  private final TreeSet<Long> waiting = new TreeSet<>();

  private ColumnOrder(DMatrixSparseCSC a) {
    int order = a.numCols;
    degrees = new int[order];
    seenAt = new int[order];
    Arrays.fill(seenAt, -1);
    // Full rows and columns would make all degrees alike. The columns come last.
    int full = 16 + (int) (10 * Math.sqrt(order));
    for (int k = 0; k < order; k++) {
      rowsOf.add(new ArrayList<>());
      degrees[k] = a.col_idx[k + 1] - a.col_idx[k] > full ? Integer.MAX_VALUE : 0;
    }
    DMatrixSparseCSC byRows = CommonOps_DSCC.transpose(a, null, null);
    for (int i = 0; i < order; i++) {
      Row row =
          new Row(
              Arrays.stream(byRows.nz_rows, byRows.col_idx[i], byRows.col_idx[i + 1])
                  .filter(k -> degrees[k] != Integer.MAX_VALUE)
                  .toArray());
      if (row.columns.length <= full) {
        for (int k : row.columns) {
          rowsOf.get(k).add(row);
          degrees[k] += row.columns.length - 1;
        }
      }
    }
    IntStream.range(0, order).forEach(k -> waiting.add(key(k)));
  }

  static int[] of(DMatrixSparseCSC a) {
    ColumnOrder search = new ColumnOrder(a);
    int[] columns = new int[a.numCols];
    Arrays.setAll(columns, search::eliminate);
    return columns;
  }

  private long key(int column) {
    return ((long) degrees[column] << Integer.SIZE) | column;
  }

  private int eliminate(int step) {
    long least = waiting.first();
    waiting.remove(least);
    int pivot = (int) least;
    Row merged = merge(pivot, step);
    for (int k : merged.columns) {
      for (Row row : rowsOf.get(k)) {
        row.outside = (row.countedAt == step ? row.outside : row.columns.length) - 1;
        row.countedAt = step;
      }
    }
    for (int k : merged.columns) {
      List<Row> rows = rowsOf.get(k);
      rows.removeIf(row -> row.isMerged || row.outside == 0);
      waiting.remove(key(k));
      degrees[k] = merged.columns.length - 1;
      for (Row row : rows) {
        degrees[k] += row.outside;
      }
      waiting.add(key(k));
      rows.add(merged);
    }
    return pivot;
  }

  private Row merge(int pivot, int step) {
    IntStream.Builder columns = IntStream.builder();
    seenAt[pivot] = step;
    for (Row row : rowsOf.set(pivot, List.of())) {
      row.isMerged = true;
      for (int k : row.columns) {
        if (seenAt[k] != step) {
          seenAt[k] = step;
          columns.add(k);
        }
      }
    }
    return new Row(columns.build().toArray());
  }
}
