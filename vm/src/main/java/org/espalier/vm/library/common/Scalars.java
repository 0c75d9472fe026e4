package org.espalier.vm.library.common;

import java.util.List;
import org.espalier.vm.library.Reals;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/**
 * Lists as vectors, and lists of rows as matrices. In an array, a complex number takes two places:
 * its real part, then its imaginary part.
 */
public enum Scalars {
  REAL(1),
  COMPLEX(2);

  public static final String BAD_MATRIX = "bad matrix specification";

  private final int width;

  Scalars(int width) {
    this.width = width;
  }

  /** How many places of an array one number takes. */
  public int width() {
    return width;
  }

  public double[] vector(Tree list) {
    return numbers(list, Lists.length(list), "bad vector specification");
  }

  /** The rows of a matrix that is neither empty nor ragged. */
  public double[][] matrix(Tree list) {
    List<Tree> rows = Lists.items(BadArguments.pair(list, BAD_MATRIX));
    int columns = Lists.length(list.head());
    double[][] matrix = new double[rows.size()][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = row(rows.get(i), columns);
    }
    return matrix;
  }

  /** A row that must have this length. */
  public double[] row(Tree list, int length) {
    return numbers(list, length, BAD_MATRIX);
  }

  private double[] numbers(Tree list, int length, String message) {
    if (length == 0 || Lists.length(list) != length) {
      throw Raised.of(message);
    }
    double[] numbers = new double[length * width];
    int at = 0;
    for (Tree rest = list; !rest.isNil(); rest = rest.tail()) {
      Tree item = rest.head();
      if (!(this == REAL ? Reals.isReal(item) : Complexes.isComplex(item))) {
        throw Raised.of(message);
      }
      numbers[at++] = Complexes.real(item);
      if (this == COMPLEX) {
        numbers[at++] = Complexes.imaginary(item);
      }
    }
    return numbers;
  }

  public double[][] transpose(double[][] rows) {
    double[][] columns = new double[rows[0].length / width][rows.length * width];
    for (int i = 0; i < rows.length; i++) {
      for (int at = 0; at < rows[i].length; at++) {
        columns[at / width][i * width + at % width] = rows[i][at];
      }
    }
    return columns;
  }

  public Tree list(double[] vector) {
    Tree list = Tree.NIL;
    for (int i = vector.length - width; i >= 0; i -= width) {
      Tree item = this == REAL ? Reals.of(vector[i]) : Complexes.of(vector[i], vector[i + 1]);
      list = Tree.pair(item, list);
    }
    return list;
  }

  public Tree lists(double[][] rows) {
    Tree list = Tree.NIL;
    for (int i = rows.length - 1; i >= 0; i--) {
      list = Tree.pair(list(rows[i]), list);
    }
    return list;
  }
}
