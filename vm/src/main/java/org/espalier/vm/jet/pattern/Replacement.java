package org.espalier.vm.jet.pattern;

import java.util.Arrays;
import org.espalier.vm.tree.ByteRange;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.RunBuilder;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** What to put in place of a pattern's matches. It is kept with the cell that holds its text. */
final class Replacement extends Memo {
  private final Regex regex;

  /** Each is a byte, or the complement of a group's number. */
  private final int[] parts;

  private Replacement(Regex regex, int[] parts) {
    this.regex = regex;
    this.parts = parts;
  }

  /** Null if it is wrong. */
  static @Nullable Replacement of(Tree source, Regex regex) {
    if (Memo.of(source) instanceof Replacement known && known.regex == regex) {
      return known;
    }
    String text = Text.string(source);
    Replacement replacement = text == null ? null : parse(text, regex);
    if (replacement != null && !source.isNil()) {
      replacement.attachTo(source);
    }
    return replacement;
  }

  private static @Nullable Replacement parse(String text, Regex regex) {
    int[] parts = new int[text.length()];
    int count = 0;
    for (int at = 0; at < text.length(); ) {
      boolean isBraced = text.startsWith("${", at);
      int start = at + (isBraced ? 2 : 1);
      int end =
          isBraced
              ? text.indexOf('}', at)
              : text.charAt(at) == '$' ? pastDigits(text, start) : start;
      if (isBraced || end > start) {
        int group = end > start ? groupNamed(text.substring(start, end), regex) : -1;
        if (group < 0 || group > regex.pattern.groupCount()) {
          return null;
        }
        parts[count++] = ~group;
        at = isBraced ? end + 1 : end;
      } else {
        parts[count++] = text.charAt(at);
        at += text.startsWith("$$", at) ? 2 : 1;
      }
    }
    return new Replacement(regex, Arrays.copyOf(parts, count));
  }

  private static int groupNamed(String name, Regex regex) {
    if (pastDigits(name, 0) < name.length()) {
      return regex.pattern.namedGroups().getOrDefault(name, -1);
    }
    return name.length() < 10 ? Integer.parseInt(name) : -1;
  }

  private static int pastDigits(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  void write(ByteRange text, int[] marks, RunBuilder out) {
    for (int part : parts) {
      if (part >= 0) {
        out.add((byte) part);
      } else if (marks[2 * ~part] >= 0) {
        out.add(text.bytes, marks[2 * ~part], marks[2 * ~part + 1]);
      }
    }
  }
}
