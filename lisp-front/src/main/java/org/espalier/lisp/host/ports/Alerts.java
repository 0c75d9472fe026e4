package org.espalier.lisp.host.ports;

import org.jspecify.annotations.Nullable;

/** The keys and signals that are on their way to a session. Any thread may post one. */
public final class Alerts {
  private static final int INTERRUPTS_THAT_RESET = 5;

  private @Nullable Alert pending;
  private int interrupts;

  /** The fifth interrupt with no input since the first becomes a reset. */
  public synchronized void post(Alert alert) {
    if (alert == Alert.INTERRUPT && ++interrupts == INTERRUPTS_THAT_RESET) {
      interrupts = 0;
      pending = Alert.RESET;
    } else if (pending != Alert.RESET) {
      pending = alert;
    }
  }

  public synchronized boolean isPending() {
    return pending != null;
  }

  public synchronized @Nullable Alert take() {
    Alert alert = pending;
    pending = null;
    return alert;
  }

  public synchronized void inputArrived() {
    interrupts = 0;
  }
}
