package org.espalier.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import org.espalier.view.Spelling;
import org.espalier.vm.avram.NativeText;

/** How a filter ended on one input: its output or, if it failed, its message. */
record Behaviour(Manner ending, String bytes) {
  private static final int LONGEST_SHOWN = 400;
  private static final int MOST_LINES = 50;

  enum Manner {
    GIVES,
    FAILS,
    RUNS_ON
  }

  /** A message of several lines is shown as those lines, each after this indent. */
  String describe(String indent) {
    return switch (ending) {
      case GIVES -> "gives " + Spelling.string(cut(bytes)) + dots(bytes);
      case FAILS ->
          bytes.indexOf('\n') < 0
              ? "fails with " + Spelling.string(cut(bytes)) + dots(bytes)
              : lastLines().map(line -> "\n" + indent + line).mkString("fails with", "", "");
      case RUNS_ON -> "does not end within " + bytes;
    };
  }

  /** The calls in a Lisp's backtrace do not count, since they show the input. */
  boolean failsWith(String text) {
    return ending == Manner.FAILS
        && bytes.replaceAll("(?md)^  (?:in|IN) \\(.*$", "").contains(NativeText.of(text));
  }

  /** A Lisp program's message begins with all that it had printed. */
  private List<String> lastLines() {
    List<String> lines = List.of(bytes.split("\n", -1)).map(Behaviour::readable);
    int hidden = lines.size() - MOST_LINES;
    return hidden > 1 ? lines.drop(hidden).prepend("(" + hidden + " earlier lines)") : lines;
  }

  private static String readable(String line) {
    return new String(cut(line).getBytes(ISO_8859_1), UTF_8).replaceAll("[\\p{Cc}&&[^\t]]", "?")
        + dots(line);
  }

  private static String cut(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_SHOWN));
  }

  private static String dots(String text) {
    return text.length() > LONGEST_SHOWN ? "..." : "";
  }
}
