package org.espalier.lisp.host.ports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Text in another encoding, as UTF-8. Unlike a Reader, it gives all that comes before an error. */
final class AsUtf8 extends FilterInputStream {
  private static final int BUFFER_SIZE = 1 << 16;

  private final CharsetDecoder decoder;
  private final ByteBuffer unread = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer characters = CharBuffer.allocate(BUFFER_SIZE);
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private boolean isEnded;

  AsUtf8(InputStream source, Charset charset) {
    super(source);
    decoder = charset.newDecoder();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    while (!ready.hasRemaining()) {
      CoderResult result = decoder.decode(unread, characters.clear(), isEnded);
      if (characters.flip().hasRemaining()) {
        ready = UTF_8.encode(characters);
      } else if (result.isError()) {
        throw new Undecodable(decoder.charset());
      } else if (isEnded) {
        return -1;
      } else {
        unread.compact();
        int count = in.read(unread.array(), unread.position(), unread.remaining());
        isEnded = count < 0;
        unread.position(unread.position() + Math.max(count, 0)).flip();
      }
    }
    int count = Math.min(length, ready.remaining());
    ready.get(buffer, offset, count);
    return count;
  }

  /** Some bytes are no text in the encoding. */
  static final class Undecodable extends IOException {
    private static final long serialVersionUID = 1;

    Undecodable(Charset charset) {
      super("the text is not all " + charset.name() + " (--encoding names another)");
    }
  }
}
