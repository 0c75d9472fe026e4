package org.espalier.lisp.host.faults;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a {@link Sandbox} has been given for a file or a stream. It never changes. */
final class Written {
  static final Written NOTHING = over(new byte[0]);

  private final @Nullable Written earlier;
  private final byte[] piece;
  private final int length;

  /** The old content, of which the end shows if less than that has been written. */
  private final byte[] under;

  private Written(@Nullable Written earlier, byte[] piece, byte[] under) {
    this.earlier = earlier;
    this.piece = piece;
    this.under = under;
    length = Math.addExact(earlier == null ? 0 : earlier.length, piece.length);
  }

  static Written over(byte[] old) {
    return new Written(null, new byte[0], old);
  }

  static Written of(byte[] content) {
    return new Written(null, content, new byte[0]);
  }

  Written and(byte[] more) {
    return new Written(this, more, under);
  }

  Written withoutLast() {
    return earlier == null ? this : earlier;
  }

  byte[] bytes() {
    byte[] bytes = Arrays.copyOf(under, Math.max(length, under.length));
    for (Written part = this; part != null; part = part.earlier) {
      System.arraycopy(part.piece, 0, bytes, part.length - part.piece.length, part.piece.length);
    }
    return bytes;
  }
}
