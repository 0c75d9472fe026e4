package org.espalier.vm.jet.pattern;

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

  /**
   * Matches nothing, and keeps RE2/J from merging the starts of alternatives, which it does wrongly
   * when only one ignores case, as in {@code A.|[Aa]b}.
   */
  private static final String BAR = "|(?:(?:){0})";

  private static final String OCTAL = "01234567";

  private final String source;
  private final SharedCases cases;
  private final StringBuilder clean = new StringBuilder();
  private int at;

  // The size is counted as the kernel library counts it.
  private final long[] sizesOutside = new long[DEEPEST];
  private int depth;
  private int groups;
  private long size;
  private long lastSize;

  /** From the first i among flags to the end of the pattern, wherever it is turned off. */
  private boolean mayIgnoreCase;

  private boolean mayHaveOtherCases;

  // Bounds on the last character, since escapes are not worked out.
  private int lowestCode;
  private int highestCode;

  private CleanPattern(String source, SharedCases cases) {
    this.source = source;
    this.cases = cases;
  }

  /** The text to give RE2/J, or null. */
  static @Nullable String of(ByteRange pattern, SharedCases cases) {
    StringBuilder decoded = new StringBuilder();
    for (int i = pattern.from; i < pattern.to; ) {
      int rune = Runes.at(pattern.bytes, i, pattern.to);
      if (Character.getType(rune) == Character.SURROGATE && !Runes.isStray(rune)) {
        return null;
      }
      decoded.appendCodePoint(rune);
      i += Runes.size(rune);
    }
    return new CleanPattern(decoded.toString(), cases).scan();
  }

  private @Nullable String scan() {
    while (at < source.length()) {
      int start = at;
      if (!passPart() || size > LARGEST) {
        return null;
      }
      clean.append(source.charAt(start) == '|' ? BAR : source.substring(start, at));
    }
    return mayHaveOtherCases ? null : clean.toString();
  }

  private boolean passPart() {
    if (skip("\\Q")) {
      while (at < source.length() && !skip("\\E")) {
        passLiteral();
        noteRange(lowestCode, highestCode);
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
    return skip("[") ? passClass() : passRange(false);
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
        mayIgnoreCase |= source.charAt(at++) == 'i';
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
      if (!passNamedClass() && !passRange(true)) {
        return false;
      }
    } while (!skip("]"));
    return true;
  }

  private boolean passNamedClass() {
    int start = at;
    if (skip("\\") && isNextIn("dswDSW")) {
      at++;
      return true;
    }
    at = start;
    if (skip("[:^") || skip("[:")) {
      passWord();
      if (skip(":]")) {
        return true;
      }
    }
    at = start;
    return false;
  }

  /** Passes a character and, in a class, the rest of a range that it begins. */
  private boolean passRange(boolean inClass) {
    if (!passCharacter()) {
      return false;
    }
    int low = lowestCode;
    if (inClass && isNextIn("-") && !source.startsWith("-]", at)) {
      at++;
      if (at == source.length() || isNextIn("[") || !passCharacter()) {
        return false;
      }
    }
    noteRange(low, highestCode);
    return true;
  }

  private void noteRange(int low, int high) {
    mayHaveOtherCases |= mayIgnoreCase && !cases.cover(low, high);
  }

  private boolean passCharacter() {
    if (!skip("\\")) {
      passLiteral();
      return true;
    }
    lowestCode = 0;
    highestCode = 0xff;
    if (skip("x{")) {
      highestCode = Character.MAX_CODE_POINT;
      passWord();
      return skip("}");
    }
    if (skip("x")) {
      passDigits("0123456789ABCDEFabcdef", 2);
      return true;
    }
    if (isNextIn(OCTAL)) {
      highestCode = 0x1ff;
      passDigits(OCTAL, 3);
      return true;
    }
    return at < source.length() && !isNextIn("pPC") && source.charAt(at++) < 0x80;
  }

  private void passDigits(String digits, int count) {
    for (int i = 0; i < count && isNextIn(digits); i++) {
      at++;
    }
  }

  private void passLiteral() {
    lowestCode = source.codePointAt(at);
    highestCode = lowestCode;
    at += Character.charCount(lowestCode);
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
