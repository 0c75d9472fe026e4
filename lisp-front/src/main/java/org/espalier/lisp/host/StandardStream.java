package org.espalier.lisp.host;

/** The three streams that a {@link Terminal} serves. */
enum StandardStream {
  INPUT,
  OUTPUT,
  ERROR
}
