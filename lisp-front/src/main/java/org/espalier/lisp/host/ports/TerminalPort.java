package org.espalier.lisp.host.ports;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.espalier.lisp.host.requests.Request.Wanted;

/** Port nil, standard error, and the keys that stop a program. */
public interface TerminalPort {
  /**
   * Shows pending output and waits for some input. No bytes means the end. To give up the read for
   * a key, post an alert and throw {@link java.io.InterruptedIOException}.
   *
   * @param names the names of all atoms
   */
  byte[] read(Wanted wanted, Supplier<List<String>> names) throws IOException;

  void write(byte[] bytes) throws IOException;

  /** Shows pending output first. */
  void writeError(byte[] bytes) throws IOException;

  void flush() throws IOException;

  /** Always the same object. */
  Alerts alerts();

  /** A child process is about to have the terminal. */
  default void lend() throws IOException {
    flush();
  }

  /** The child process has ended. */
  default void reclaim() {}
}
