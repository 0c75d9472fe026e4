package org.espalier.lisp.host.ports;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.espalier.lisp.host.requests.Request.Wanted;
import org.espalier.lisp.host.requests.RequestFailure;

/** A terminal of plain streams, through which bytes pass unchanged. */
public final class StreamTerminal implements TerminalPort {
  private static final int CHUNK = 1 << 16;

  private final OutputStream out;
  private final OutputStream err;
  private final Alerts alerts;
  private InputStream in;

  public StreamTerminal(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, new Alerts());
  }

  public StreamTerminal(InputStream in, OutputStream out, OutputStream err, Alerts alerts) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.alerts = alerts;
  }

  static byte[] readSome(InputStream in) throws IOException {
    byte[] buffer = new byte[CHUNK];
    return Arrays.copyOf(buffer, Math.max(0, in.read(buffer)));
  }

  @Override
  public byte[] read(Wanted wanted, Supplier<List<String>> names) throws IOException {
    flush();
    try {
      return readSome(in);
    } catch (InterruptedIOException givenUp) {
      throw givenUp;
    } catch (IOException cause) {
      // The break that follows must find the end, or it would fail in the same way for ever.
      in = InputStream.nullInputStream();
      throw RequestFailure.of("standard input", cause);
    }
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    out.write(bytes);
  }

  @Override
  public void writeError(byte[] bytes) throws IOException {
    flush();
    err.write(bytes);
    err.flush();
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public Alerts alerts() {
    return alerts;
  }
}
