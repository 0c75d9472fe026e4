package org.espalier.vm.runtime;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.jit.Linker;
import org.espalier.vm.jit.translate.Compiler;
import org.jspecify.annotations.Nullable;

/** Compiles hot entries beside the running program, hottest first. It ends when it is idle. */
final class CompilerThread extends Thread {
  private static final long IDLE_MILLISECONDS = 1000;
  private static final List<NodeEntry> WAITING = new ArrayList<>();
  private static boolean isRunning;

  private final Linker linker;

  private CompilerThread(Linker linker) {
    super(null, null, "espalier-compiler", 0, false);
    this.linker = linker;
    setDaemon(true);
  }

  static void request(NodeEntry entry, Linker linker) {
    synchronized (WAITING) {
      WAITING.add(entry);
      WAITING.notifyAll();
      if (!isRunning) {
        new CompilerThread(linker).start();
        isRunning = true;
      }
    }
  }

  @Override
  public void run() {
    boolean isBusy = true;
    while (isBusy) {
      try {
        isBusy = compileNext();
      } catch (OutOfMemoryError | LinkageError exhausted) {
        // A full heap also spoils a class that is loading. The entry stays interpreted, and the
        // program's own thread reports the overflow.
        isBusy = true;
      }
    }
  }

  private boolean compileNext() {
    NodeEntry entry = takeHottest();
    if (entry != null && !entry.isCompiled()) {
      Compiler.compile(entry, linker);
      dismissWaiting();
    }
    return entry != null;
  }

  /**
   * Much of what waits was hot only as a part of what has now been compiled. The rest asks again.
   */
  private static void dismissWaiting() {
    synchronized (WAITING) {
      for (NodeEntry entry : WAITING) {
        entry.dismiss();
      }
      WAITING.clear();
    }
  }

  private static @Nullable NodeEntry takeHottest() {
    synchronized (WAITING) {
      if (!awaitWork()) {
        isRunning = false;
        return null;
      }
      int hottest = 0;
      for (int i = 1; i < WAITING.size(); i++) {
        hottest = WAITING.get(i).urgency() > WAITING.get(hottest).urgency() ? i : hottest;
      }
      return WAITING.remove(hottest);
    }
  }

  @SuppressWarnings(
      "WaitNotInLoop") // Waking early only ends a thread that the next request restarts.
  private static boolean awaitWork() {
    try {
      if (WAITING.isEmpty()) {
        WAITING.wait(IDLE_MILLISECONDS);
      }
      return !WAITING.isEmpty();
    } catch (InterruptedException interrupted) {
      return false;
    }
  }
}
