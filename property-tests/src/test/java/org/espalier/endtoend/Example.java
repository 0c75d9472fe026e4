package org.espalier.endtoend;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@code $ command} in a console block of the docs, with the output shown under it. A command
 * goes on through a here-document, and after a line that ends in a backslash or a bar. In the
 * output, a line of three dots stands for any lines.
 */
record Example(String command, List<String> output) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```console\n(.*?)^ *```$");

  /** What {@code check} says every few seconds, and so only on a slow or busy machine. */
  private static final Pattern PROGRESS =
      Pattern.compile(
          "(?m)^espalier: (input \\d+ of \\d+|shrinking a counter-example of \\d+ bytes"
              + "|running with no fault; .* so far|tried \\d+ of .* faults?)\n");

  private static final Pattern HERE_DOCUMENT = Pattern.compile("<<-? *['\"]?([A-Za-z]\\w*)");

  static List<Example> in(String page) {
    List<Example> examples = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(page); block.find(); ) {
      Deque<String> lines =
          new ArrayDeque<>(block.group(2).indent(-block.group(1).length()).lines().toList());
      while (!lines.isEmpty()) {
        examples.add(new Example(takeCommand(lines), takeOutput(lines)));
      }
    }
    return examples;
  }

  private static String takeCommand(Deque<String> lines) {
    if (!lines.element().startsWith("$ ")) {
      throw new IllegalArgumentException("a console block must begin with $: " + lines.element());
    }
    String command = lines.remove().substring(2);
    while (command.endsWith("\\") || command.endsWith("|")) {
      command += "\n" + lines.remove();
    }
    Matcher here = HERE_DOCUMENT.matcher(command);
    if (here.find() && lines.contains(here.group(1))) {
      while (!command.endsWith("\n" + here.group(1))) {
        command += "\n" + lines.remove();
      }
    }
    return command;
  }

  private static List<String> takeOutput(Deque<String> lines) {
    List<String> output = new ArrayList<>();
    while (!lines.isEmpty() && !lines.element().startsWith("$ ")) {
      output.add(lines.remove());
    }
    return output;
  }

  /** Space at the end of a line or of the output cannot be seen on a page, so it is ignored. */
  boolean shows(String actual) {
    StringBuilder pattern = new StringBuilder();
    for (String line : visibleLines(String.join("\n", output))) {
      pattern.append(line.equals("...") ? "(?:|.*\n)" : Pattern.quote(line + "\n"));
    }
    StringBuilder text = new StringBuilder();
    visibleLines(PROGRESS.matcher(actual).replaceAll(""))
        .forEach(line -> text.append(line).append('\n'));
    return Pattern.compile(pattern.toString(), Pattern.DOTALL).matcher(text).matches();
  }

  private static List<String> visibleLines(String text) {
    return text.stripTrailing().lines().map(String::stripTrailing).toList();
  }
}
