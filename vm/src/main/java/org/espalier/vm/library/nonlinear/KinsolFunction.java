package org.espalier.vm.library.nonlinear;

import java.util.Arrays;
import org.espalier.vm.library.HigherOrderFunction;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.library.common.Scalars;
import org.espalier.vm.tree.Tree;

/**
 * The functions of {@code kinsol}. A name's first letter is {@code c} if no variable may be
 * negative, and its second is {@code j} if the Jacobian is given.
 */
enum KinsolFunction implements HigherOrderFunction {
  CD_DENSE,
  CD_GMRES,
  CD_BICGS,
  CD_TFQMR,
  UD_DENSE,
  UD_GMRES,
  UD_BICGS,
  UD_TFQMR,
  CJ_DENSE,
  CJ_GMRES,
  CJ_BICGS,
  CJ_TFQMR,
  UJ_DENSE,
  UJ_GMRES,
  UJ_BICGS,
  UJ_TFQMR;

  private static final String BAD = "bad kinsol specification";

  @Override
  public Tree apply(Tree argument, Caller caller) {
    boolean isConstrained = name().charAt(0) == 'C';
    boolean isDense = name().endsWith("DENSE");
    Jacobian given = isDense ? Jacobian.WHOLE : Jacobian.BY_ROWS;
    Equations equations =
        new Equations(
            argument, name().charAt(1) == 'J' ? given : Jacobian.BY_DIFFERENCES, caller, BAD);
    BadArguments.require(
        !isConstrained || Arrays.stream(equations.start()).allMatch(x -> x >= 0), "kinsol error");
    double[] root = isDense ? null : new NewtonKrylov(equations, isConstrained).root();
    if (root != null) {
      return Scalars.REAL.list(root);
    }
    LeastSquares search = new LeastSquares(equations, isConstrained);
    search.descend();
    return equations.isSolvedBy(search.best()) ? Scalars.REAL.list(search.best()) : Tree.NIL;
  }
}
