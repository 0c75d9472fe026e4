package org.espalier.vm.jet.pattern;

import com.google.re2j.Matcher;
import java.util.Arrays;
import org.espalier.vm.tree.ByteRange;
import org.jspecify.annotations.Nullable;

/** The matches in one text: from the backtracker, and from RE2/J once that has given up. */
final class Matches {
  /** Where each group of the last match begins and ends in the text's array, or -1. */
  final int[] marks;

  private final Regex regex;
  private final ByteRange text;
  private final Backtracker backtracker;
  private @Nullable Matcher matcher;
  private boolean isUndecided;

  Matches(Regex regex, ByteRange text) {
    this.regex = regex;
    this.text = text;
    marks = new int[2 * regex.pattern.groupCount() + 2];
    backtracker = new Backtracker(regex.plan, text, marks);
  }

  /** Whether the last search ended because neither could make it. */
  boolean isUndecided() {
    return isUndecided;
  }

  boolean find(int from) {
    if (!backtracker.hasGivenUp() && backtracker.find(from)) {
      return true;
    }
    try {
      return backtracker.hasGivenUp() && findByLibrary(from);
    } catch (StackOverflowError tooManyForks) {
      isUndecided = true;
      return false;
    }
  }

  private boolean findByLibrary(int from) {
    if (matcher == null) {
      isUndecided = hasStrayByte();
      if (isUndecided) {
        return false;
      }
      matcher = regex.pattern.matcher(Arrays.copyOfRange(text.bytes, text.from, text.to));
    }
    if (!matcher.find(from - text.from)) {
      return false;
    }
    for (int slot = 0; slot < marks.length; slot++) {
      int mark = slot % 2 == 0 ? matcher.start(slot / 2) : matcher.end(slot / 2);
      marks[slot] = mark < 0 ? mark : text.from + mark;
    }
    return true;
  }

  private boolean hasStrayByte() {
    for (int at = text.from; at < text.to; ) {
      int rune = Runes.at(text.bytes, at, text.to);
      if (Runes.isStray(rune)) {
        return true;
      }
      at += Runes.size(rune);
    }
    return false;
  }
}
