package org.espalier.vm.jet.number;

import static org.espalier.vm.jet.number.Arithmetic.isMissing;
import static org.espalier.vm.jet.packed.Word.NONE;
import static org.espalier.vm.jet.packed.Word.within;

import java.math.BigInteger;
import org.espalier.vm.jet.packed.Big;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets on integers as two's complement, and for division that rounds down. */
final class Bits {
  private Bits() {}

  private abstract static class OnBits extends IntegerJet {
    OnBits(String name, int arity) {
      super(name, arity, false);
    }
  }

  static final class Modulo extends OnBits {
    Modulo() {
      super("modulo", 2);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) || y == 0 ? NONE : Math.floorMod(x, y);
    }

    @Override
    @Nullable Tree onBig(BigInteger x, BigInteger y) {
      if (y.signum() == 0) {
        return null;
      }
      if (y.signum() > 0 && y.bitCount() == 1) {
        return Word.of(x.and(y.subtract(BigInteger.ONE)));
      }
      BigInteger left = x.remainder(y);
      return Word.of(left.signum() == -y.signum() ? left.add(y) : left);
    }
  }

  static final class FloorQuotient extends OnBits {
    FloorQuotient() {
      super("floor-quotient", 2);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) || y == 0 ? NONE : Math.floorDiv(x, y);
    }

    @Override
    @Nullable Tree onBig(BigInteger x, BigInteger y) {
      if (y.signum() == 0) {
        return null;
      }
      BigInteger[] both = x.divideAndRemainder(y);
      return Word.of(both[1].signum() == -y.signum() ? both[0].subtract(BigInteger.ONE) : both[0]);
    }
  }

  static final class Gcd extends OnBits {
    Gcd() {
      super("gcd", 2);
    }

    @Override
    public long compute(long x, long y) {
      if (isMissing(x, y)) {
        return NONE;
      }
      long a = x;
      for (long b = y; b != 0; ) {
        long left = a % b;
        a = b;
        b = left;
      }
      return Math.abs(a);
    }

    @Override
    Tree onBig(BigInteger x, BigInteger y) {
      return Word.of(x.gcd(y));
    }
  }

  static final class Shift extends OnBits {
    Shift() {
      super("shift", 2);
    }

    @Override
    public long compute(long x, long y) {
      if (isMissing(x, y) || y >= Long.SIZE) {
        return NONE;
      }
      return y <= 0 ? x >> Math.min(-y, Long.SIZE - 1) : x << y >> y == x ? within(x << y) : NONE;
    }

    @Override
    @Nullable Tree onBig(BigInteger x, BigInteger y) {
      BigInteger count = y.max(BigInteger.valueOf(-x.bitLength()));
      return count.compareTo(BigInteger.valueOf(Big.MOST_BITS - x.bitLength())) > 0
          ? null
          : Word.of(x.shiftLeft(count.intValue()));
    }
  }

  static final class And extends OnBits {
    And() {
      super("bit-and", 2);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : within(x & y);
    }

    @Override
    Tree onBig(BigInteger x, BigInteger y) {
      return Word.of(x.and(y));
    }
  }

  static final class Or extends OnBits {
    Or() {
      super("bit-or", 2);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : x | y;
    }

    @Override
    Tree onBig(BigInteger x, BigInteger y) {
      return Word.of(x.or(y));
    }
  }

  static final class Xor extends OnBits {
    Xor() {
      super("bit-xor", 2);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : within(x ^ y);
    }

    @Override
    Tree onBig(BigInteger x, BigInteger y) {
      return Word.of(x.xor(y));
    }
  }

  static final class Length extends OnBits {
    Length() {
      super("bit-length", 1);
    }

    @Override
    public long compute(long x, long unused) {
      return x == NONE ? NONE : Long.SIZE - Long.numberOfLeadingZeros(x < 0 ? ~x : x);
    }

    @Override
    Tree onBig(BigInteger x, BigInteger unused) {
      return Word.of(x.bitLength());
    }
  }

  static final class Count extends OnBits {
    Count() {
      super("bit-count", 1);
    }

    @Override
    public long compute(long x, long unused) {
      return x == NONE ? NONE : Long.bitCount(x < 0 ? ~x : x);
    }

    @Override
    Tree onBig(BigInteger x, BigInteger unused) {
      return Word.of(x.bitCount());
    }
  }
}
