package org.espalier.vm.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * Names and arguments as ordinary strings that lose nothing. A byte that is no part of UTF-8 stands
 * as a lone surrogate, from U+DC80 to U+DCFF.
 */
public final class SystemText {
  private static final int ESCAPE = 0xdc00;
  private static final char REPLACEMENT = 0xfffd;

  private SystemText() {}

  public static String decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (!isDamaged(text)) {
      return text;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE | Byte.toUnsignedInt(in.get())));
    }
    return out.flip().toString();
  }

  /** Takes one byte in each char. */
  public static String decode(String bytes) {
    return decode(bytes.getBytes(ISO_8859_1));
  }

  public static byte[] encode(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (isEscape(text, i)) {
        bytes.writeBytes(text.substring(start, i).getBytes(UTF_8));
        bytes.write(text.charAt(i) - ESCAPE);
        start = i + 1;
      }
    }
    bytes.writeBytes(text.substring(start).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > Byte.MAX_VALUE) {
        return false;
      }
    }
    return true;
  }

  /** Whether the JVM may have lost bytes when it decoded this. */
  static boolean isDamaged(String text) {
    return text.indexOf(REPLACEMENT) >= 0;
  }

  private static boolean isEscape(String text, int index) {
    return (text.charAt(index) & 0xff80) == (ESCAPE | 0x80)
        && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)));
  }
}
