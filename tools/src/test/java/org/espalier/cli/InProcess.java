package org.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.espalier.cli.process.Streams;
import org.espalier.vm.testing.Outcome;

/** Runs the command inside this process. */
public final class InProcess {
  private InProcess() {}

  public static Outcome run(Object... arguments) {
    return fed("", arguments);
  }

  public static Outcome fed(String input, Object... arguments) {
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
