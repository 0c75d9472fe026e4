package org.espalier.lisp.host.ports;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * Writes through a channel, since nothing else tells how much of a write a full disk took. An
 * interrupt closes a channel, yet a cancelled run must still finish its files, so it is reopened.
 */
final class ChannelSink implements Outlet.Sink {
  /** Each write is copied to native memory. */
  private static final int PIECE = 1 << 20;

  private interface Reopener {
    FileChannel after(long taken) throws IOException;
  }

  private final Reopener reopener;
  private FileChannel channel;
  private long taken;

  private ChannelSink(FileChannel channel, Reopener reopener) {
    this.channel = channel;
    this.reopener = reopener;
  }

  static ChannelSink appending(Path file, FileChannel channel) {
    return new ChannelSink(channel, taken -> FileChannel.open(file, WRITE, APPEND));
  }

  /** The channel must be at {@code start}. */
  static ChannelSink from(long start, Path file, FileChannel channel) {
    return new ChannelSink(channel, taken -> FileChannel.open(file, WRITE).position(start + taken));
  }

  /** For a file that ends with its channel. */
  static ChannelSink ofNameless(FileChannel channel) {
    return new ChannelSink(
        channel,
        taken -> {
          throw new IOException("Interrupted");
        });
  }

  static ChannelSink ofStandardOutput() {
    return new ChannelSink(standardOutput(), taken -> standardOutput());
  }

  private static FileChannel standardOutput() {
    return new FileOutputStream(FileDescriptor.out) {
      @Override
      public void close() {
        // The channel would close the descriptor along with itself.
      }
    }.getChannel();
  }

  @Override
  public void take(ByteBuffer bytes) throws IOException {
    ByteBuffer piece = bytes.slice(bytes.position(), Math.min(bytes.remaining(), PIECE));
    boolean interrupted = Thread.interrupted();
    try {
      if (channel.write(piece) == 0) {
        throw new IOException("Resource temporarily unavailable");
      }
    } catch (ClosedByInterruptException cancelled) {
      interrupted |= Thread.interrupted();
      channel = reopener.after(taken + piece.position());
    } finally {
      taken += piece.position();
      bytes.position(bytes.position() + piece.position());
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
