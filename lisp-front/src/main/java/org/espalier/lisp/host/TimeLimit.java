package org.espalier.lisp.host;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.espalier.vm.eval.Run;

/** Does work on a thread with a large stack, and stops it when its time is up. */
public final class TimeLimit {
  /** How long stopped work has to write what is pending. It is then left behind. */
  private static final long GRACE_MILLIS = 3000;

  private TimeLimit() {}

  /**
   * Gives the work's result or throws its exception. To stop it, when time is up or this thread is
   * interrupted, runs {@code cancel} and interrupts its thread.
   */
  public static <T> T call(Duration limit, Callable<T> work, Runnable cancel)
      throws IOException, TimeoutException, InterruptedException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread worker = new Thread(null, task, "lisp", Run.LARGE_STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      return task.get(NANOSECONDS.convert(limit), NANOSECONDS);
    } catch (TimeoutException | InterruptedException stop) {
      cancel.run();
      worker.interrupt();
      worker.join(GRACE_MILLIS);
      throw stop;
    } catch (ExecutionException failure) {
      throw rethrown(failure);
    }
  }

  /** Throws what another thread's work threw, or gives it if it is unchecked. */
  public static RuntimeException rethrown(ExecutionException failure) throws IOException {
    if (failure.getCause() instanceof IOException cause) {
      throw cause;
    }
    if (failure.getCause() instanceof Error cause) {
      throw cause;
    }
    return failure.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(failure);
  }
}
