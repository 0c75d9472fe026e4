package org.espalier.lisp.host.ports;

/** The three streams that a {@link TerminalPort} serves. */
public enum StandardStream {
  INPUT,
  OUTPUT,
  ERROR
}
