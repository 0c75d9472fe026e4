package org.espalier.vm.format;

/**
 * A tree's bits go six to a character, most significant first, from {@code <} to <code>{</code>.
 */
final class SixBitDigits {
  static final int BITS = 6;
  static final int ZERO = '<';

  private SixBitDigits() {}

  static boolean isDigit(int character) {
    return character >= ZERO && character < ZERO + (1 << BITS);
  }
}
