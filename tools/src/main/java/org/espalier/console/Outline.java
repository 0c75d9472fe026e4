package org.espalier.console;

import java.util.ArrayDeque;
import java.util.Deque;
import org.espalier.lisp.Dialect;

/**
 * What the editor needs to know of the text typed so far. It decides only when a line is handed
 * over and how it is shown; the Lisp's own reader decides what it means.
 */
abstract sealed class Outline permits L110Outline, CommonOutline {
  final String text;
  final Deque<Integer> openers = new ArrayDeque<>();
  boolean inText;
  boolean afterQuote;
  int partner = -1;
  int wordStart;

  Outline(String text) {
    this.text = text;
    wordStart = text.length();
  }

  static Outline of(Dialect dialect, String text) {
    Outline outline = dialect == Dialect.L110 ? new L110Outline(text) : new CommonOutline(text);
    for (int at = 0; at < text.length(); ) {
      outline.partner = -1;
      at = outline.skipToken(at);
    }
    return outline;
  }

  boolean isComplete() {
    return openers.isEmpty() && !inText && !afterQuote;
  }

  /** The levels by which to indent a next line. Within quoted text, spaces would be part of it. */
  int depth() {
    return inText ? 0 : openers.size();
  }

  /** Where the list that the last character closes was opened, or -1. */
  int partner() {
    return partner;
  }

  /** Where the name that the text ends in begins, or else the end. */
  int wordStart() {
    return wordStart;
  }

  /** Notes the token that starts here, and gives its end. */
  abstract int skipToken(int start);

  int lineEnd(int start) {
    int newline = text.indexOf('\n', start);
    return newline < 0 ? text.length() : newline;
  }

  boolean isAmong(String characters, int at) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }
}
