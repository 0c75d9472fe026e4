package org.espalier.console;

/**
 * The outline of the common dialect, in which strings, bars, escapes and comments hide brackets.
 */
final class CommonOutline extends Outline {
  private static final String BLANKS = " \n\t\r\f";
  private static final String DELIMITERS = BLANKS + "()'`,;\"";

  CommonOutline(String text) {
    super(text);
  }

  @Override
  int skipToken(int start) {
    char first = text.charAt(start);
    if (BLANKS.indexOf(first) >= 0) {
      return start + 1;
    } else if (first == ';') {
      return lineEnd(start);
    } else if (text.startsWith("#|", start)) {
      return skipComment(start + 2);
    }
    afterQuote = isAmong("'`,", start) || (first == '#' && isAmong("'+-", start + 1));
    if (afterQuote) {
      return start + (first == '#' || text.startsWith(",@", start) ? 2 : 1);
    }
    switch (first) {
      case '(' -> openers.push(start);
      case ')' -> partner = openers.isEmpty() ? -1 : openers.pop();
      case '"' -> {
        return skipQuoted(start);
      }
      default -> {
        return skipAtom(start);
      }
    }
    return start + 1;
  }

  private int skipComment(int inside) {
    int at = inside;
    for (int depth = 1; depth > 0; at++) {
      if (at >= text.length()) {
        inText = true;
        break;
      } else if (text.startsWith("|#", at) || text.startsWith("#|", at)) {
        depth += text.charAt(at++) == '#' ? 1 : -1;
      }
    }
    return at;
  }

  private int skipQuoted(int start) {
    for (int at = start + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == text.charAt(start)) {
        return at + 1;
      }
    }
    inText = true;
    return text.length();
  }

  /** A character such as {@code #\(} is an atom with an escape in it. */
  private int skipAtom(int start) {
    int end = start;
    while (end < text.length() && !isAmong(DELIMITERS, end)) {
      end = isAmong("|", end) ? skipQuoted(end) : end + (isAmong("\\", end) ? 2 : 1);
    }
    wordStart = end >= text.length() ? start : wordStart;
    return end;
  }
}
