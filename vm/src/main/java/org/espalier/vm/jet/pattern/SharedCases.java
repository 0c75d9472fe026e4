package org.espalier.vm.jet.pattern;

import java.util.function.IntUnaryOperator;

/**
 * Tells whether RE2/J gives characters the same other cases as the kernel library does. The
 * library's are fixed, but RE2/J asks the JDK, and a newer Unicode may give an old letter a new
 * capital, as version 16 did to U+019B and U+0264. Unicode never parts a pair, nor pairs two old
 * characters, so only a partner that the library lacks can differ.
 */
final class SharedCases {
  /** Latin, Greek and Cyrillic are below this. */
  private static final int END = 0x530;

  /** The library's partners of those letters that are not below it, as in {@code sets.k}. */
  private static final String FAR_PARTNERS =
      "\u2c62\u2c64\u2c65\u2c66\u2c6d\u2c6e\u2c6f\u2c70\u2c7e\u2c7f"
          + "\ua78d\ua7aa\ua7ab\ua7ac\ua7ad\ua7ae\ua7b0\ua7b1\ua7b2\ua7c5";

  static final SharedCases WITH_THIS_JDK = new SharedCases(new JdkCases());

  private final IntUnaryOperator otherCase;

  SharedCases(IntUnaryOperator otherCase) {
    this.otherCase = otherCase;
  }

  /** Whether the two agree on all these characters. It may say no where they do. */
  boolean cover(int low, int high) {
    if (high >= END) {
      return low == high && otherCase.applyAsInt(low) == low;
    }
    for (int rune = low; rune <= high; rune++) {
      int other = otherCase.applyAsInt(rune);
      if (other >= END && FAR_PARTNERS.indexOf(other) < 0) {
        return false;
      }
    }
    return true;
  }

  /** What RE2/J asks the JDK. A lambda would slow the start. */
  private static final class JdkCases implements IntUnaryOperator {
    @Override
    public int applyAsInt(int rune) {
      int small = Character.toLowerCase(rune);
      return small != rune ? small : Character.toUpperCase(rune);
    }
  }
}
