package org.espalier.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Stopped;
import org.espalier.vm.traversal.CharacterTable;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Applies code on one thread, with no files and no processes. A timer looks in now and then, and
 * ends an application that is overdue or whose task is killed, so a record pays for no clock.
 */
final class LimitedRun implements AutoCloseable {
  /** The level of a failure that is no exception of the machine. */
  static final int HALTED = -1;

  private static final long PERIOD_MILLIS = 20;
  private static final ScheduledThreadPoolExecutor TIMER = newTimer();

  /** The time, in nanoseconds, for a thread that applies code. Only tests set another. */
  static volatile ToLongFunction<Thread> clock = thread -> System.nanoTime();

  private final Thread worker = Thread.currentThread();
  private final RecordLimits limits;
  private final @Nullable TaskContext task;
  private final boolean hasLargeStack;
  private final Future<?> watch;

  /** Counts beginnings and ends, so it is odd during an application. */
  private final AtomicLong turn = new AtomicLong();

  private volatile Run run;
  private volatile long overdueTurn;

  // The timer's own.
  private long seenTurn;
  private long seenAt;

  LimitedRun(RecordLimits limits, @Nullable TaskContext task, boolean hasLargeStack) {
    this.limits = limits;
    this.task = task;
    this.hasLargeStack = hasLargeStack;
    run = newRun();
    watch = TIMER.scheduleWithFixedDelay(this::lookIn, PERIOD_MILLIS, PERIOD_MILLIS, MILLISECONDS);
  }

  /** The value, or else throws {@link Raised}, on the level {@link #HALTED} at a limit. */
  Tree valueOf(Tree code, Tree argument) {
    while (true) {
      long mine = turn.getPlain() + 1;
      turn.setRelease(mine);
      try {
        Long steps = limits.maxSteps();
        return (steps == null ? run : run.limitedTo(steps)).valueOf(code, argument);
      } catch (Stopped stopped) {
        run = newRun();
        if (task != null && task.isInterrupted()) {
          throw new TaskKilledException("killed while applying virtual code");
        } else if (stopped.reason() == Stopped.Reason.OUT_OF_STEPS) {
          throw halted("out of steps");
        } else if (overdueTurn == mine) {
          throw halted("out of time");
        }
        // The timer was late for an earlier record, so this one starts again.
      } finally {
        turn.setRelease(mine + 1);
      }
    }
  }

  @Nullable CharacterTable tableFor(Tree code) {
    return run.tableFor(code);
  }

  /** Whether records may share an application, and so a limit, until one of them fails. */
  boolean allowsBatches() {
    return limits.maxSteps() == null;
  }

  @Override
  public void close() {
    watch.cancel(false);
  }

  static Raised halted(String message) {
    return new Raised(Text.lines(message), HALTED);
  }

  static String messageOf(Raised exception) {
    return Lists.items(exception.value()).stream()
        .map(Text::bytes)
        .map(line -> line == null ? "(a message that is not text)" : new String(line, UTF_8))
        .collect(Collectors.joining("\n"));
  }

  private Run newRun() {
    return hasLargeStack ? new Run().onLargeStack() : new Run();
  }

  private void lookIn() {
    long current = turn.get();
    long now = clock.applyAsLong(worker);
    Duration timeout = limits.timeout();
    if (task != null && task.isInterrupted()) {
      run.cancel();
    } else if (current != seenTurn) {
      seenTurn = current;
      seenAt = now;
    } else if (current % 2 == 1
        && timeout != null
        && now - seenAt >= NANOSECONDS.convert(timeout)) {
      overdueTurn = current;
      run.cancel();
    }
  }

  private static ScheduledThreadPoolExecutor newTimer() {
    return new ScheduledThreadPoolExecutor(
        1,
        work -> {
          Thread thread = new Thread(work, "espalier-limits");
          thread.setDaemon(true);
          return thread;
        });
  }
}
