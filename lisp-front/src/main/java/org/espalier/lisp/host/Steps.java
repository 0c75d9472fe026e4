package org.espalier.lisp.host;

import java.util.function.Supplier;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Image;
import org.espalier.lisp.host.ports.Alert;
import org.espalier.lisp.host.ports.Alerts;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Stopped;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Takes the Lisp from one request to the next. A step is pure, so one that runs out of memory or
 * ignores a key is simply made again from the same state, with an alert.
 */
public final class Steps {
  /** More than the calls between two polls, so that single steps reach the one that failed. */
  private static final int SINGLE_STEPS = 16_385;

  /** With no poll between them, they come from the attempt to report one. */
  private static final int MOST_OVERFLOWS_IN_A_ROW = 8;

  private static final int GLANCE_MILLIS = 100;
  private static final int GLANCES_OF_PATIENCE = 5;

  private final Dialect dialect;
  public final Tree resume;
  public final Tree force;
  private final Tree overflow = MachineError.MEMORY_OVERFLOW.raise().value();
  private final HeapGauge heap = new HeapGauge();
  private final Alerts alerts;
  private final Supplier<Run> runs;
  private int singleSteps;
  private int overflowsInARow;

  // Shared with the threads that cancel and overtake.
  private Run run;
  private boolean cancelled;
  private boolean overtaken;
  private boolean overtakable;
  private boolean carriesKey;
  private int glances;

  Steps(Dialect dialect, Alerts alerts, Supplier<Run> runs) {
    this(dialect, Image.entry(dialect, "resume"), Image.entry(dialect, "force"), alerts, runs);
  }

  /** A saved job brings its own two entries. */
  public Steps(Dialect dialect, Tree resume, Tree force, Alerts alerts, Supplier<Run> runs) {
    this.dialect = dialect;
    this.resume = resume;
    this.force = force;
    this.alerts = alerts;
    this.runs = runs;
    run = runs.get();
  }

  synchronized void cancel() {
    cancelled = true;
    run.cancel();
  }

  Tree enter(String entry, Tree argument) {
    return begin(false, false).valueOf(Image.entry(dialect, entry), argument);
  }

  /** Answers a poll, which is where a full heap is noticed. */
  Tree afterPoll(Tree state, Tree reply) {
    overflowsInARow = 0;
    return heap.hasFilled() ? overflow(state) : next(state, reply);
  }

  /** Makes a Lisp error of the lack of memory, in place of a reply. */
  Tree overflow(Tree state) {
    singleSteps = 0;
    while (++overflowsInARow <= MOST_OVERFLOWS_IN_A_ROW) {
      try {
        return attempt(state, Tree.NIL, Alert.MEMORY, true);
      } catch (Raised exception) {
        if (!exception.value().sameAs(overflow)) {
          throw exception;
        }
      }
    }
    throw MachineError.MEMORY_OVERFLOW.raise();
  }

  /** Gives (state . request). */
  public Tree next(Tree state, Tree reply) {
    Alert alert = alerts.take();
    if (singleSteps > 0) {
      singleSteps--;
      alert = alert == null ? Alert.STEP : alert;
    }
    boolean forced = false;
    while (true) {
      try {
        return attempt(state, reply, alert, forced);
      } catch (Stopped stop) {
        if (!wasOvertaken()) {
          throw stop;
        }
        forced = isKey(alert);
        Alert later = alerts.take();
        alert = later == null ? alert : later;
      } catch (Raised exception) {
        if (!exception.value().sameAs(overflow)) {
          throw exception;
        }
        // If one call wants too much, single steps find it. If the heap is full, any call will do.
        if (alert == Alert.STEP || heap.isFull()) {
          return overflow(state);
        }
        alert = Alert.STEP;
        forced = false;
        singleSteps = SINGLE_STEPS;
      }
    }
  }

  private Tree attempt(Tree state, Tree reply, @Nullable Alert alert, boolean forced) {
    try {
      Tree word = alert == null ? Tree.NIL : Text.of(alert.word);
      return begin(!forced, isKey(alert))
          .valueOf(forced ? force : resume, Tree.pair(state, Tree.pair(reply, word)));
    } catch (OutOfMemoryError exhausted) {
      throw MachineError.MEMORY_OVERFLOW.raise();
    } finally {
      end();
    }
  }

  private static boolean isKey(@Nullable Alert alert) {
    return alert != null && alert != Alert.STEP && alert != Alert.MEMORY;
  }

  private synchronized Run begin(boolean mayOvertake, boolean withKey) {
    if (overtaken && !cancelled) {
      run = runs.get();
    }
    overtaken = false;
    overtakable = mayOvertake;
    carriesKey = withKey;
    glances = 0;
    return run.patient(overflowsInARow > 0);
  }

  private synchronized void end() {
    overtakable = false;
  }

  private synchronized boolean wasOvertaken() {
    return overtaken && !cancelled;
  }

  /** Cuts short each step that keeps a key waiting, until this thread is interrupted. */
  void watch() {
    try {
      while (true) {
        Thread.sleep(GLANCE_MILLIS);
        glance();
      }
    } catch (InterruptedException sessionOver) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void glance() {
    if (overtakable && (carriesKey || alerts.isPending()) && ++glances == GLANCES_OF_PATIENCE) {
      overtaken = true;
      run.cancel();
    }
  }
}
