package org.espalier.console;

/** The outline of L110, with its brackets and quoted names. */
final class L110Outline extends Outline {
  private static final String BLANKS = " \n\t\r\b\013\f\033";
  private static final String PUNCTUATION = "()'.[]";

  L110Outline(String text) {
    super(text);
  }

  @Override
  int skipToken(int start) {
    char first = text.charAt(start);
    if (BLANKS.indexOf(first) >= 0) {
      return start + 1;
    }
    if (first == ';' && (start + 1 == text.length() || isAmong(BLANKS + ";", start + 1))) {
      return lineEnd(start);
    }
    afterQuote = first == '\'';
    switch (first) {
      case '(', '[' -> openers.push(start);
      case ')', ']' -> close(first == ']');
      case '"' -> {
        int end = text.indexOf('"', start + 1);
        inText = end < 0;
        return inText ? text.length() : end + 1;
      }
      default -> {
        return first == '\'' || first == '.' ? start + 1 : skipAtom(start);
      }
    }
    return start + 1;
  }

  private void close(boolean backToBracket) {
    while (!openers.isEmpty()) {
      partner = openers.pop();
      if (!backToBracket || text.charAt(partner) == '[') {
        return;
      }
    }
  }

  /** A number ends at its first non-digit, so what follows it begins a token. */
  private int skipAtom(int start) {
    int end = text.charAt(start) == '-' ? start + 1 : start;
    if (isAmong("0123456789", end)) {
      return end + 1;
    }
    while (end < text.length() && !isAmong(BLANKS + PUNCTUATION, end)) {
      end++;
    }
    wordStart = end == text.length() ? start : wordStart;
    return end;
  }
}
