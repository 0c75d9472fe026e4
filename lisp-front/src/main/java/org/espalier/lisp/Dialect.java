package org.espalier.lisp;

/** The Lisps that the system speaks. Each has an image of its own, with the same entries. */
public enum Dialect {
  L110("system.image"),

  /** A subset of Common Lisp. */
  COMMON("common.image");

  final String resource;

  Dialect(String resource) {
    this.resource = resource;
  }
}
