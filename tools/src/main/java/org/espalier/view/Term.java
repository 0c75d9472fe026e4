package org.espalier.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression of silly. Equal ones are a single object, so terms compare by identity. */
final class Term {
  /** A word, or what comes before the parts, bracket included. */
  final String opening;

  final List<Term> parts;

  /** How many places in other terms hold this one. */
  int uses;

  /** Its name, if it has a declaration of its own. */
  @Nullable String name;

  /**
   * The columns that it takes on one line, and how deep its brackets go, given its parts' names.
   */
  long width;

  int depth;

  Term(String opening, List<Term> parts) {
    this.opening = opening;
    this.parts = parts;
  }

  boolean isWord() {
    return parts.isEmpty();
  }

  /** What it is: a combinator's name, {@code list}, {@code tuple} or {@code literal}. */
  String kind() {
    if (isWord()) {
      return "literal";
    }
    return switch (opening) {
      case "<" -> "list";
      case "(" -> "tuple";
      default -> opening.substring(0, opening.length() - 1);
    };
  }

  char closing() {
    return opening.equals("<") ? '>' : ')';
  }

  /** The columns that it takes inside another term. */
  long widthAsPart() {
    return name != null ? name.length() : width;
  }
}
