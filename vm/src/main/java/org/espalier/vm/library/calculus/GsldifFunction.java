package org.espalier.vm.library.calculus;

import java.util.function.DoubleUnaryOperator;
import org.espalier.vm.library.HigherOrderFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.tree.Tree;

/** The functions of {@code gsldif}. Those that begin with {@code t} are given their first step. */
enum GsldifFunction implements HigherOrderFunction {
  BACKWARD,
  CENTRAL,
  FORWARD,
  T_BACKWARD,
  T_CENTRAL,
  T_FORWARD;

  private static final String BAD = "bad derivative specification";
  private static final double USUAL_STEP = 1e-8;

  @Override
  public Tree apply(Tree argument, Caller caller) {
    Tree left = BadArguments.pair(BadArguments.pair(argument, BAD).head(), BAD);
    boolean hasStep = name().startsWith("T_");
    Tree code = hasStep ? BadArguments.pair(left.head(), BAD) : left;
    double step = hasStep ? Reals.valueOf(BadArguments.pair(left.tail(), BAD)) : USUAL_STEP;
    double x = Reals.valueOf(BadArguments.pair(argument.tail(), BAD));
    DoubleUnaryOperator f = at -> Reals.valueOf(caller.apply(code, Reals.of(at)));
    return Reals.of(
        switch (this) {
          case CENTRAL, T_CENTRAL -> Stencil.CENTRAL.derivative(f, x, step);
          case FORWARD, T_FORWARD -> Stencil.ONE_SIDED.derivative(f, x, step);
          case BACKWARD, T_BACKWARD -> Stencil.ONE_SIDED.derivative(f, x, -step);
        });
  }
}
