package org.espalier.vm.interact;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import com.pty4j.unix.UnixPtyProcess;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.espalier.vm.system.ExactWords;
import org.espalier.vm.system.SystemText;

/** A shell command on a pseudo-terminal of its own. Its processes do not outlive this object. */
final class ChildTerminal {
  private static final long GRACE_MILLIS = 500;

  final String command;
  private final PtyProcess process;
  private final InputStream screen;
  private final Thread exitHook;
  private final Leftovers leftovers;

  // The terminal echoes, so typing more than it buffers would block unless someone reads meanwhile.
  private final ExecutorService keyboard = Executors.newSingleThreadExecutor(ChildTerminal::daemon);

  ChildTerminal(String command, Map<String, String> environment, Path folder) throws IOException {
    this.command = command;
    Map<String, String> variables = new HashMap<>();
    String unescaping = passOn(environment, variables);
    // The hook comes first and waits for the start, or a signal in between would leave the child.
    CompletableFuture<Optional<PtyProcess>> started = new CompletableFuture<>();
    exitHook = new Thread(() -> started.join().ifPresent(ChildTerminal::hangUp));
    try {
      Runtime.getRuntime().addShutdownHook(exitHook);
      leftovers = new Leftovers();
      PtyProcessBuilder builder =
          new PtyProcessBuilder()
              .setEnvironment(variables)
              .setDirectory(folder.toString())
              .setRedirectErrorStream(true)
              .setUnixOpenTtyToPreserveOutputAfterTermination(true);
      process = leftovers.start(builder, unescaping + inAscii(command));
      started.complete(Optional.of(process));
    } catch (IllegalStateException failure) {
      throw new IOException(failure.getMessage(), failure);
    } finally {
      started.complete(Optional.empty());
    }
    screen = new BufferedInputStream(process.getInputStream());
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "keyboard");
    thread.setDaemon(true);
    return thread;
  }

  /** Fills in the child's variables, and gives commands that mend those that had to be escaped. */
  private static String passOn(Map<String, String> environment, Map<String, String> variables) {
    StringBuilder unescaping = new StringBuilder();
    environment.forEach(
        (name, bytes) -> {
          String value = SystemText.decode(bytes);
          if (!ExactWords.survives(value) && name.matches("[A-Za-z_]\\w*")) {
            value = ExactWords.escape(value);
            unescaping.append(ExactWords.unescaping(name));
          }
          variables.put(SystemText.decode(name), value);
        });
    return unescaping.toString();
  }

  /** The same command, in a form that no locale changes on its way to the shell. */
  private static String inAscii(String command) {
    return SystemText.isAscii(command)
        ? command
        : "eval \"$(printf %b '" + ExactWords.escape(SystemText.decode(command)) + "')\"";
  }

  void type(String bytes) {
    keyboard.execute(
        () -> {
          try {
            process.getOutputStream().write(bytes.getBytes(ISO_8859_1));
          } catch (IOException ended) {
            // The dialogue finds out when it reads.
          }
        });
  }

  /** The next byte of output, or -1 once the command has ended. */
  int read() {
    try {
      return screen.read();
    } catch (IOException ended) {
      return -1;
    }
  }

  void close() {
    keyboard.shutdown();
    try {
      keyboard.awaitTermination(GRACE_MILLIS, MILLISECONDS);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
    hangUp(process);
    leftovers.clear();
    try {
      process.getInputStream().close();
      process.getOutputStream().close();
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IOException | IllegalStateException alreadyEnding) {
      // The processes are gone either way.
    }
  }

  /** Asks first, as a closed terminal does, then kills the process group and its descendants. */
  private static void hangUp(PtyProcess process) {
    List<ProcessHandle> descendants = List.of();
    if (process.isAlive() && process instanceof UnixPtyProcess unix) {
      descendants =
          ProcessHandle.of(unix.pid()).stream().flatMap(ProcessHandle::descendants).toList();
      unix.hangup();
      try {
        process.waitFor(GRACE_MILLIS, MILLISECONDS);
      } catch (InterruptedException interruption) {
        Thread.currentThread().interrupt();
      }
    }
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
