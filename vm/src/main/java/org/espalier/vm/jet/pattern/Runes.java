package org.espalier.vm.jet.pattern;

/** Decodes UTF-8 as the kernel library does, in which a stray byte is the code 0xDC00 + byte. */
final class Runes {
  /** What is before the first character, and after the last. */
  static final int EDGE = -1;

  private static final int STRAY = 0xdc00;

  private Runes() {}

  static int at(byte[] bytes, int index, int end) {
    int lead = bytes[index] & 0xff;
    if (lead < 0x80) {
      return lead;
    }
    int size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc2 || lead > 0xf4 || size > end - index) {
      return STRAY + lead;
    }
    int rune = lead & (0x7f >> size);
    for (int i = index + 1; i < index + size; i++) {
      if ((bytes[i] & 0xc0) != 0x80) {
        return STRAY + lead;
      }
      rune = rune << 6 | (bytes[i] & 0x3f);
    }
    return size(rune) == size && rune <= Character.MAX_CODE_POINT ? rune : STRAY + lead;
  }

  static int size(int rune) {
    return rune < 0x80 || isStray(rune) ? 1 : rune < 0x800 ? 2 : rune < 0x10000 ? 3 : 4;
  }

  static boolean isStray(int rune) {
    return rune >> 7 == (STRAY + 0x80) >> 7;
  }

  static boolean isWord(int rune) {
    return rune == '_' || (rune >= '0' && rune < 0x80 && Character.isLetterOrDigit(rune));
  }
}
