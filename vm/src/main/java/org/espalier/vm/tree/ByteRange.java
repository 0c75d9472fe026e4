package org.espalier.vm.tree;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A whole string in one part of an array, which must not be changed. */
public final class ByteRange {
  public final byte[] bytes;
  public final int from;
  public final int to;

  private ByteRange(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
  }

  /** Copies the string unless it is one run already. Null if an item is no character. */
  public static @Nullable ByteRange of(Tree string) {
    if (string instanceof PackedText run && run.rest.isNil()) {
      return new ByteRange(run.bytes(), run.from(), run.to());
    }
    byte[] copy = Text.bytes(string);
    return copy == null ? null : new ByteRange(copy, 0, copy.length);
  }

  /** The string between two indexes of the array, which it shares. */
  public Tree slice(int start, int end) {
    return PackedText.of(bytes, start, end);
  }

  /** The same string, which can be kept without keeping the array. */
  public Tree copy(int start, int end) {
    return PackedText.of(Arrays.copyOfRange(bytes, start, end), 0, end - start);
  }

  /** With one byte in each char. */
  @Override
  public String toString() {
    return new String(bytes, from, to - from, ISO_8859_1);
  }
}
