package org.espalier.vm.library.bes;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.library.common.Bessel;
import org.espalier.vm.library.common.Indices;
import org.espalier.vm.tree.Tree;

/** The functions of {@code bes}. Their names differ in case alone, so each spells its own. */
enum BesFunction implements LibraryFunction {
  J("J"),
  Y("Y"),
  I("I"),
  K("K"),
  SCALED_I("Isc"),
  SCALED_K("Ksc"),
  SPHERICAL_J("j"),
  SPHERICAL_Y("y"),
  SPHERICAL_I("isc"),
  SPHERICAL_K("ksc"),
  ZERO_OF_J0("zJ0"),
  ZERO_OF_J1("zJ1"),
  ZERO_OF_J("zJnu"),
  LOG_K("lnKnu");

  private static final String BAD = "bad bessel function call";

  private final String spelling;

  BesFunction(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String toString() {
    return spelling;
  }

  @Override
  public Tree apply(Tree x) {
    if (this == ZERO_OF_J0 || this == ZERO_OF_J1) {
      return Reals.of(Zeros.ofJ(this == ZERO_OF_J0 ? 0 : 1, Indices.natural(x, BAD)));
    }
    Tree order = BadArguments.pair(x, BAD).head();
    if (this == ZERO_OF_J) {
      return Reals.of(Zeros.ofJ(Reals.valueOf(order), Indices.natural(x.tail(), BAD)));
    }
    if (this == LOG_K || (Reals.isReal(order) && !isSpherical())) {
      return Reals.of(ofReal(Reals.valueOf(order), Reals.valueOf(x.tail())));
    }
    return Reals.of(ofNatural(Indices.natural(order, BAD), Reals.valueOf(x.tail())));
  }

  private boolean isSpherical() {
    return switch (this) {
      case SPHERICAL_J, SPHERICAL_Y, SPHERICAL_I, SPHERICAL_K -> true;
      default -> false;
    };
  }

  /** Whether the function has a value at zero, and at a natural order to the left of it too. */
  private boolean isRegular() {
    return switch (this) {
      case J, I, SCALED_I, SPHERICAL_J, SPHERICAL_I -> true;
      default -> false;
    };
  }

  private double ofNatural(long order, double x) {
    if (x < 0 && isRegular()) {
      return (order % 2 == 0 ? 1 : -1) * ofNatural(order, -x);
    }
    return ofReal((double) order, x);
  }

  private double ofReal(double order, double x) {
    if (x == 0 && order >= 0 && isRegular()) {
      return order == 0 ? 1 : 0;
    }
    if (!(x > 0) || (order < 0 && this != J && this != Y)) {
      return Double.NaN;
    }
    double sphere = Math.sqrt(Math.PI / 2) / Math.sqrt(x);
    return switch (this) {
      case J -> Bessel.j(x, order);
      case Y -> Bessel.y(x, order);
      case I -> Double.isInfinite(x) ? x : Math.exp(Bessel.logScaledI(x, order) + x);
      case K -> Math.exp(Bessel.logScaledK(x, order) - x);
      case SCALED_I -> Math.exp(Bessel.logScaledI(x, order));
      case SCALED_K -> Math.exp(Bessel.logScaledK(x, order));
      case LOG_K -> Bessel.logScaledK(x, order) - x;
      case SPHERICAL_J -> sphere * Bessel.j(x, order + 0.5);
      case SPHERICAL_Y -> sphere * Bessel.y(x, order + 0.5);
      case SPHERICAL_I -> Math.exp(Math.log(sphere) + Bessel.logScaledI(x, order + 0.5));
      case SPHERICAL_K -> Math.exp(Math.log(sphere) + Bessel.logScaledK(x, order + 0.5));
      case ZERO_OF_J0, ZERO_OF_J1, ZERO_OF_J -> throw new AssertionError(this);
    };
  }
}
