package org.espalier.vm.library.complex;

import org.apache.commons.numbers.complex.Complex;
import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.library.common.Complexes;
import org.espalier.vm.tree.Tree;

/** The functions of {@code complex}. Each takes a real number for a complex one. */
enum ComplexFunction implements LibraryFunction {
  CREATE,
  CREAL,
  CIMAG,
  CARG,
  CABS,
  CSIN,
  CCOS,
  CTAN,
  CEXP,
  CLOG,
  CONJ,
  CSQRT,
  CSINH,
  CCOSH,
  CTANH,
  CASINH,
  CACOSH,
  CATANH,
  CASIN,
  CACOS,
  CATAN,
  CPOW,
  ADD,
  SUB,
  MUL,
  DIV,
  VID,
  BUS;

  @Override
  public Tree apply(Tree x) {
    return switch (this) {
      case CREATE ->
          Complexes.of(Reals.valueOf(BadArguments.pair(x).head()), Reals.valueOf(x.tail()));
      case CREAL -> Reals.of(read(x).getReal());
      case CIMAG -> Reals.of(read(x).getImaginary());
      case CARG -> Reals.of(read(x).arg());
      case CABS -> Reals.of(read(x).abs());
      case CSIN -> write(read(x).sin());
      case CCOS -> write(read(x).cos());
      case CTAN -> write(read(x).tan());
      case CEXP -> write(read(x).exp());
      case CLOG -> write(read(x).log());
      case CONJ -> write(read(x).conj());
      case CSQRT -> write(read(x).sqrt());
      case CSINH -> write(read(x).sinh());
      case CCOSH -> write(read(x).cosh());
      case CTANH -> write(read(x).tanh());
      case CASINH -> write(read(x).asinh());
      case CACOSH -> write(read(x).acosh());
      case CATANH -> write(read(x).atanh());
      case CASIN -> write(read(x).asin());
      case CACOS -> write(read(x).acos());
      case CATAN -> write(read(x).atan());
      // C's definition. Complex.pow has rules of its own for a base of zero.
      case CPOW -> write(left(x).log().multiply(right(x)).exp());
      case ADD -> write(left(x).add(right(x)));
      case SUB -> write(left(x).subtract(right(x)));
      case MUL -> write(left(x).multiply(right(x)));
      case DIV -> write(quotient(left(x), right(x)));
      case VID -> write(quotient(right(x), left(x)));
      case BUS -> write(right(x).subtract(left(x)));
    };
  }

  /** Smith's method rounds as C compilers do; the library takes over where it could overflow. */
  private static Complex quotient(Complex x, Complex y) {
    if (!isModerate(x) || !isModerate(y)) {
      return x.divide(y);
    }
    double a = x.getReal();
    double b = x.getImaginary();
    double c = y.getReal();
    double d = y.getImaginary();
    if (Math.abs(c) < Math.abs(d)) {
      double ratio = c / d;
      double scale = c * ratio + d;
      return Complex.ofCartesian((a * ratio + b) / scale, (b * ratio - a) / scale);
    }
    double ratio = d / c;
    double scale = d * ratio + c;
    return Complex.ofCartesian((b * ratio + a) / scale, (b - a * ratio) / scale);
  }

  private static boolean isModerate(Complex z) {
    double size = Math.abs(z.getReal()) + Math.abs(z.getImaginary());
    return size > 1e-150 && size < 1e150;
  }

  private static Complex left(Tree x) {
    return read(BadArguments.pair(x).head());
  }

  private static Complex right(Tree x) {
    return read(BadArguments.pair(x).tail());
  }

  private static Complex read(Tree x) {
    return Complex.ofCartesian(Complexes.real(x), Complexes.imaginary(x));
  }

  private static Tree write(Complex z) {
    return Complexes.of(z.getReal(), z.getImaginary());
  }
}
