package org.espalier.vm.jet;

/** Searches of an array for one byte. */
final class Bytes {
  private Bytes() {}

  static int count(byte[] bytes, int from, int to, int code) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += (((bytes[i] & 0xff) ^ code) - 1) >>> 31;
    }
    return count;
  }
}
