package org.espalier.vm.library.mpfr;

import static org.espalier.vm.library.mpfr.Dyadic.ONE;
import static org.espalier.vm.library.mpfr.Dyadic.TWO;

import java.math.RoundingMode;
import java.util.function.LongFunction;
import org.espalier.vm.tree.Raised;

/**
 * The elementary functions, inside their domains, with a small relative error. They come down to
 * three Taylor series, since Apfloat takes milliseconds for each even at the usual 160 bits.
 */
class Elementary extends Working {
  /** An exponential of 2^32 or more is out of range. */
  static final int OVERFLOWING_TOP = 32;

  /** A series starts once its argument is below 2^-reduction. */
  private final int reduction;

  Elementary(int bits) {
    super(bits);
    reduction = (int) Math.sqrt(bits) / 2;
  }

  final Dyadic pi() {
    return MathConstant.PI.to(bits);
  }

  final Dyadic exp(Dyadic x) {
    if (x.top() > OVERFLOWING_TOP) {
      return ONE.shifted((long) x.signum() << OVERFLOWING_TOP);
    }
    long twos = Math.round(x.toDouble() / Math.log(2));
    Dyadic rest = twos == 0 ? x : subtract(x, logOfPowerOfTwo(twos));
    return add(expm1(rest), ONE).shifted(twos);
  }

  /** expm1(2x) = expm1(x) (expm1(x) + 2). */
  final Dyadic expm1(Dyadic x) {
    if (x.top() > 0) {
      return subtract(exp(x), ONE);
    }
    long halvings = Math.max(0, x.top() + reduction);
    Dyadic small = x.shifted(-halvings);
    Dyadic sum = multiply(small, series(n -> small, n -> Dyadic.of(n + 1)));
    for (long i = 0; i < halvings; i++) {
      sum = multiply(sum, add(sum, TWO));
    }
    return sum;
  }

  final Dyadic log(Dyadic x) {
    long twos = x.times(Dyadic.of(3)).top() - 2;
    Dyadic nearOne = x.shifted(-twos);
    Dyadic rest = arcTangent(divide(subtract(nearOne, ONE), add(nearOne, ONE)), true).shifted(1);
    return twos == 0 ? rest : add(logOfPowerOfTwo(twos), rest);
  }

  final Dyadic log1p(Dyadic x) {
    return x.top() > -2 ? log(add(x, ONE)) : arcTangent(divide(x, add(x, TWO)), true).shifted(1);
  }

  private Dyadic logOfPowerOfTwo(long twos) {
    return MathConstant.LOG2.to(bits + OVERFLOWING_TOP).times(Dyadic.of(twos));
  }

  /** x^y, where x is positive or y is an integer. */
  final Dyadic pow(Dyadic x, Dyadic y) {
    if (y.isInteger() && y.top() < Long.SIZE) {
      Dyadic power = new Working(bits + Long.SIZE).power(x, y.abs().inUnits(0).longValue());
      return y.signum() < 0 ? divide(ONE, power) : power;
    }
    return exp(multiply(y, log(x.abs()))).negatedIf(x.signum() < 0 && y.isOdd());
  }

  /** The sine of x plus so many right angles. */
  final Dyadic sin(Dyadic x, int rightAngles) {
    if (x.top() > Rounding.ELEMENTARY_LIMIT) {
      throw Raised.of("mpfr overflow");
    }
    int lost = (int) Math.max(0, x.top());
    for (int spare = Long.SIZE; ; spare *= 2) {
      Working wide = new Working(bits + lost + spare);
      Dyadic right = MathConstant.PI.to(wide.bits).shifted(-1);
      Dyadic turns = wide.divide(x, right).roundedTo(0, RoundingMode.HALF_EVEN);
      Dyadic rest = subtract(x, turns.times(right));
      if (turns.signum() == 0 || rest.top() > -spare) {
        int quadrant = turns.inUnits(0).intValue() + rightAngles;
        Dyadic sine = smallSine(rest);
        return ((quadrant & 1) == 0 ? sine : cosineFrom(sine)).negatedIf((quadrant & 2) != 0);
      }
    }
  }

  /** sin 3x = sin x (3 - 4 sin^2 x). */
  private Dyadic smallSine(Dyadic x) {
    Dyadic three = Dyadic.of(3);
    long triplings = Math.max(0, x.top() + reduction) / 2;
    Dyadic small = divide(x, power(three, triplings));
    Dyadic square = multiply(small, small);
    Dyadic sum = multiply(small, series(n -> square, n -> Dyadic.of(-2 * n * (2 * n + 1))));
    for (long i = 0; i < triplings; i++) {
      sum = multiply(sum, subtract(three, multiply(sum, sum).shifted(2)));
    }
    return sum;
  }

  private Dyadic cosineFrom(Dyadic sine) {
    return sqrt(multiply(subtract(ONE, sine), add(ONE, sine)));
  }

  /** atan x, or atanh x for a small x: atan x = 2 atan(x / (1 + sqrt(1 + x^2))). */
  final Dyadic arcTangent(Dyadic x, boolean hyperbolic) {
    Dyadic square = multiply(x, x).negatedIf(!hyperbolic);
    if (x.top() > -reduction / 2) {
      return arcTangent(divide(x, add(ONE, sqrt(subtract(ONE, square)))), hyperbolic).shifted(1);
    }
    return multiply(x, series(n -> square.times(Dyadic.of(2 * n - 1)), n -> Dyadic.of(2 * n + 1)));
  }

  /** 1 + t1 + t2 + ..., where each term is the one before, times above(n), over below(n). */
  final Dyadic series(LongFunction<Dyadic> above, LongFunction<Dyadic> below) {
    Dyadic sum = ONE;
    Dyadic term = ONE;
    for (long n = 1; term.signum() != 0 && term.top() > sum.top() - bits; n++) {
      term = divide(multiply(term, above.apply(n)), below.apply(n));
      sum = add(sum, term);
    }
    return sum;
  }

  /** The angle of the point (x,y), which is not the origin. */
  final Dyadic atan2(Dyadic y, Dyadic x) {
    if (x.signum() == 0) {
      return pi().shifted(-1).negatedIf(y.signum() < 0);
    }
    Dyadic angle = arcTangent(divide(y, x), false);
    return x.signum() > 0 ? angle : add(angle, pi().negatedIf(y.signum() < 0));
  }

  final Dyadic asin(Dyadic x) {
    return atan2(x, cosineFrom(x));
  }

  final Dyadic acos(Dyadic x) {
    return atan2(cosineFrom(x), x);
  }

  final Dyadic sinh(Dyadic x) {
    Dyadic u = expm1(x.abs());
    return add(u, divide(u, add(u, ONE))).shifted(-1).negatedIf(x.signum() < 0);
  }

  final Dyadic cosh(Dyadic x) {
    Dyadic e = exp(x);
    return add(e, divide(ONE, e)).shifted(-1);
  }

  final Dyadic tanh(Dyadic x) {
    Dyadic u = expm1(x.shifted(1));
    return divide(u, add(u, TWO));
  }

  final Dyadic asinh(Dyadic x) {
    Dyadic square = multiply(x, x);
    Dyadic excess = divide(square, add(ONE, sqrt(add(ONE, square))));
    return log1p(add(x.abs(), excess)).negatedIf(x.signum() < 0);
  }

  final Dyadic acosh(Dyadic x) {
    Dyadic t = subtract(x, ONE);
    return log1p(add(t, sqrt(multiply(t, add(t, TWO)))));
  }

  final Dyadic atanh(Dyadic x) {
    Dyadic ratio = divide(x.abs().shifted(1), subtract(ONE, x.abs()));
    return log1p(ratio).shifted(-1).negatedIf(x.signum() < 0);
  }
}
