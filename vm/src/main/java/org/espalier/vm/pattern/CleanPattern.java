package org.espalier.vm.pattern;

import org.espalier.vm.tree.ByteRange;
import org.jspecify.annotations.Nullable;

/**
 * Picks out the patterns that mean the same to RE2/J as to the kernel library, if RE2/J accepts
 * them. It has Unicode classes and more cases of letters, and no limit on size.
 */
final class CleanPattern {
  private static final int LARGEST = 100_000;
  private static final int MOST_GROUPS = 1000;

  /** RE2/J recurses on groups. */
  private static final int DEEPEST = 100;

  /** Latin, Greek and Cyrillic are below this. */
  private static final int END_OF_SHARED_CASES = 0x530;

  /**
   * Matches nothing, and keeps RE2/J from merging the starts of alternatives, which it does wrongly
   * when only one ignores case, as in {@code A.|[Aa]b}.
   */
  private static final String BAR = "|(?:(?:){0})";

  private final String source;
  private final StringBuilder clean = new StringBuilder();
  private int at;

  // The size is counted as the kernel library counts it.
  private final long[] sizesOutside = new long[DEEPEST];
  private int depth;
  private int groups;
  private long size;
  private long lastSize;

  private boolean ignoresCase;
  private boolean mayHaveOtherCases;

  private CleanPattern(String source) {
    this.source = source;
  }

  /** The text to give RE2/J, or null. */
  static @Nullable String of(ByteRange pattern) {
    StringBuilder decoded = new StringBuilder();
    for (int i = pattern.from; i < pattern.to; ) {
      int rune = Runes.at(pattern.bytes, i, pattern.to);
      if (Character.getType(rune) == Character.SURROGATE && !Runes.isStray(rune)) {
        return null;
      }
      decoded.appendCodePoint(rune);
      i += Runes.size(rune);
    }
    return new CleanPattern(decoded.toString()).scan();
  }

  private @Nullable String scan() {
    while (at < source.length()) {
      int start = at;
      if (!passPart() || size > LARGEST) {
        return null;
      }
      clean.append(source.charAt(start) == '|' ? BAR : source.substring(start, at));
    }
    return ignoresCase && mayHaveOtherCases ? null : clean.toString();
  }

  private boolean passPart() {
    if (skip("\\Q")) {
      while (at < source.length() && !skip("\\E")) {
        passLiteral(false);
        addItem();
      }
      return true;
    }
    if (skip("|")) {
      size++;
      lastSize = 0;
      return true;
    }
    if (skip("*") || skip("+") || skip("?")) {
      return repeat(1);
    }
    int count = passCounts();
    if (count >= 0) {
      return repeat(count);
    }
    if (skip("(")) {
      return open();
    }
    if (skip(")")) {
      lastSize = depth == 0 ? 0 : ++size - sizesOutside[--depth];
      return lastSize > 0;
    }
    addItem();
    return skip("[") ? passClass() : passCharacter(false);
  }

  private void addItem() {
    size++;
    lastSize = 1;
  }

  private boolean repeat(int count) {
    if (lastSize == 0) {
      return false;
    }
    skip("?");
    long repeated = (lastSize + 1) * Math.max(1, count);
    size += repeated - lastSize;
    lastSize = repeated;
    return true;
  }

  /** Gives the larger count in braces, or -1 if none come next. */
  private int passCounts() {
    int start = at;
    int least = skip("{") ? passNumber() : -1;
    int most = least >= 0 && skip(",") ? passNumber() : -1;
    if (least >= 0 && skip("}")) {
      return Math.max(least, most);
    }
    at = start;
    return -1;
  }

  /** Digits after a leading zero are left, since they make no count. */
  private int passNumber() {
    int number = -1;
    while (number != 0 && isNextIn("0123456789")) {
      number = Math.min(LARGEST, 10 * Math.max(number, 0) + source.charAt(at++) - '0');
    }
    return number;
  }

  private boolean open() {
    if (skip("?P<") || skip("?<")) {
      passWord();
      groups++;
      if (!skip(">")) {
        return false;
      }
    } else if (skip("?")) {
      while (isNextIn("imsU-")) {
        ignoresCase |= source.charAt(at++) == 'i';
      }
      if (!skip(":")) {
        return skip(")");
      }
    } else {
      groups++;
    }
    if (depth == DEEPEST || groups > MOST_GROUPS) {
      return false;
    }
    sizesOutside[depth++] = size;
    lastSize = 0;
    return true;
  }

  private boolean passClass() {
    skip("^");
    do {
      if (at == source.length() || source.startsWith("-[", at)) {
        return false;
      }
      if (!passNamedClass() && !passCharacter(true)) {
        return false;
      }
    } while (!skip("]"));
    return true;
  }

  private boolean passNamedClass() {
    int start = at;
    if (skip("[:^") || skip("[:")) {
      passWord();
      if (skip(":]")) {
        return true;
      }
    }
    at = start;
    return false;
  }

  private boolean passCharacter(boolean inClass) {
    if (!skip("\\")) {
      passLiteral(inClass);
      return true;
    }
    if (skip("x{")) {
      mayHaveOtherCases = true;
      passWord();
      return skip("}");
    }
    return at < source.length() && !isNextIn("pPC") && source.charAt(at++) < 0x80;
  }

  /** In a class, a character may be the end of a range. */
  private void passLiteral(boolean inClass) {
    int rune = source.codePointAt(at);
    at += Character.charCount(rune);
    boolean hasCases = Character.toLowerCase(rune) != rune || Character.toUpperCase(rune) != rune;
    mayHaveOtherCases |= rune >= END_OF_SHARED_CASES && (inClass || hasCases);
  }

  private void passWord() {
    while (at < source.length() && Runes.isWord(source.charAt(at))) {
      at++;
    }
  }

  private boolean isNextIn(String characters) {
    return at < source.length() && characters.indexOf(source.charAt(at)) >= 0;
  }

  private boolean skip(String expected) {
    boolean found = source.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }
}
