package org.espalier.vm.library.nonlinear;

import org.espalier.vm.library.HigherOrderFunction;
import org.espalier.vm.library.common.Scalars;
import org.espalier.vm.tree.Tree;

/** The functions of {@code minpack}. They differ in how they come by the Jacobian. */
enum MinpackFunction implements HigherOrderFunction {
  HYBRD,
  HYBRJ,
  LMDER,
  LMDIF,
  LMSTR;

  @Override
  public Tree apply(Tree argument, Caller caller) {
    Jacobian jacobian =
        switch (this) {
          case HYBRD, LMDIF -> Jacobian.BY_DIFFERENCES;
          case HYBRJ, LMDER -> Jacobian.WHOLE;
          case LMSTR -> Jacobian.BY_ROWS;
        };
    Equations equations = new Equations(argument, jacobian, caller, "bad minpack specification");
    LeastSquares search = new LeastSquares(equations, false);
    boolean hasSettled = search.descend();
    boolean isFit = hasSettled && equations.outputs() > equations.inputs();
    return isFit || equations.isSolvedBy(search.best())
        ? Scalars.REAL.list(search.best())
        : Tree.NIL;
  }
}
