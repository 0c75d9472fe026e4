package org.espalier.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.InfoCmp;
import org.jspecify.annotations.Nullable;

/**
 * The process's terminal, in one of three states: as it was found, as the last child process left
 * it, or giving us every key. They are set by {@code stty}, since JLine's native code does not
 * restore all that it changes.
 */
final class Device {
  /** ^C is read in its turn among the other keys, and ^\ would only dump the JVM's threads. */
  private static final String KEY_BY_KEY =
      "-icanon -echo -iexten -ixon -icrnl -inlcr intr undef quit undef min 1 time 0";

  /** JLine does not edit on a terminal whose type is dumb, so that gets another name. */
  private static final String PLAIN = "plain";

  private static final String PLAIN_CAPABILITIES =
      "plain|no escape sequences,\n\tam,\n\tcols#80,\n\tbel=^G, cr=^M, cub1=^H, cud1=^J, ind=^J,\n";

  /** It knows the type's escape sequences, but leaves the modes to this class. */
  final Terminal terminal;

  private final Modes found;
  private Modes programs;

  private Device(Modes found, InputStream in, OutputStream out) throws IOException {
    this.found = found;
    programs = found;
    String type = System.getenv().getOrDefault("TERM", "");
    if (type.isEmpty() || type.startsWith(Terminal.TYPE_DUMB)) {
      InfoCmp.setLoadedInfoCmp(PLAIN, PLAIN_CAPABILITIES);
      type = PLAIN;
    }
    terminal = new DumbTerminal("espalier", type, in, out, UTF_8);
    Attributes attributes = terminal.getAttributes();
    attributes.setControlChar(Attributes.ControlChar.VEOF, 'D' - '@');
    terminal.setAttributes(attributes);
  }

  /** Gives null unless both standard input and standard output are a terminal. */
  static @Nullable Device open(InputStream in, OutputStream out) throws IOException {
    Modes found = inspect();
    return found == null ? null : new Device(found, in, out);
  }

  private static @Nullable Modes inspect() {
    String report = stty("-g && stty -a");
    return report.isEmpty() ? null : Modes.of(report);
  }

  /** The modes that the program has chosen, by running stty for instance. */
  Modes programsModes() {
    return programs;
  }

  void lend() {
    stty(programs.saved());
  }

  void noteChildsModes() {
    programs = Objects.requireNonNullElse(inspect(), programs);
  }

  boolean isPlain() {
    return terminal.getStringCapability(InfoCmp.Capability.cursor_up) == null;
  }

  void seize() {
    stty(KEY_BY_KEY);
    measure();
  }

  void release() {
    stty(found.saved());
  }

  /** A new pseudo-terminal says that it has no rows or columns. */
  void measure() {
    String size = stty("size");
    String[] numbers = (size.matches("[1-9]\\d* [1-9]\\d*") ? size : "24 80").split(" ", -1);
    terminal.setSize(new Size(Integer.parseInt(numbers[1]), Integer.parseInt(numbers[0])));
  }

  /** Gives what it prints, or nothing if it fails. A terminal that is gone needs no mending. */
  private static String stty(String words) {
    String script = "trap '' INT; test -t 1 && { stty " + words + "; } >&2 2>/dev/null";
    try {
      Process stty =
          new ProcessBuilder("/bin/sh", "-c", script)
              .inheritIO()
              .redirectError(ProcessBuilder.Redirect.PIPE)
              .start();
      String output = new String(stty.getErrorStream().readAllBytes(), UTF_8).strip();
      return stty.onExit().join().exitValue() == 0 ? output : "";
    } catch (IOException noShell) {
      return "";
    }
  }
}
