package org.espalier.vm.runtime;

/** When a strand compiles code: once it is hot, never, or at its first call. */
public enum Tiering {
  ADAPTIVE,
  INTERPRETER,
  COMPILER
}
