package org.espalier.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads a split in blocks of whole lines. Only LF ends a line, and no byte is changed. Hadoop's own
 * reader would drop a byte-order mark, and not tell whether the last line had an end.
 */
final class SplitReader {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final int LONGEST_LINE = 1 << 30;

  private final InputStream in;
  private final long end;
  private boolean isInForeignLine;
  private boolean isDone;
  private byte[] pending = {};
  private long pendingOffset;
  private byte @Nullable [] lastLine;

  /** The stream is at the split's start. */
  SplitReader(Split split, InputStream in) {
    this.in = in;
    end = split.end();
    pendingOffset = split.start();
    isInForeignLine = split.start() > 0;
  }

  /** Some lines, each with its line break; perhaps none. Null when there are no more. */
  byte @Nullable [] next() throws IOException {
    if (isDone) {
      return null;
    }
    if (pending.length >= LONGEST_LINE) {
      throw new InvalidJobException("a line must be shorter than 1 GB");
    }
    int kept = pending.length;
    byte[] bytes = Arrays.copyOf(pending, kept + Math.max(BLOCK_BYTES, kept));
    int length = kept + in.readNBytes(bytes, kept, bytes.length - kept);
    boolean isAtEndOfFile = length < bytes.length;
    int owned = (int) Math.max(0, Math.min(length, end - pendingOffset));
    int from = 0;
    if (isInForeignLine) {
      from = afterBreak(bytes, 0, owned);
      if (from < 0) {
        isDone = isAtEndOfFile || owned < length;
        pendingOffset += length;
        return new byte[0];
      }
      isInForeignLine = false;
    }
    int to = afterBreak(bytes, owned, length);
    isDone = to >= 0;
    if (!isDone) {
      to = owned;
      while (to > from && bytes[to - 1] != '\n') {
        to--;
      }
      pending = Arrays.copyOfRange(bytes, to, length);
      pendingOffset += to;
      isDone = isAtEndOfFile;
      lastLine = isAtEndOfFile ? pending : null;
    }
    return Arrays.copyOfRange(bytes, from, to);
  }

  /** After the blocks, what follows the file's last line break, if that belongs to this split. */
  byte @Nullable [] lastLine() {
    return lastLine;
  }

  private static int afterBreak(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] == '\n') {
        return i + 1;
      }
    }
    return -1;
  }
}
