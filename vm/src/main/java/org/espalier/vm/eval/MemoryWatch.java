package org.espalier.vm.eval;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Collections;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.espalier.vm.runtime.Strand;

/**
 * Ends code that has all but filled the heap. While each collection still frees some garbage, the
 * JVM goes on collecting for minutes before it throws {@code OutOfMemoryError}. So once the old
 * generation has stayed full through several collections that took most of the time, the running
 * code is made to overflow. Only the launchers turn this on, as the heap is then the machine's own.
 */
final class MemoryWatch implements Runnable {
  private static final boolean IS_ON = Boolean.getBoolean("espalier.watchMemory");
  private static final long PERIOD_NANOS = 20_000_000;
  private static final int FUTILE_COLLECTIONS = 2;
  private static final long AMPLE_BYTES = 64 << 20;
  private static final double FULL = 0.98;
  private static final double BRIMMING = 0.995;
  private static final double MOST_OF_THE_TIME = 0.75;

  private static final Set<Strand> STRANDS = Collections.newSetFromMap(new WeakHashMap<>());
  private static boolean isStarted;

  // Found once: on a full heap, each allocation by this thread would cost a collection.
  private List<GarbageCollectorMXBean> collectors = List.of();
  private List<MemoryPoolMXBean> pools = List.of();

  private MemoryWatch() {}

  static synchronized void add(Strand strand) {
    if (IS_ON) {
      STRANDS.add(strand);
      if (!isStarted) {
        Thread thread = new Thread(new MemoryWatch(), "memory watch");
        thread.setDaemon(true);
        thread.start();
        isStarted = true;
      }
    }
  }

  @Override
  public void run() {
    while (true) {
      try {
        LockSupport.parkNanos(PERIOD_NANOS);
        if (shareInUse() >= 0.5) {
          forgetResults();
        }
        if (isThrashing()) {
          setOverflowing(true);
          awaitRelief();
        }
      } catch (OutOfMemoryError | LinkageError | ServiceConfigurationError exhausted) {
        // The code is about to overflow by itself.
      }
    }
  }

  /** A strand that was idle meanwhile has done nothing wrong. */
  private static void awaitRelief() {
    try {
      LockSupport.parkNanos(PERIOD_NANOS);
    } finally {
      setOverflowing(false);
    }
  }

  private boolean isThrashing() {
    // The management classes need room to load, but most runs never need them.
    double heap = Runtime.getRuntime().maxMemory();
    if (collectors.isEmpty() && shareInUse() + AMPLE_BYTES / heap >= 0.5) {
      pools = ManagementFactory.getMemoryPoolMXBeans();
      collectors = ManagementFactory.getGarbageCollectorMXBeans();
    }
    if (shareInUse() < 0.5 || collectors.isEmpty() || !isFull()) {
      return false;
    }
    long start = System.nanoTime();
    long collectionsBefore = collections();
    long millisBefore = collectingMillis();
    while (collections() - collectionsBefore < FUTILE_COLLECTIONS) {
      LockSupport.parkNanos(PERIOD_NANOS);
    }
    long elapsedMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    return collectingMillis() - millisBefore >= MOST_OF_THE_TIME * elapsedMillis && isFull();
  }

  private long collections() {
    long total = 0;
    for (int i = 0; i < collectors.size(); i++) {
      total += collectors.get(i).getCollectionCount();
    }
    return total;
  }

  private long collectingMillis() {
    long total = 0;
    for (int i = 0; i < collectors.size(); i++) {
      total += collectors.get(i).getCollectionTime();
    }
    return total;
  }

  private static double shareInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }

  private boolean isFull() {
    return shareInUse() >= BRIMMING || isOldGenerationFull();
  }

  private boolean isOldGenerationFull() {
    for (MemoryPoolMXBean pool : pools) {
      // Of the collected pools, only the old generation has a usage threshold.
      MemoryUsage afterCollection = pool.getCollectionUsage();
      if (afterCollection != null && pool.isUsageThresholdSupported()) {
        return afterCollection.getUsed() >= FULL * pool.getUsage().getMax();
      }
    }
    return false;
  }

  /** What is kept only for speed must not be the cause of an overflow. */
  private static synchronized void forgetResults() {
    for (Strand strand : STRANDS) {
      strand.forgetResults();
    }
  }

  private static synchronized void setOverflowing(boolean isOverflowing) {
    for (Strand strand : STRANDS) {
      strand.setOverflowing(isOverflowing);
    }
  }
}
