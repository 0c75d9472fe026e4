package org.espalier.lisp.host.ports;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Remembers the unfinished line that a sink has appended to a file, so that it can be taken out
 * again. Others may add to the file before a saved job goes on, and would land inside that line.
 */
final class LastLine implements Outlet.Sink {
  private static final int LONGEST = 1 << 20;

  private final Outlet.Sink sink;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  LastLine(Outlet.Sink sink) {
    this.sink = sink;
  }

  @Override
  public void take(ByteBuffer bytes) throws IOException {
    int from = bytes.position();
    sink.take(bytes);
    int start = bytes.position();
    while (start > from && bytes.get(start - 1) != '\n') {
      start--;
    }
    if (start > from) {
      line.reset();
    }
    if (line.size() <= LONGEST) {
      line.write(bytes.array(), bytes.arrayOffset() + start, bytes.position() - start);
    }
  }

  /** Gives the bytes that it has cut off the file: none, unless the file still ends with them. */
  byte[] withdrawFrom(Path file) {
    byte[] ours = line.toByteArray();
    if (ours.length == 0 || ours.length > LONGEST) {
      return new byte[0];
    }
    try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
      long start = Math.max(0, channel.size() - ours.length);
      byte[] end = Channels.newInputStream(channel.position(start)).readNBytes(ours.length + 1);
      if (Arrays.equals(end, ours)) {
        channel.truncate(start);
        line.reset();
        return ours;
      }
    } catch (IOException cannotBeCut) {
      // The job will write the rest of the line instead.
    }
    return new byte[0];
  }

  @Override
  public void close() throws IOException {
    sink.close();
  }
}
