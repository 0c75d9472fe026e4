package org.espalier.vm.jet.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds and counts a byte in part of an array, eight at a time. */
final class ByteSearch {
  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7f * ONES;

  private ByteSearch() {}

  /** The first index that has the byte, or else {@code to}. */
  static int find(int code, byte[] bytes, int from, int to) {
    int at = from;
    for (; to - at >= Long.BYTES; at += Long.BYTES) {
      long found = marks(code, bytes, at);
      if (found != 0) {
        return at + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
    while (at < to && bytes[at] != (byte) code) {
      at++;
    }
    return at;
  }

  /** The first index that has a byte beyond ASCII, or else {@code to}. */
  static int findWide(byte[] bytes, int from, int to) {
    int at = from;
    while (to - at >= Long.BYTES && ((long) EIGHT.get(bytes, at) & ~LOW_BITS) == 0) {
      at += Long.BYTES;
    }
    while (at < to && bytes[at] >= 0) {
      at++;
    }
    return at;
  }

  static int count(int code, byte[] bytes, int from, int to) {
    int count = 0;
    int at = from;
    for (; to - at >= Long.BYTES; at += Long.BYTES) {
      count += Long.bitCount(marks(code, bytes, at));
    }
    for (; at < to; at++) {
      count += bytes[at] == (byte) code ? 1 : 0;
    }
    return count;
  }

  /** The top bit of each of the next eight bytes that equals the code. */
  private static long marks(int code, byte[] bytes, int at) {
    long differences = (long) EIGHT.get(bytes, at) ^ (code * ONES);
    return ~(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
  }
}
