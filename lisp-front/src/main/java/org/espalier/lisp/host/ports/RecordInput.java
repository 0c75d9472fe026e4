package org.espalier.lisp.host.ports;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.espalier.lisp.host.requests.RequestFailure;
import org.jspecify.annotations.Nullable;

/** An input of {@code each}, with any gzip expanded and any other encoding turned to UTF-8. */
public final class RecordInput extends FilterInputStream {
  private static final int MARK_SIZE = 4;

  /** The mode in which a job opens its inputs. A colon and an encoding may follow it. */
  private static final String MODE = "records";

  private final int blockSize;
  private @Nullable Charset given;
  private @Nullable InputStream decoded;
  private @Nullable IOException deferred;

  /** Finds the inputs that a job names. */
  public interface Opener {
    RecordInput open(String name) throws IOException;
  }

  public RecordInput(InputStream saved, int blockSize) {
    super(saved);
    this.blockSize = blockSize;
  }

  static boolean isMode(String mode) {
    return mode.startsWith(MODE);
  }

  RecordInput inMode(String mode) {
    String encoding = mode.substring(Math.min(mode.length(), MODE.length() + 1));
    if (!encoding.isEmpty() && !Charset.isSupported(encoding)) {
      throw new RequestFailure("this Java does not have the encoding " + encoding);
    }
    given = encoding.isEmpty() ? null : Charset.forName(encoding);
    return this;
  }

  /** Waits for some bytes, and adds those that need no wait. None means the end. */
  byte[] block() throws IOException {
    byte[] block = new byte[blockSize];
    int size = 0;
    try {
      while (deferred == null && size < blockSize && (size == 0 || in.available() > 0)) {
        int count = decoded().read(block, size, blockSize - size);
        if (count < 0) {
          break;
        }
        size += count;
      }
    } catch (EOFException | ZipException damage) {
      deferred = new IOException("the gzip data is damaged or cut short", damage);
    } catch (IOException failure) {
      deferred = failure;
    }
    if (size == 0 && deferred != null) {
      throw deferred;
    }
    return size == blockSize ? block : Arrays.copyOf(block, size);
  }

  private InputStream decoded() throws IOException {
    if (decoded == null) {
      Sniffed text = new Sniffed(in);
      if (text.isGzip()) {
        text = new Sniffed(new GzipMembers(text));
      }
      Charset charset = text.charset(given);
      decoded = charset.equals(UTF_8) ? text : new AsUtf8(text, charset);
    }
    return decoded;
  }

  /** A stream whose first bytes are known. It waits for more only while they may be a mark. */
  private static final class Sniffed extends PushbackInputStream {
    private final byte[] start = new byte[MARK_SIZE];
    private int size;

    Sniffed(InputStream source) throws IOException {
      super(source, MARK_SIZE);
      int count;
      do {
        count = source.read(start, size, MARK_SIZE - size);
        size += Math.max(count, 0);
      } while (count > 0 && size < MARK_SIZE && mayBeMark());
      unread(start, 0, size);
    }

    private boolean mayBeMark() {
      return start[0] == 0x1f || start[0] <= 0 || (start[0] != '\n' && start[1] == 0);
    }

    boolean isGzip() {
      return begins(0x1f, 0x8b);
    }

    private boolean begins(int first, int second) {
      return size >= 2 && start[0] == (byte) first && start[1] == (byte) second;
    }

    /**
     * A byte-order mark overrules what was given. With neither, UTF-16 is known by the zeros in its
     * first two characters.
     */
    Charset charset(@Nullable Charset given) {
      boolean isFull = size == MARK_SIZE;
      if (isFull && begins(0xff, 0xfe) && start[2] == 0 && start[3] == 0) {
        return Charset.forName("UTF-32LE");
      }
      if (isFull && begins(0, 0) && start[2] == (byte) 0xfe && start[3] == (byte) 0xff) {
        return Charset.forName("UTF-32BE");
      }
      boolean mayGuess = isFull && (given == null || given.equals(UTF_16));
      if (begins(0xff, 0xfe) || (mayGuess && start[0] != '\n' && hasZerosAt(1))) {
        return UTF_16LE;
      }
      if (begins(0xfe, 0xff) || (mayGuess && hasZerosAt(0))) {
        return UTF_16BE;
      }
      return given == null || (begins(0xef, 0xbb) && start[2] == (byte) 0xbf) ? UTF_8 : given;
    }

    private boolean hasZerosAt(int side) {
      return start[side] == 0 && start[side + 2] == 0 && start[1 - side] > 0 && start[3 - side] > 0;
    }

    /** The superclass would wait for more once it had given the first bytes. */
    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int pushed = buf.length - pos;
      return super.read(buffer, offset, pushed > 0 ? Math.min(pushed, length) : length);
    }
  }
}
