package org.espalier.vm.avram;

import java.util.List;
import java.util.function.Consumer;
import org.espalier.vm.eval.Run;
import org.jspecify.annotations.Nullable;

/** The {@code avram} command, as a process or inside another program. */
public final class Avram {
  private Avram() {}

  public static void main(String[] arguments) {
    System.exit(run(NativeText.ofProcessArguments(arguments), Host.ofProcess()));
  }

  /**
   * Runs the command on a thread of its own and gives its exit status. Each char of an argument is
   * one byte; {@link NativeText#of} makes such a string from any other.
   */
  public static int run(List<String> arguments, Host host) {
    return run(arguments, host, null);
  }

  /**
   * Also lets the caller configure the one {@link Run} that makes every application. An unchecked
   * exception from its hooks or limits is thrown here, once pending output has been written.
   */
  public static int run(List<String> arguments, Host host, @Nullable Consumer<Run> configure) {
    Command command = new Command(arguments, host.surroundings, configure);
    Thread thread = new Thread(null, command, "avram", Run.LARGE_STACK_BYTES);
    thread.start();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException interruption) {
        interrupted = true;
        command.cancel();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return command.status();
  }
}
