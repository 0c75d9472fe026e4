package org.espalier.vm.library.bes;

import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.espalier.vm.library.common.Bessel;

/** The zeros of J. Debye's phase is close to (n - 1/4) pi at the nth, at every order. */
final class Zeros {
  /** From this zero on, the phase alone places it to the last bit. */
  private static final long FAR = 1_000_000_000;

  private static final BrentSolver SOLVER = new BrentSolver(Math.ulp(0.5), 0, 0);

  private Zeros() {}

  static double ofJ(double order, long index) {
    if (!(order >= 0 && order <= Bessel.GREATEST_ORDER)) {
      return Double.NaN;
    }
    if (index == 0) {
      return 0;
    }
    double turns = (double) index - 0.25;
    if (index >= FAR) {
      return wherePhaseIs(order, turns * Math.PI);
    }
    return SOLVER.findRoot(
        x -> Bessel.j(x, order),
        wherePhaseIs(order, (turns - 0.25) * Math.PI),
        wherePhaseIs(order, (turns + 0.25) * Math.PI));
  }

  private static double wherePhaseIs(double order, double phase) {
    return SOLVER.findRoot(
        x ->
            Math.sqrt((x - order) * (x + order))
                - order * Math.atan2(Math.sqrt((x - order) * (x + order)), order)
                - phase,
        order,
        2 * (phase + order));
  }
}
