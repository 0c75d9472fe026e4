package org.espalier.vm.library.nonlinear;

import java.util.Arrays;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/**
 * Makes the residuals of a system least, with Hipparchus's version of MINPACK's Levenberg-Marquardt
 * method. Under the constraint, f is given the size of each variable.
 */
final class LeastSquares implements ValueAndJacobianFunction {
  private static final double TOLERANCE = 1e-15;

  private final Equations equations;
  private final boolean isConstrained;
  private double[] best;
  private double[] bestResidual;

  LeastSquares(Equations equations, boolean isConstrained) {
    this.equations = equations;
    this.isConstrained = isConstrained;
    best = equations.start();
    bestResidual = equations.residual(best);
  }

  /** The point with the least residuals so far. */
  double[] best() {
    return best;
  }

  /** Searches from the start, and tells whether that ended at a minimum. */
  boolean descend() {
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(TOLERANCE)
          .withParameterRelativeTolerance(TOLERANCE)
          .withOrthoTolerance(TOLERANCE)
          .optimize(
              new LeastSquaresBuilder()
                  .model(this)
                  .lazyEvaluation(true)
                  .start(equations.start())
                  .target(new double[equations.outputs()])
                  .maxIterations(Integer.MAX_VALUE)
                  .maxEvaluations(1000 + 100 * equations.inputs())
                  .build());
      return Double.isFinite(Vectors.length(bestResidual));
    } catch (MathIllegalStateException unsettled) {
      return false;
    }
  }

  private double[] admissible(double[] point) {
    return isConstrained ? Arrays.stream(point).map(Math::abs).toArray() : point.clone();
  }

  private double[] residual(double[] v) {
    if (Arrays.equals(v, best)) {
      return bestResidual;
    }
    double[] residual = equations.residual(v);
    if (Vectors.length(residual) < Vectors.length(bestResidual)) {
      best = v;
      bestResidual = residual;
    }
    return residual;
  }

  @Override
  public RealVector computeValue(double[] point) {
    // The method backs away from an infinite residual, but not from a NaN.
    return new ArrayRealVector(residual(admissible(point)))
        .mapToSelf(r -> Double.isNaN(r) ? Double.POSITIVE_INFINITY : r);
  }

  @Override
  public RealMatrix computeJacobian(double[] point) {
    double[] v = admissible(point);
    double[][] rows = equations.jacobian(v, residual(v));
    for (double[] row : rows) {
      Arrays.setAll(row, k -> v[k] == point[k] ? row[k] : -row[k]);
    }
    return new Array2DRowRealMatrix(rows, false);
  }

  @Override
  public Pair<RealVector, RealMatrix> value(RealVector point) {
    return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
  }
}
