package org.espalier.lisp.host.ports;

/** News that the Lisp has not asked for. It acts on one at its next call or backward jump. */
public enum Alert {
  /** Stop in a break that can be continued. */
  INTERRUPT("interrupt"),

  /** Give up the computation and return to the current level. */
  ABANDON("abandon"),

  /** Return to the top level. */
  RESET("reset"),

  /** The next step needs more memory than there is. */
  MEMORY("memory"),

  /** Only poll at once, so that the driver holds the very latest state. */
  STEP("step");

  public final String word;

  Alert(String word) {
    this.word = word;
  }
}
