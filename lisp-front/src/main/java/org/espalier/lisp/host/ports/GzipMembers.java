package org.espalier.lisp.host.ports;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Expands each member of a gzip file (RFC 1952). The JDK's stream takes damage at the start of a
 * later member for the end of the file.
 */
final class GzipMembers extends InflaterInputStream {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final int MAGIC_AND_METHOD = 0x088b1f;
  private static final int HEADER_SUM = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xe0;

  private final CRC32 sum = new CRC32();
  private boolean isInMember;

  /** Between members, the index in the buffer of the next byte. */
  private int next;

  GzipMembers(InputStream compressed) {
    super(compressed, new Inflater(true), BUFFER_SIZE);
    len = 0;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    while (isInMember || beginMember()) {
      int count = inflate(buffer, offset, length);
      if (count > 0) {
        sum.update(buffer, offset, count);
        return count;
      } else if (inf.finished()) {
        endMember();
      } else {
        fill();
      }
    }
    return -1;
  }

  private int inflate(byte[] buffer, int offset, int length) throws ZipException {
    try {
      return inf.inflate(buffer, offset, length);
    } catch (DataFormatException damage) {
      throw new ZipException(damage.getMessage());
    }
  }

  /** Zeros may pad the file, as on a tape. */
  private boolean beginMember() throws IOException {
    while (hasByte() && buf[next] == 0) {
      next++;
    }
    if (!hasByte()) {
      return false;
    }
    require(number(3) == MAGIC_AND_METHOD);
    long flags = number(1);
    require((flags & RESERVED) == 0);
    passOver(6);
    passOver((flags & EXTRA) == 0 ? 0 : number(2));
    for (int strings = Long.bitCount(flags & (NAME | COMMENT)); strings > 0; ) {
      strings -= number(1) == 0 ? 1 : 0;
    }
    passOver(flags & HEADER_SUM);
    sum.reset();
    inf.reset();
    inf.setInput(buf, next, len - next);
    isInMember = true;
    return true;
  }

  private void endMember() throws IOException {
    isInMember = false;
    next = len - inf.getRemaining();
    require(number(4) == sum.getValue() && (int) number(4) == (int) inf.getBytesWritten());
  }

  private static void require(boolean isSound) throws ZipException {
    if (!isSound) {
      throw new ZipException("not a gzip member");
    }
  }

  private boolean hasByte() throws IOException {
    if (next == len) {
      next = 0;
      len = Math.max(0, in.read(buf, 0, buf.length));
    }
    return next < len;
  }

  /** The lowest byte comes first. */
  private long number(int bytes) throws IOException {
    long number = 0;
    for (int i = 0; i < bytes; i++) {
      if (!hasByte()) {
        throw new EOFException();
      }
      number |= Byte.toUnsignedLong(buf[next++]) << (Byte.SIZE * i);
    }
    return number;
  }

  private void passOver(long bytes) throws IOException {
    for (long i = 0; i < bytes; i++) {
      number(1);
    }
  }
}
