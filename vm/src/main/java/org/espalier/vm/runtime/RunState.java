package org.espalier.vm.runtime;

import java.util.function.LongSupplier;
import org.espalier.vm.hook.InteractHook;
import org.espalier.vm.hook.ProfileHook;
import org.espalier.vm.hook.StepHook;
import org.jspecify.annotations.Nullable;

/** What the strands of one run share. */
public final class RunState {
  /** Whether every reduction must be made by a stepper, to be counted or observed. */
  public boolean isStepping;

  public long stepsLeft = Long.MAX_VALUE;

  /** Changes whenever code does what must not be answered from a table, such as draw at random. */
  public int effects;

  /** Changes whenever a call of a library raises an exception. */
  public int libraryFailures;

  public boolean ignoresJets;
  public @Nullable InteractHook interaction;
  public @Nullable ProfileHook profiler;
  public @Nullable StepHook observer;

  /** Null for the system's own, so that a usual run calls it directly. */
  public @Nullable LongSupplier clock;

  /** The time in nanoseconds, which decides how code is run but never what it gives. */
  long now() {
    return clock == null ? System.nanoTime() : clock.getAsLong();
  }
}
