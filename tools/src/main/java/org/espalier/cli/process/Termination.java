package org.espalier.cli.process;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.espalier.lisp.host.ports.Outlet;
import org.espalier.lisp.host.saving.Saving;
import org.espalier.source.InputException;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** While it is open, SIGTERM makes a job save itself. The launcher leaves the JVM that signal. */
public final class Termination implements AutoCloseable {
  /** Null if the job is not to be saved. */
  public final @Nullable Saving saving;

  /** Those that the job must use, so that it can also be saved when its output fails. */
  public final Streams streams;

  private final AtomicBoolean arrived = new AtomicBoolean();
  private final @Nullable Object before;

  public Termination(@Nullable String file, Streams given) {
    if (file == null) {
      streams = given;
      saving = null;
      before = null;
    } else {
      Outlet output = given.outlet();
      streams = new Streams(given.in(), output, given.err());
      saving = new Saving(named(file), isTyped(given), arrived::get, output);
      before = Signals.register("TERM", () -> arrived.set(true));
    }
  }

  private static String named(String file) {
    if (file.isEmpty() || file.equals("-")) {
      throw new InputException("a saved job needs a file with a name, not '" + file + "'");
    }
    return file;
  }

  /** Refuses, before the job begins, a file that could not be written or that has data to lose. */
  public void check(List<String> inputs) {
    if (saving != null) {
      saving.check(inputs);
    }
  }

  static boolean isTyped(Streams streams) {
    try {
      return streams.in() instanceof FileInputStream
          && Path.of("/dev/stdin").toRealPath().toString().matches("/dev/(pts/|tty|console).*");
    } catch (IOException aPipe) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    if (before != null) {
      Signals.unregister("TERM", before);
    }
    streams.out().flush();
  }
}
