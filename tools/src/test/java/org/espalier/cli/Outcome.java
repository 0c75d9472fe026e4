package org.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** What one run of the command, inside this process, left behind. */
record Outcome(int status, String out, String err) {
  static Outcome of(Object... arguments) {
    return fed("", arguments);
  }

  static Outcome fed(String input, Object... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    try {
      int status = Espalier.execute(words, new Streams(in, out, new PrintStream(err, true, UTF_8)));
      return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    } catch (InterruptedException interruption) {
      throw new AssertionError(interruption);
    }
  }
}
