package org.espalier.vm.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks that the caller forks to any free cores, works on itself, and joins. The outcome
 * is that of running them in order: the lowest failure wins, and the tasks after it are cancelled,
 * since they might never end.
 */
public final class Batch {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final int CHUNKS_A_CORE = 64;
  private static final AtomicInteger FREE_CORES = new AtomicInteger(CORES - 1);

  // The JDK's ForkJoinPool cannot give its threads the large stack that recursion needs.
  private static final Executor HELPERS = Executors.newCachedThreadPool(Batch::helperThread);

  /** The work for one index. */
  public interface Task {
    Tree run(int index, Strand strand, int depth);
  }

  private final Strand parent;
  private final Task task;
  private final Tree[] results;
  private final int chunk;

  // Guarded by this.
  private final List<Worker> workers = new ArrayList<>();
  private int next;
  private int failedAt = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  private Batch(Strand parent, int count, Task task) {
    this.parent = parent;
    this.task = task;
    results = new Tree[count];
    chunk = 1 + count / (CORES * CHUNKS_A_CORE);
  }

  public static boolean hasFreeCore() {
    return FREE_CORES.get() > 0;
  }

  public static Tree[] run(Strand parent, int depth, int count, Task task) {
    return new Batch(parent, count, task).run(depth);
  }

  private Tree[] run(int depth) {
    for (int i = 1; i < results.length && hasFreeCore(); i++) {
      HELPERS.execute(this::help);
      FREE_CORES.decrementAndGet();
    }
    new Worker(parent.deepest).work(depth);
    Throwable thrown = join();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    return results;
  }

  private static Thread helperThread(Runnable work) {
    Thread thread = new Thread(null, work, "espalier-par", Strand.LARGE_STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  private void help() {
    try {
      new Worker(Strand.LARGE_CEILING).work(0);
    } catch (OutOfMemoryError beforeAnyTask) {
      return; // The other workers do this one's share.
    } finally {
      FREE_CORES.incrementAndGet();
    }
  }

  /** Waits for the other workers, and lends this core to any batch that they start meanwhile. */
  private synchronized @Nullable Throwable join() {
    boolean isInterrupted = false;
    while (!workers.isEmpty()) {
      FREE_CORES.incrementAndGet();
      try {
        wait();
      } catch (InterruptedException interruption) {
        isInterrupted = true;
      } finally {
        FREE_CORES.decrementAndGet();
      }
    }
    if (isInterrupted) {
      Thread.currentThread().interrupt();
    }
    return failure;
  }

  private synchronized boolean claim(Worker worker) {
    if (failure != null || next >= results.length) {
      return false;
    }
    worker.from = next;
    next += Math.min(chunk, results.length - next);
    worker.to = next;
    return true;
  }

  private synchronized void fail(Worker worker, Throwable thrown) {
    if (worker.from < failedAt) {
      failedAt = worker.from;
      failure = thrown;
      for (int i = 0; i < workers.size(); i++) {
        if (workers.get(i).from > failedAt) {
          workers.get(i).strand.cancel();
        }
      }
    }
  }

  private synchronized void arrive(Worker worker) {
    workers.add(worker);
  }

  private synchronized void leave(Worker worker) {
    workers.remove(worker);
    notifyAll();
  }

  /** One thread's part in the batch. */
  private final class Worker {
    final Strand strand;
    int from;
    int to;

    Worker(int ceiling) {
      strand = parent.fork(ceiling);
    }

    void work(int depth) {
      arrive(this);
      try {
        while (claim(this)) {
          for (int i = from; i < to; i++) {
            results[i] = task.run(i, strand, depth);
          }
        }
      } catch (RuntimeException | Error thrown) {
        fail(this, thrown);
      } finally {
        parent.join(strand);
        leave(this);
      }
    }
  }
}
