package org.espalier.lisp.host;

/** The three streams that a {@link TerminalPort} serves. */
enum StandardStream {
  INPUT,
  OUTPUT,
  ERROR
}
