package org.espalier.vm.library.mpfr;

import static org.espalier.vm.library.mpfr.Dyadic.ONE;

/**
 * The special functions, away from their poles, with a small relative error. They are series, as
 * Apfloat takes up to seconds for each.
 */
final class Special extends Gamma {

  Special(int bits) {
    super(bits);
  }

  Dyadic erf(Dyadic x) {
    Dyadic square = x.times(x);
    if (square.toDouble() > bits) {
      return Dyadic.of(x.signum());
    }
    Dyadic sum = series(n -> square.shifted(1), n -> Dyadic.of(2 * n + 1));
    return multiply(gaussian(x), multiply(x.shifted(1), sum));
  }

  Dyadic erfc(Dyadic x) {
    Dyadic square = x.times(x);
    if (x.signum() < 0) {
      return subtract(ONE, erf(x));
    }
    if (square.toDouble() <= bits) {
      return subtract(ONE, new Special(bits + 2 * (int) square.toDouble()).erf(x));
    }
    return multiply(
        gaussian(x), divide(series(n -> Dyadic.of(1 - 2 * n), n -> square.shifted(1)), x));
  }

  private Dyadic gaussian(Dyadic x) {
    return divide(exp(x.times(x).negated()), sqrt(pi()));
  }

  Dyadic eint(Dyadic x) {
    if (Math.abs(x.toDouble()) > bits) {
      return divide(multiply(exp(x), series(Dyadic::of, n -> x)), x);
    }
    // The terms cancel for a negative x, and so do the parts near the function's zero.
    Special wide = new Special(2 * bits + 3 * (int) Math.max(0, -x.toDouble()));
    return add(MathConstant.EULER.to(wide.bits), wide.eintLessEuler(x));
  }

  /** Far to the left the exponential integral vanishes, which leaves Euler's constant. */
  Dyadic euler() {
    return cut(new Special(3 * bits).eintLessEuler(Dyadic.of(-bits)).negated());
  }

  private Dyadic eintLessEuler(Dyadic x) {
    Dyadic sum = series(n -> x.times(Dyadic.of(n)), n -> Dyadic.of((n + 1) * (n + 1)));
    return add(log(x.abs()), multiply(x, sum));
  }

  /** Ramanujan's pi/8 log(2 + sqrt 3) + 3/8 sum of 1 / ((2n+1)^2 C(2n,n)). */
  Dyadic catalan() {
    Dyadic sum =
        series(n -> Dyadic.of(n * (2 * n - 1)), n -> Dyadic.of(2 * (2 * n + 1) * (2 * n + 1)));
    return add(multiply(pi(), acosh(Dyadic.TWO)), sum.times(Dyadic.of(3))).shifted(-3);
  }
}
