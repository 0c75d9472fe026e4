package org.espalier.vm.library.mpfr;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.function.LongFunction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;

/** Calls to Apfloat. Hexadecimal is its radix here, so that results convert exactly. */
final class Apfloats {
  static final int RADIX = 16;

  /** On the calling thread and in memory: by default Apfloat starts threads and writes files. */
  private static final ApfloatContext CONTEXT =
      (ApfloatContext) ApfloatContext.getContext().clone();

  static {
    CONTEXT.setNumberOfProcessors(1);
    CONTEXT.setMemoryThreshold(Long.MAX_VALUE);
    CONTEXT.setMaxMemoryBlockSize(Integer.MAX_VALUE);
  }

  private Apfloats() {}

  /** The result of a computation that is given its precision in hexadecimal digits. */
  static Dyadic compute(LongFunction<Apfloat> computation, int bits) {
    ApfloatContext.setThreadContext(CONTEXT);
    try {
      Apfloat result = computation.apply(bits / 4 + 4);
      if (result.signum() == 0) {
        return Dyadic.ZERO;
      }
      long places = result.scale() - result.size();
      String digits = ApfloatMath.scale(ApfloatMath.abs(result), -places).toString(true);
      byte[] bytes = HexFormat.of().parseHex(digits.length() % 2 == 0 ? digits : "0" + digits);
      return new Dyadic(new BigInteger(result.signum(), bytes), 4 * places);
    } finally {
      ApfloatContext.removeThreadContext();
    }
  }
}
