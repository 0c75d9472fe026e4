package org.espalier.vm.jet.number;

import static org.espalier.vm.jet.packed.Word.NONE;
import static org.espalier.vm.jet.packed.Word.within;

import java.math.BigInteger;
import org.espalier.vm.jet.WordJet;
import org.espalier.vm.jet.packed.Big;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets on integers. Those for a language of small integers take only {@link Word}s. */
final class Arithmetic {
  private Arithmetic() {}

  static boolean isMissing(long x, long y) {
    return x == NONE || y == NONE;
  }

  /** Whether both are natural and short, which makes division quicker. */
  private static boolean areInts(long x, long y) {
    return (x | y) >>> (Integer.SIZE - 1) == 0;
  }

  /** A missing operand puts a sum or a difference far out of range, unless both are missing. */
  private static long small(long x, long result) {
    return x != NONE && result >= -(1 << 30) && result < 1 << 30 ? result : NONE;
  }

  static final class Add extends IntegerJet {
    Add() {
      super("+", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : within(x + y);
    }

    @Override
    Tree onBig(BigInteger x, BigInteger y) {
      return Word.of(x.add(y));
    }
  }

  static final class Subtract extends IntegerJet {
    Subtract() {
      super("-", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : within(x - y);
    }

    @Override
    Tree onBig(BigInteger x, BigInteger y) {
      return Word.of(x.subtract(y));
    }
  }

  static final class Multiply extends IntegerJet {
    Multiply() {
      super("*", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) || Math.multiplyHigh(x, y) != (x * y) >> (Long.SIZE - 1)
          ? NONE
          : within(x * y);
    }

    @Override
    @Nullable Tree onBig(BigInteger x, BigInteger y) {
      return (long) x.bitLength() + y.bitLength() > Big.MOST_BITS ? null : Word.of(x.multiply(y));
    }
  }

  static final class Quotient extends IntegerJet {
    Quotient() {
      super("quotient", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) || y == 0 ? NONE : areInts(x, y) ? (int) x / (int) y : x / y;
    }

    @Override
    @Nullable Tree onBig(BigInteger x, BigInteger y) {
      return y.signum() == 0 ? null : Word.of(x.divide(y));
    }
  }

  static final class Remainder extends IntegerJet {
    Remainder() {
      super("remainder", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) || y == 0 ? NONE : areInts(x, y) ? (int) x % (int) y : x % y;
    }

    @Override
    @Nullable Tree onBig(BigInteger x, BigInteger y) {
      return y.signum() == 0 ? null : Word.of(x.remainder(y));
    }
  }

  static final class Less extends IntegerJet {
    Less() {
      super("<", 2, true);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : x < y ? 1 : 0;
    }

    @Override
    Tree onBig(BigInteger x, BigInteger y) {
      return Tree.of(x.compareTo(y) < 0);
    }
  }

  static final class Equal extends IntegerJet {
    Equal() {
      super("=", 2, true);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : x == y ? 1 : 0;
    }

    @Override
    Tree onBig(BigInteger x, BigInteger y) {
      return Tree.of(x.equals(y));
    }
  }

  static final class Signed31 extends IntegerJet {
    Signed31() {
      super("signed-31?", 1, true);
    }

    @Override
    public long compute(long x, long unused) {
      return x == NONE ? NONE : x >= -(1 << 30) && x < 1 << 30 ? 1 : 0;
    }

    @Override
    Tree onBig(BigInteger x, BigInteger unused) {
      return Tree.NIL;
    }
  }

  static final class SmallSum extends WordJet {
    SmallSum() {
      super("small-sum", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return small(x, x + y);
    }
  }

  static final class SmallDifference extends WordJet {
    SmallDifference() {
      super("small-difference", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return small(x, x - y);
    }
  }

  static final class SmallProduct extends WordJet {
    SmallProduct() {
      super("small-product", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return x == (int) x && y == (int) y ? small(x, x * y) : NONE;
    }
  }

  static final class AreIntegers extends WordJet {
    AreIntegers() {
      super("integers?", 2, true);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : 1;
    }
  }
}
