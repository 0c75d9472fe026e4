package org.espalier.vm.library.math;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The functions of {@code math}. */
enum MathFunction implements LibraryFunction {
  ISLESSEQUAL,
  ISNAN,
  ISINFINITE,
  ISZERO,
  ISUBNORMAL,
  ISNORMAL,
  STRTOD,
  ASPRINTF,
  SIN,
  COS,
  TAN,
  EXP,
  LOG,
  SQRT,
  CBRT,
  ASIN,
  ACOS,
  ATAN,
  EXPM1,
  LOG1P,
  SINH,
  COSH,
  TANH,
  FABS,
  ASINH,
  ACOSH,
  ATANH,
  CEIL,
  TRUNC,
  ROUND,
  FLOOR,
  ADD,
  POW,
  HYPOT,
  ATAN2,
  MUL,
  DIV,
  REMAINDER,
  NEXTAFTER,
  SUB,
  VID,
  BUS;

  @Override
  public Tree apply(Tree x) {
    return switch (this) {
      case ISLESSEQUAL -> Tree.of(left(x) <= right(x));
      case ISNAN, ISINFINITE, ISZERO, ISUBNORMAL, ISNORMAL ->
          Tree.of(this == classOf(Math.abs(Reals.valueOf(x))));
      case STRTOD -> Reals.of(Strtod.parse(BadArguments.text(x)));
      case ASPRINTF -> {
        double value = right(x);
        yield Text.of(Printf.format(BadArguments.text(x.head()), value));
      }
      case FABS -> Reals.of(Math.copySign(Reals.valueOf(x), 1));
      case ADD, POW, HYPOT, ATAN2, MUL, DIV, REMAINDER, NEXTAFTER, SUB, VID, BUS -> {
        double a = left(x);
        double b = right(x);
        yield result(binary(a, b), a, b);
      }
      default -> {
        double a = Reals.valueOf(x);
        yield result(unary(a), a, a);
      }
    };
  }

  private static double left(Tree x) {
    return Reals.valueOf(BadArguments.pair(x).head());
  }

  private static double right(Tree x) {
    return Reals.valueOf(BadArguments.pair(x).tail());
  }

  private static MathFunction classOf(double size) {
    if (size < Double.MIN_NORMAL) {
      return size == 0 ? ISZERO : ISUBNORMAL;
    }
    return Double.isFinite(size) ? ISNORMAL : Double.isNaN(size) ? ISNAN : ISINFINITE;
  }

  /** Java leaves a NaN's bits open, so they are chosen here, the same on every processor. */
  private Tree result(double value, double a, double b) {
    if (!Double.isNaN(value)) {
      return Reals.of(value);
    }
    double invalid = this == ASIN || this == ACOS ? Double.NaN : BadArguments.INVALID;
    return Reals.of(Double.isNaN(b) ? b : Double.isNaN(a) ? a : invalid);
  }

  private double unary(double x) {
    return switch (this) {
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case SQRT -> Math.sqrt(x);
      case CBRT -> Math.cbrt(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case EXPM1 -> Math.expm1(x);
      case LOG1P -> Math.log1p(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case ASINH -> Libm.asinh(x);
      case ACOSH -> Libm.acosh(x);
      case ATANH -> Libm.atanh(x);
      case CEIL -> Math.ceil(x);
      case TRUNC -> Libm.trunc(x);
      case ROUND -> Libm.round(x);
      case FLOOR -> Math.floor(x);
      default -> throw new AssertionError(this);
    };
  }

  private double binary(double x, double y) {
    return switch (this) {
      case ADD -> x + y;
      case SUB -> x - y;
      case BUS -> y - x;
      case MUL -> x * y;
      case DIV -> x / y;
      case VID -> y / x;
      case POW -> Libm.pow(x, y);
      case HYPOT -> Math.hypot(x, y);
      case ATAN2 -> Math.atan2(x, y);
      case REMAINDER -> Math.IEEEremainder(x, y);
      case NEXTAFTER -> Math.nextAfter(x, y);
      default -> throw new AssertionError(this);
    };
  }
}
