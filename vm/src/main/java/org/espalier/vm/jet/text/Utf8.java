package org.espalier.vm.jet.text;

/**
 * UTF-8 as the kernel library has it, which the JDK's decoder cannot give: a byte that is not part
 * of a well-formed sequence is the code {@code 0xDC00 + byte}, and is encoded as that byte again.
 */
final class Utf8 {
  static final int WIDEST = 4;

  private static final int STRAY_BASE = 0xdc00;

  private Utf8() {}

  static boolean isCode(long code) {
    return code >= 0 && code <= Character.MAX_CODE_POINT;
  }

  private static boolean isStray(int code) {
    return (code & ~0x7f) == STRAY_BASE + 0x80;
  }

  /** The number of bytes that stand for the code. */
  static int width(int code) {
    return code < 0x80 || isStray(code) ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : WIDEST;
  }

  /** The code of the character that starts at an index, in text that stops at {@code end}. */
  static int decode(byte[] bytes, int index, int end) {
    return bytes[index] >= 0 ? bytes[index] : decodeSequence(bytes, index, end);
  }

  private static int decodeSequence(byte[] bytes, int index, int end) {
    int lead = bytes[index] & 0xff;
    int width = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : WIDEST;
    if (lead < 0xc2 || lead > 0xf4 || width > end - index) {
      return STRAY_BASE + lead;
    }
    int code = lead & (0x7f >> width);
    for (int i = index + 1; i < index + width; i++) {
      if ((bytes[i] & 0xc0) != 0x80) {
        return STRAY_BASE + lead;
      }
      code = code << 6 | (bytes[i] & 0x3f);
    }
    return isCode(code) && width(code) == width ? code : STRAY_BASE + lead;
  }

  /** Where the character after this one starts. */
  static int after(byte[] bytes, int index, int end) {
    return index + (bytes[index] >= 0 ? 1 : width(decodeSequence(bytes, index, end)));
  }

  /** Writes a character, and gives the index after it. */
  static int encode(int code, byte[] bytes, int index) {
    int width = width(code);
    int rest = code;
    for (int i = index + width - 1; i > index; i--) {
      bytes[i] = (byte) (0x80 | (rest & 0x3f));
      rest >>= 6;
    }
    bytes[index] = (byte) (width == 1 ? code : (0xff00 >> width) | rest);
    return index + width;
  }
}
