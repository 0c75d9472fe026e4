package org.espalier.lisp.host.ports;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A buffered output that knows exactly which bytes a full disk has not taken, so that none is lost
 * or written twice. A write is accepted whole or not at all.
 */
public final class Outlet extends OutputStream {
  private static final int CAPACITY = 8192;

  /** Where the bytes go. */
  public interface Sink {
    /** Takes at least one byte or throws, and moves the buffer past those that it took. */
    void take(ByteBuffer bytes) throws IOException;

    default void close() throws IOException {}

    /** A stream cannot tell how much of a failed write it took, so this is not for a disk. */
    static Sink of(OutputStream stream) {
      return new Sink() {
        @Override
        public void take(ByteBuffer bytes) throws IOException {
          stream.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
          stream.flush();
          bytes.position(bytes.limit());
        }

        @Override
        public void close() throws IOException {
          stream.close();
        }
      };
    }
  }

  private final Sink sink;
  private byte[] buffer = new byte[CAPACITY];
  private int count;
  private long delivered;

  public Outlet(Sink sink) {
    this.sink = sink;
  }

  public static Outlet ofStandardOutput() {
    return new Outlet(ChannelSink.ofStandardOutput());
  }

  @Override
  public void write(int one) throws IOException {
    write(new byte[] {(byte) one});
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    if (length > CAPACITY - count) {
      flush();
    }
    ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length);
    if (length > CAPACITY) {
      try {
        deliver(rest);
      } catch (IOException partlyTaken) {
        // The write can no longer be refused whole, so the next one, or a flush, reports this.
      }
    }
    keep(rest);
  }

  @Override
  public synchronized void flush() throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(buffer, 0, count);
    try {
      deliver(rest);
    } finally {
      count = 0;
      keep(rest);
    }
  }

  private void deliver(ByteBuffer bytes) throws IOException {
    int start = bytes.position();
    try {
      while (bytes.hasRemaining()) {
        sink.take(bytes);
      }
    } finally {
      delivered += bytes.position() - start;
    }
  }

  private void keep(ByteBuffer bytes) {
    int size = bytes.remaining();
    if (size > buffer.length - count) {
      buffer = Arrays.copyOf(buffer, count + size);
    }
    bytes.get(buffer, count, size);
    count += size;
  }

  /** How many bytes the sink has taken. */
  synchronized long delivered() {
    return delivered;
  }

  /** The bytes that were accepted, and that the sink has yet to take. */
  public synchronized byte[] unwritten() {
    return Arrays.copyOf(buffer, count);
  }

  /** Makes these the bytes that the sink has yet to take. */
  public synchronized void setUnwritten(byte[] bytes) {
    count = 0;
    keep(ByteBuffer.wrap(bytes));
  }

  /** Closes the sink, and drops what it has not taken. */
  synchronized void abandon() throws IOException {
    count = 0;
    sink.close();
  }

  @Override
  public synchronized void close() throws IOException {
    try {
      flush();
    } finally {
      abandon();
    }
  }
}
