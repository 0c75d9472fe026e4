package org.espalier.vm.library.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.espalier.vm.library.HigherOrderFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.library.common.Scalars;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Tree;

/** The system f(v) = o that an argument {@code (f,(start,o))} or {@code ((f,j),(start,o))} sets. */
final class Equations {
  /** The relative step at which a forward difference is most accurate. */
  private static final double STEP = Math.sqrt(Math.ulp(1.0));

  /** The loosest tolerance in the manual. It leaves room for an f that takes differences itself. */
  private static final double LOOSEST = 1e-5;

  private static final double CANCELLATION = 1e-10;

  private final Jacobian source;
  private final HigherOrderFunction.Caller caller;
  private final String bad;
  private final Tree f;
  private final Tree j;
  private final double[] start;
  private final double[] target;

  Equations(Tree argument, Jacobian source, HigherOrderFunction.Caller caller, String bad) {
    this.source = source;
    this.caller = caller;
    this.bad = bad;
    Tree code = BadArguments.pair(BadArguments.pair(argument, bad).head(), bad);
    f = source == Jacobian.BY_DIFFERENCES ? code : BadArguments.pair(code.head(), bad);
    j = source == Jacobian.BY_DIFFERENCES ? Tree.NIL : BadArguments.pair(code.tail(), bad);
    Tree vectors = BadArguments.pair(argument.tail(), bad);
    start = Scalars.REAL.vector(BadArguments.pair(vectors.head(), bad));
    target = Scalars.REAL.vector(BadArguments.pair(vectors.tail(), bad));
  }

  int inputs() {
    return start.length;
  }

  int outputs() {
    return target.length;
  }

  double[] start() {
    return start.clone();
  }

  /** f(v) - o. */
  double[] residual(double[] v) {
    double[] values = reals(caller.apply(f, Scalars.REAL.list(v)), outputs());
    Arrays.setAll(values, i -> values[i] - target[i]);
    return values;
  }

  double[][] jacobian(double[] v, double[] residual) {
    Tree point = Scalars.REAL.list(v);
    double[][] rows = new double[outputs()][];
    switch (source) {
      case WHOLE -> {
        List<Tree> given = Lists.items(caller.apply(j, point));
        BadArguments.require(given.size() == rows.length, bad);
        Arrays.setAll(rows, i -> reals(given.get(i), inputs()));
      }
      case BY_ROWS ->
          Arrays.setAll(
              rows, i -> reals(caller.apply(j, Tree.pair(Naturals.of(i), point)), inputs()));
      case BY_DIFFERENCES -> {
        double[][] columns = new double[inputs()][];
        Arrays.setAll(columns, k -> column(v, residual, k));
        return Scalars.REAL.transpose(columns);
      }
    }
    return rows;
  }

  /**
   * The start tells the scale of a variable. If a step on that scale is lost, a long one is tried.
   */
  private double[] column(double[] v, double[] residual, int k) {
    double scale = Math.max(Math.abs(v[k]), Math.min(1, Math.abs(start[k])));
    double[] axis = new double[v.length];
    axis[k] = 1;
    double[] column = slope(v, residual, axis, STEP * (scale == 0 ? 1 : scale));
    return Vectors.length(column) == 0
        ? slope(v, residual, axis, Math.max(scale, 1) / 100)
        : column;
  }

  /** The Jacobian as a function of a direction. Without code for it, no matrix is made. */
  UnaryOperator<double[]> derivative(double[] v, double[] residual) {
    if (source == Jacobian.BY_DIFFERENCES) {
      double step = STEP * (1 + Vectors.length(v));
      return direction -> slope(v, residual, direction, step);
    }
    double[][] rows = jacobian(v, residual);
    return direction ->
        Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, direction)).toArray();
  }

  private double[] slope(double[] v, double[] residual, double[] direction, double step) {
    double[] moved = residual(Vectors.plus(v, step, direction));
    Arrays.setAll(moved, i -> (moved[i] - residual[i]) / step);
    return moved;
  }

  /** Whether each residual is small beside what its equation began with, or what cancels in it. */
  boolean isSolvedBy(double[] v) {
    double[] residual = residual(v);
    double left = Vectors.length(residual);
    if (left == 0 || !Double.isFinite(left)) {
      return left == 0;
    }
    double[] first = residual(start);
    double[][] rows = jacobian(v, residual);
    for (int i = 0; i < rows.length; i++) {
      double terms = Math.abs(target[i]);
      for (int k = 0; k < v.length; k++) {
        terms += Math.abs(rows[i][k] * v[k]);
      }
      double scale = Math.min(1, Math.abs(first[i]) + Vectors.length(rows[i]));
      if (Math.abs(residual[i])
          > (Double.isFinite(terms) ? LOOSEST * scale + CANCELLATION * terms : 0)) {
        return false;
      }
    }
    return true;
  }

  private double[] reals(Tree list, int length) {
    BadArguments.require(Lists.count(list) == length, bad);
    return Lists.items(list).stream().mapToDouble(Reals::valueOf).toArray();
  }
}
