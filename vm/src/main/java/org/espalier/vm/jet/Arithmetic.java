package org.espalier.vm.jet;

import static org.espalier.vm.jet.Word.NONE;

/** Jets on {@link Word}s. Each declines anything else, and any result too large for one. */
final class Arithmetic {
  private Arithmetic() {}

  private static boolean isMissing(long x, long y) {
    return x == NONE || y == NONE;
  }

  /** Whether both are natural and short, which makes division quicker. */
  private static boolean areInts(long x, long y) {
    return (x | y) >>> (Integer.SIZE - 1) == 0;
  }

  private static long word(long value) {
    return value > -Word.LIMIT && value < Word.LIMIT ? value : NONE;
  }

  /** A missing operand puts a sum or a difference far out of range, unless both are missing. */
  private static long small(long x, long result) {
    return x != NONE && result >= -(1 << 30) && result < 1 << 30 ? result : NONE;
  }

  static final class Add extends WordJet {
    Add() {
      super("+", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : word(x + y);
    }
  }

  static final class Subtract extends WordJet {
    Subtract() {
      super("-", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : word(x - y);
    }
  }

  static final class Multiply extends WordJet {
    Multiply() {
      super("*", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) || Math.multiplyHigh(x, y) != (x * y) >> (Long.SIZE - 1)
          ? NONE
          : word(x * y);
    }
  }

  static final class Quotient extends WordJet {
    Quotient() {
      super("quotient", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) || y == 0 ? NONE : areInts(x, y) ? (int) x / (int) y : x / y;
    }
  }

  static final class Remainder extends WordJet {
    Remainder() {
      super("remainder", 2, false);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) || y == 0 ? NONE : areInts(x, y) ? (int) x % (int) y : x % y;
    }
  }

  static final class Less extends WordJet {
    Less() {
      super("<", 2, true);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : x < y ? 1 : 0;
    }
  }

  static final class Equal extends WordJet {
    Equal() {
      super("=", 2, true);
    }

    @Override
    public long compute(long x, long y) {
      return isMissing(x, y) ? NONE : x == y ? 1 : 0;
    }
  }

  static final class Signed31 extends WordJet {
    Signed31() {
      super("signed-31?", 1, true);
    }

    @Override
    public long compute(long x, long unused) {
      return x == NONE ? NONE : x >= -(1 << 30) && x < 1 << 30 ? 1 : 0;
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
