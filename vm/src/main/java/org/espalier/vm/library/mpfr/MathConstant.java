package org.espalier.vm.library.mpfr;

import java.util.function.Function;
import org.apfloat.ApfloatMath;

/** The mathematical constants. Each is kept to the greatest precision that was asked for. */
final class MathConstant {
  static final MathConstant PI = new MathConstant(MathConstant::pi);
  static final MathConstant LOG2 =
      new MathConstant(f -> f.arcTangent(f.divide(Dyadic.ONE, Dyadic.of(3)), true).shifted(1));
  static final MathConstant EULER = new MathConstant(Special::euler);
  static final MathConstant LOG_ROOT_TWO_PI =
      new MathConstant(f -> f.log(f.pi().shifted(1)).shifted(-1));

  /** From this precision on, Apfloat's faster method repays the time that it takes to load. */
  private static final int LONG_PI = 1 << 14;

  private final Function<Special, Dyadic> computation;
  private Dyadic value = Dyadic.ZERO;
  private int known;

  private MathConstant(Function<Special, Dyadic> computation) {
    this.computation = computation;
  }

  private static Dyadic pi(Special f) {
    return f.bits < LONG_PI
        ? f.arcTangent(Dyadic.ONE, false).shifted(2)
        : Apfloats.compute(digits -> ApfloatMath.pi(digits, Apfloats.RADIX), f.bits);
  }

  Mpfr rounded(int precision, int limit) {
    return Rounding.of(precision, limit, working -> to(working.bits));
  }

  synchronized Dyadic to(int bits) {
    if (bits > known) {
      int more = bits + bits / 8 + 256;
      value = computation.apply(new Special(more + Long.SIZE));
      known = more;
    }
    return new Working(bits).cut(value);
  }
}
