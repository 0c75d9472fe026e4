package org.espalier.lisp.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.espalier.lisp.Dialect;
import org.espalier.source.Source;

/**
 * What {@code (help 'name)} shows: that name's entries in the dialect's reference, which the build
 * packages from {@code docs}. A {@code ##} heading begins a group. An entry is a section under a
 * {@code ###} heading that lists its names, or a table's row that begins with its calls.
 */
final class HelpText {
  private static final int WIDTH = 78;

  private static final String INTRODUCTION =
      """
      (help 'name) describes a function or a variable. At the console, Tab completes
      a name, ^C stops a program in a break, (cont) goes on, (reset) leaves every
      break, and ^D leaves the Lisp.
      """;

  private record Entry(List<String> names, String text) {}

  private HelpText() {}

  /** Takes the empty string for {@code (help)}. */
  static String about(Dialect dialect, String name) {
    String file = dialect == Dialect.L110 ? "lisp-functions.md" : "common-functions.md";
    String page = new String(Source.resource(HelpText.class, file).bytes(), UTF_8);
    StringBuilder contents = new StringBuilder(INTRODUCTION);
    StringBuilder found = new StringBuilder();
    Set<String> similar = new LinkedHashSet<>();
    for (String group : page.substring(page.indexOf("\n## ")).split("\n## ", -1)) {
      Set<String> names = new LinkedHashSet<>();
      for (Entry entry : dialect == Dialect.L110 ? sections(group) : rows(group)) {
        names.addAll(entry.names);
        found.append(entry.names.contains(name) ? entry.text : "");
      }
      names.stream().filter(other -> other.contains(name)).forEach(similar::add);
      if (!names.isEmpty()) {
        contents.append('\n').append(group, 0, group.indexOf('\n')).append(":\n");
        contents.append(filled(List.copyOf(names)));
      }
    }
    if (name.isEmpty() || !found.isEmpty()) {
      return (name.isEmpty() ? contents : found).toString();
    }
    String advice =
        similar.isEmpty() ? "(help) lists every name" : "try " + String.join(" ", similar);
    return "There is no help for " + name + "; " + advice + ".\n";
  }

  private static List<Entry> sections(String group) {
    List<Entry> entries = new ArrayList<>();
    for (String section : List.of(group.split("\n(?=### )", -1))) {
      if (section.startsWith("### ")) {
        int end = section.indexOf('\n');
        String names = section.substring("### ".length(), end).replace("`", "");
        entries.add(new Entry(List.of(names.split(" ", -1)), plain(section.substring(end))));
      }
    }
    return entries;
  }

  private static List<Entry> rows(String group) {
    List<Entry> entries = new ArrayList<>();
    for (String row : group.lines().filter(line -> line.startsWith("| `")).toList()) {
      int end = row.indexOf("` | ");
      List<String> calls = List.of(row.substring("| `".length(), end).split("` `", -1));
      String meaning = row.substring(end + "` | ".length(), row.length() - " |".length());
      entries.add(
          new Entry(
              calls.stream().map(call -> call.replaceAll("^\\(|[ )].*", "")).toList(),
              filled(calls).replaceAll("(?m)^  ", "")
                  + filled(List.of(meaning.replace("`", "").split(" ", -1)))));
    }
    return entries;
  }

  /** In indented lines. */
  private static String filled(List<String> words) {
    StringBuilder text = new StringBuilder(" ");
    for (String word : words) {
      boolean full = text.length() - text.lastIndexOf("\n") + word.length() > WIDTH;
      text.append(full && text.length() > 1 ? "\n  " : " ").append(word);
    }
    return text + "\n";
  }

  /** Indents the examples, so that their prompts are not taken for the Lisp's own. */
  private static String plain(String markdown) {
    StringBuilder text = new StringBuilder();
    boolean example = false;
    for (String line : markdown.strip().lines().toList()) {
      if (line.startsWith("```")) {
        example = !example;
      } else {
        text.append(example ? "    " + line : line.replace("`", "")).append('\n');
      }
    }
    return text.toString();
  }
}
