package org.espalier.lisp.host;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.lisp.host.requests.RequestFailure;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.system.ExactWords;
import org.jspecify.annotations.Nullable;

/** Runs child processes on our own standard streams. Their words never pass through a shell. */
final class Processes {
  private static final long GRACE_MILLIS = 500;

  private Processes() {}

  /** Gives the exit status. */
  static int run(List<String> words, @Nullable Path folder, TerminalPort terminal)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(ExactWords.command(words)).inheritIO();
    builder.directory(folder == null ? null : folder.toFile());
    NativeText.restoreLocale(builder.environment());
    terminal.lend();
    try {
      return waitFor(builder.start());
    } catch (IOException failure) {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      throw new RequestFailure(
          "can't run "
              + words.get(0)
              + ": "
              + String.valueOf(cause.getMessage()).replaceFirst("^error=\\d+, ", ""));
    } finally {
      terminal.reclaim();
    }
  }

  private static int waitFor(Process child) {
    try {
      return child.waitFor();
    } catch (InterruptedException stop) {
      List<ProcessHandle> family = child.descendants().toList();
      family.forEach(ProcessHandle::destroy);
      child.destroy();
      child.onExit().completeOnTimeout(child, GRACE_MILLIS, MILLISECONDS).join().destroyForcibly();
      family.forEach(ProcessHandle::destroyForcibly);
      Thread.currentThread().interrupt();
      throw new RequestFailure("the process was stopped");
    }
  }

  /** The shell splits $EDITOR, which may have options. The file's name is only ever an argument. */
  static List<String> editor(String file) {
    return List.of(
        "sh", "-c", "exec ${EDITOR:-vi} \"$1\"", "sh", file.startsWith("-") ? "./" + file : file);
  }
}
