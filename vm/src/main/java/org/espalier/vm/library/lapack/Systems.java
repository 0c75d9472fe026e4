package org.espalier.vm.library.lapack;

import org.espalier.vm.library.common.Scalars;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/** Linear systems and least-squares problems. */
final class Systems {
  private Systems() {}

  /** {@code (A,b)} gives the x with Ax = b, or nil if A is singular. */
  static Tree solve(Scalars scalars, Tree problem) {
    if (rowsOf(problem) == 0) {
      throw Raised.of(Scalars.BAD_MATRIX);
    }
    Matrix a = matrix(scalars, problem.head());
    if (a.rows != a.columns) {
      throw Raised.of(Scalars.BAD_MATRIX);
    }
    return scalars.list(Drivers.gesvx(a, vector(scalars, problem.tail())));
  }

  /** {@code (A,b)} gives the shortest x that minimises |b - Ax|. */
  static Tree leastSquares(Scalars scalars, Tree problem) {
    require(rowsOf(problem) > 0);
    Matrix a = matrix(scalars, problem.head());
    return scalars.list(Drivers.gelsd(a, vector(scalars, problem.tail())));
  }

  /** {@code ((A,c),(B,d))} gives the x that minimises |Ax - c| where Bx = d. */
  static Tree constrainedLeastSquares(Scalars scalars, Tree problem) {
    require(!problem.isNil());
    Tree goal = problem.head();
    Tree constraint = problem.tail();
    int m = rowsOf(goal);
    int p = rowsOf(constraint);
    int n = columnsOf(goal.head());
    require(m > 0 && p > 0 && n == columnsOf(constraint.head()) && p <= n && n <= m + p);
    return scalars.list(
        Drivers.gglse(
            matrix(scalars, goal.head()),
            vector(scalars, goal.tail()),
            matrix(scalars, constraint.head()),
            vector(scalars, constraint.tail())));
  }

  /** {@code ((A,B),d)} gives the {@code (x,y)} with Ax + By = d that minimises |y|. */
  static Tree linearModel(Scalars scalars, Tree problem) {
    require(!problem.isNil() && !problem.head().isNil());
    Tree a = problem.head().head();
    Tree b = problem.head().tail();
    int n = Lists.length(problem.tail());
    int m = columnsOf(a);
    int p = columnsOf(b);
    require(Lists.length(a) == n && Lists.length(b) == n && m > 0 && p > 0 && m <= n && n <= m + p);
    double[][] xy =
        Drivers.ggglm(matrix(scalars, a), matrix(scalars, b), vector(scalars, problem.tail()));
    return Tree.pair(scalars.list(xy[0]), scalars.list(xy[1]));
  }

  static void require(boolean valid) {
    if (!valid) {
      throw Raised.of("bad lapack specification");
    }
  }

  /** The number of equations in a pair of a matrix and a vector, which must agree on it. */
  private static int rowsOf(Tree system) {
    require(!system.isNil() && Lists.length(system.head()) == Lists.length(system.tail()));
    return Lists.length(system.tail());
  }

  private static int columnsOf(Tree rows) {
    return rows.isNil() ? 0 : Lists.length(rows.head());
  }

  private static Matrix matrix(Scalars scalars, Tree rows) {
    return new Matrix(scalars, scalars.matrix(rows));
  }

  private static double[] vector(Scalars scalars, Tree list) {
    return Drivers.finite(scalars.vector(list));
  }
}
