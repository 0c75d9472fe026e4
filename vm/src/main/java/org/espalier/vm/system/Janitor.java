package org.espalier.vm.system;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shell that does a chore if this process dies. The launchers leave signals their usual effect,
 * so no shutdown hook runs; the shell learns of the death when its input ends.
 */
public final class Janitor {
  /** Null where no shell can be started. The work then goes on unguarded. */
  private final @Nullable Process shell;

  private Janitor(@Nullable Process shell) {
    this.shell = shell;
  }

  /** Returns once the shell is proof against signals. The chore has the file's name as $1. */
  public static Janitor hire(String chore, Path file) {
    String script =
        "trap '' HUP INT QUIT TERM PIPE; PATH=/usr/bin:/bin:$PATH; echo; read -r _ && exit; "
            + chore;
    List<String> command = List.of("/bin/sh", "-c", script, "espalier", FileNames.name(file));
    try {
      // It holds standard error, so that whoever collects our output waits for the chore too.
      Process shell =
          new ProcessBuilder(ExactWords.command(command)).redirectError(Redirect.INHERIT).start();
      return new Janitor(shell.getInputStream().read() < 0 ? null : shell);
    } catch (IOException noShell) {
      return new Janitor(null);
    }
  }

  /** Ends the shell with its chore undone. */
  public void dismiss() {
    end(new byte[] {'\n'});
  }

  /** Has the chore done now. */
  public void finish() {
    end(new byte[0]);
  }

  private void end(byte[] lastWords) {
    if (shell == null) {
      return;
    }
    try {
      try (OutputStream input = shell.getOutputStream()) {
        input.write(lastWords);
      }
      shell.waitFor();
    } catch (IOException alreadyGone) {
      // Someone has killed it.
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
  }
}
