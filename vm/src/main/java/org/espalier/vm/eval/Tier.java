package org.espalier.vm.eval;

import org.espalier.vm.runtime.Tiering;

/** How a run executes code. Results are the same in each. */
public enum Tier {
  /** Interprets, and compiles in the background whatever gets hot. */
  ADAPTIVE(Tiering.ADAPTIVE),
  /** Never compiles, and uses nothing that other runs have compiled. */
  INTERPRETER(Tiering.INTERPRETER),
  /** Compiles each function when it is first called. That is slow, and meant for tests. */
  COMPILER(Tiering.COMPILER);

  final Tiering tiering;

  Tier(Tiering tiering) {
    this.tiering = tiering;
  }
}
