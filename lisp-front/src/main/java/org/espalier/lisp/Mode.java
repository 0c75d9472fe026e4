package org.espalier.lisp;

/** A setting of the Lisp system for a whole run. */
public enum Mode {
  /** Input is folded to small letters, and output is in capitals. */
  UPPER_CASE("upper-case"),

  /** An error that nobody handles enters a break. */
  DEBUG("debug"),

  /** After its sources, the top level reads from the terminal. */
  CONSOLE("console"),
  /** A person is typing, so the first break says how to go on. */
  ATTENDED("attended"),
  /** Each write goes to the driver at once, so that a run which is stopped has lost none. */
  UNBUFFERED("unbuffered"),
  /** An error that nobody handles asks the driver to save the job. */
  SAVING("saving"),
  /** Doubtful source gets no warning. */
  NO_WARNINGS("no-warnings");

  final String option;

  Mode(String option) {
    this.option = option;
  }
}
