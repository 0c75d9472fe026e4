package org.espalier.console;

import java.util.List;

/**
 * A state of the terminal.
 *
 * @param saved what {@code stty} takes to bring it back
 * @param flags the words with which {@code stty -a} describes it
 */
record Modes(String saved, List<String> flags) {
  /** Takes what {@code stty -g} and then {@code stty -a} print. */
  static Modes of(String report) {
    List<String> words = List.of(report.split("[;\\s]+", -1));
    return new Modes(words.get(0), words);
  }

  /** Whether a read gets each key as it is pressed. */
  boolean isRaw() {
    return flags.contains("-icanon");
  }

  boolean echoes() {
    return flags.contains("echo");
  }

  boolean hasSignalKeys() {
    return flags.contains("isig");
  }

  boolean turnsReturnToNewline() {
    return flags.contains("icrnl");
  }
}
