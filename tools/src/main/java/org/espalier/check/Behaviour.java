package org.espalier.check;

import org.espalier.view.Spelling;

/** How a filter ended on one input: its output or, if it failed, its message. */
record Behaviour(Ending ending, String bytes) {
  private static final int LONGEST_SHOWN = 400;

  enum Ending {
    GIVES,
    FAILS,
    RUNS_ON
  }

  String describe() {
    String shown =
        Spelling.string(bytes.substring(0, Math.min(bytes.length(), LONGEST_SHOWN)))
            + (bytes.length() > LONGEST_SHOWN ? "..." : "");
    return switch (ending) {
      case GIVES -> "gives " + shown;
      case FAILS -> "fails with " + shown;
      case RUNS_ON -> "does not end within " + bytes;
    };
  }
}
