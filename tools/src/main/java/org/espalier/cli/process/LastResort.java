package org.espalier.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * Keeps Java's traces from the user. A full heap can strike any thread, even in the code that
 * reports it.
 */
final class LastResort implements Thread.UncaughtExceptionHandler {
  private final byte[] overflow;
  private final int status;

  private LastResort(String overflow, int status) {
    this.overflow = overflow.getBytes(UTF_8);
    this.status = status;
  }

  /** Takes the lines that report a full heap, and the status of a failed run. */
  static void install(String overflow, int status) {
    Thread.setDefaultUncaughtExceptionHandler(new LastResort(overflow, status));
  }

  /** A helper that finds the heap full leaves the report to the program's own thread. */
  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    try {
      if (!(failure instanceof OutOfMemoryError)) {
        System.err.println("internal error: ".concat(failure.toString()));
      } else if (!thread.isDaemon()) {
        System.err.write(overflow, 0, overflow.length);
      }
    } finally {
      if (!thread.isDaemon()) {
        Runtime.getRuntime().halt(status);
      }
    }
  }
}
