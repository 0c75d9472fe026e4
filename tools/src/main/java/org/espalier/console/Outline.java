package org.espalier.console;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * What the editor needs to know of the text typed so far. It decides only when a line is handed
 * over and how it is shown; the Lisp's own reader decides what it means.
 */
final class Outline {
  private static final String BLANKS = " \n\t\r\b\013\f\033";
  private static final String PUNCTUATION = "()'.[]";

  private final String text;
  private final Deque<Integer> openers = new ArrayDeque<>();
  private boolean inQuotedName;
  private boolean afterQuote;
  private int partner = -1;
  private int wordStart;

  Outline(String text) {
    this.text = text;
    wordStart = text.length();
    for (int at = 0; at < text.length(); ) {
      partner = -1;
      at = skipToken(at);
    }
  }

  boolean isComplete() {
    return openers.isEmpty() && !inQuotedName && !afterQuote;
  }

  /** The levels by which to indent a next line. Within a name, spaces would be part of it. */
  int depth() {
    return inQuotedName ? 0 : openers.size();
  }

  /** Where the list that the last character closes was opened, or -1. */
  int partner() {
    return partner;
  }

  /** Where the name that the text ends in begins, or else the end. */
  int wordStart() {
    return wordStart;
  }

  private int skipToken(int start) {
    char first = text.charAt(start);
    if (BLANKS.indexOf(first) >= 0) {
      return start + 1;
    }
    if (first == ';' && (start + 1 == text.length() || isAmong(BLANKS + ";", start + 1))) {
      int newline = text.indexOf('\n', start);
      return newline < 0 ? text.length() : newline;
    }
    afterQuote = first == '\'';
    switch (first) {
      case '(', '[' -> openers.push(start);
      case ')', ']' -> close(first == ']');
      case '"' -> {
        int end = text.indexOf('"', start + 1);
        inQuotedName = end < 0;
        return inQuotedName ? text.length() : end + 1;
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

  private boolean isAmong(String characters, int at) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }
}
