package org.espalier.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.espalier.lisp.host.Saving;
import org.espalier.source.InputException;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** While it is open, SIGTERM makes a job save itself. The launcher leaves the JVM that signal. */
final class Termination implements AutoCloseable {
  /** Null if the job is not to be saved. */
  final @Nullable Saving saving;

  private final AtomicBoolean arrived = new AtomicBoolean();
  private final @Nullable Object before;

  Termination(@Nullable String file, Streams streams) {
    saving = file == null ? null : new Saving(named(file), isTyped(streams), arrived::get);
    before = file == null ? null : Signals.register("TERM", () -> arrived.set(true));
  }

  private static String named(String file) {
    if (file.isEmpty() || file.equals("-")) {
      throw new InputException("a saved job needs a file with a name, not '" + file + "'");
    }
    return file;
  }

  /** Refuses, before the job begins, a file that could not be written or that it is to read. */
  void check(List<String> inputs) {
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
  public void close() {
    if (before != null) {
      Signals.unregister("TERM", before);
    }
  }
}
