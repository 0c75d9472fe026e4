package org.espalier.watch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.source.Source;
import org.espalier.vm.avram.NativeText;

/**
 * Passes on a Lisp program's standard error, and then shows the source that its backtrace names.
 */
public final class Backtrace extends OutputStream {
  private static final int KEPT = 1 << 16;
  private static final int WIDEST = 160;
  private static final Pattern PLACE = Pattern.compile("(?md)^  (?:at|AT) (.+):(\\d{1,9})$");

  private final PrintStream err;

  /** One byte in each char. */
  private final StringBuilder latest = new StringBuilder();

  public Backtrace(PrintStream err) {
    this.err = err;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    err.write(bytes, from, length);
    latest.append(new String(bytes, from, length, ISO_8859_1));
    if (latest.length() > 2 * KEPT) {
      latest.delete(0, latest.length() - KEPT);
    }
  }

  public byte[] report(List<Source> sources) {
    Set<String> lines = new LinkedHashSet<>();
    for (Matcher place = PLACE.matcher(latest); place.find(); ) {
      for (Source source : sources) {
        String[] text = source.text().split("\n", -1);
        int line = Integer.parseInt(place.group(2));
        if (NativeText.of(source.name()).equals(place.group(1))
            && 0 < line
            && line <= text.length) {
          lines.add(
              "  " + place.group(1) + ":" + line + ":  " + cut(text[line - 1].strip()) + "\n");
        }
      }
    }
    String report =
        lines.isEmpty()
            ? "espalier: the program left no backtrace; --machine shows the machine's view\n"
            : "\nthe source, from the error outward:\n" + String.join("", lines);
    return report.getBytes(ISO_8859_1);
  }

  private static String cut(String line) {
    return line.length() > WIDEST ? line.substring(0, WIDEST) + "..." : line;
  }
}
