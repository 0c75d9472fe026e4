package org.espalier.lisp.host.ports;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * An input whose reader stops waiting on an alert or an interruption, which a pipe's will not. A
 * read that is given up goes on in the background, and its bytes are kept for the next.
 */
public final class InterruptibleInput extends InputStream {
  private static final int GLANCE_MILLIS = 50;

  private final InputStream source;
  private final Alerts alerts;
  private InputStream arrived = InputStream.nullInputStream();
  private @Nullable FutureTask<byte[]> awaited;

  public InterruptibleInput(InputStream source, Alerts alerts) {
    this.source = source;
    this.alerts = alerts;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (arrived.available() == 0) {
      if (awaited == null && source.available() > 0) {
        return source.read(buffer, offset, length);
      }
      arrived = new ByteArrayInputStream(await());
    }
    return arrived.read(buffer, offset, length);
  }

  private byte[] await() throws IOException {
    FutureTask<byte[]> reading = awaited;
    if (reading == null) {
      awaited = reading = new FutureTask<>(() -> StreamTerminal.readSome(source));
      Thread reader = new Thread(reading, "lisp-input");
      reader.setDaemon(true);
      reader.start();
    }
    while (!alerts.isPending() && !Thread.currentThread().isInterrupted()) {
      try {
        byte[] bytes = reading.get(GLANCE_MILLIS, MILLISECONDS);
        awaited = null;
        return bytes;
      } catch (TimeoutException stillWaiting) {
        // Time to look for an alert again.
      } catch (InterruptedException interruption) {
        Thread.currentThread().interrupt();
      } catch (ExecutionException failure) {
        awaited = null;
        throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
      }
    }
    throw new InterruptedIOException();
  }
}
