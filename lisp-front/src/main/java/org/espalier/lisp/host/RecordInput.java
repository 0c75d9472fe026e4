package org.espalier.lisp.host;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** An input of {@code each}, with any gzip expanded and any UTF-16 or UTF-32 turned to UTF-8. */
public final class RecordInput extends FilterInputStream {
  private static final int MARK_SIZE = 4;
  private static final int BUFFER_SIZE = 1 << 16;

  private final int blockSize;
  private @Nullable InputStream decoded;
  private @Nullable IOException fault;

  /** Finds the inputs that a job names. */
  public interface Opener {
    RecordInput open(String name) throws IOException;
  }

  public RecordInput(InputStream saved, int blockSize) {
    super(saved);
    this.blockSize = blockSize;
  }

  /** Waits for some bytes, and adds those that need no wait. None means the end. */
  byte[] block() throws IOException {
    byte[] block = new byte[blockSize];
    int size = 0;
    try {
      while (fault == null && size < blockSize && (size == 0 || in.available() > 0)) {
        int count = decoded().read(block, size, blockSize - size);
        if (count < 0) {
          break;
        }
        size += count;
      }
    } catch (EOFException | ZipException damage) {
      fault = new IOException("the gzip data is damaged or cut short", damage);
    } catch (CharacterCodingException damage) {
      fault = new IOException("the text begins as UTF-16 or UTF-32, but is not all so", damage);
    }
    if (size == 0 && fault != null) {
      throw fault;
    }
    return size == blockSize ? block : Arrays.copyOf(block, size);
  }

  private InputStream decoded() throws IOException {
    if (decoded == null) {
      Sniffed text = new Sniffed(in);
      if (text.isGzip()) {
        text = new Sniffed(new GZIPInputStream(text, BUFFER_SIZE));
      }
      Charset wide = text.wideCharset();
      decoded = wide == null ? text : new AsUtf8(new InputStreamReader(text, wide.newDecoder()));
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
      } while (count > 0 && size < MARK_SIZE && (start[0] == 0x1f || start[0] <= 0));
      unread(start, 0, size);
    }

    boolean isGzip() {
      return begins(0x1f, 0x8b);
    }

    private boolean begins(int first, int second) {
      return size >= 2 && start[0] == (byte) first && start[1] == (byte) second;
    }

    /** With no mark, UTF-16 is known by the zeros in its first two characters. */
    @Nullable Charset wideCharset() {
      boolean isFull = size == MARK_SIZE;
      if (isFull && begins(0xff, 0xfe) && start[2] == 0 && start[3] == 0) {
        return Charset.forName("UTF-32LE");
      }
      if (isFull && begins(0, 0) && start[2] == (byte) 0xfe && start[3] == (byte) 0xff) {
        return Charset.forName("UTF-32BE");
      }
      if (begins(0xff, 0xfe) || (isFull && hasZerosAt(1))) {
        return UTF_16LE;
      }
      return begins(0xfe, 0xff) || (isFull && hasZerosAt(0)) ? UTF_16BE : null;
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

    /** GZIPInputStream looks for a further member only if this says that there may be one. */
    @Override
    public int available() {
      return isGzip() ? 1 : 0;
    }
  }

  private static final class AsUtf8 extends InputStream {
    private final Reader text;
    private final char[] characters = new char[BUFFER_SIZE];
    private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    private final Writer encoder = new OutputStreamWriter(encoded, UTF_8);
    private InputStream ready = InputStream.nullInputStream();

    AsUtf8(Reader text) {
      this.text = text;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      while (ready.available() == 0) {
        int count = text.read(characters);
        if (count < 0) {
          return -1;
        }
        encoder.write(characters, 0, count);
        encoder.flush();
        ready = new ByteArrayInputStream(encoded.toByteArray());
        encoded.reset();
      }
      return ready.read(buffer, offset, length);
    }
  }
}
