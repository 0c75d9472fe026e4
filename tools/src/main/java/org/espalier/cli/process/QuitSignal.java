package org.espalier.cli.process;

import com.sun.jna.Function;
import com.sun.jna.Pointer;

/**
 * Lets SIGQUIT end a run that takes SIGINT for a key. A JVM that can catch the one keeps the other
 * for a dump of its threads, and only native code can take it back.
 */
public final class QuitSignal implements Runnable {
  private static final int SIGQUIT = 3;

  /** Native code is slow to load, and must not compete with the start. */
  private static final long DELAY_MILLIS = 300;

  private QuitSignal() {}

  public static void restoreSoon() {
    Thread thread = new Thread(new QuitSignal(), "quit-signal");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      Thread.sleep(DELAY_MILLIS);
      Function.getFunction("c", "signal").invokePointer(new Object[] {SIGQUIT, Pointer.NULL});
    } catch (InterruptedException
        | LinkageError
        | OutOfMemoryError
        | IllegalStateException unable) {
      // The signal keeps the JVM's meaning.
    }
  }
}
