package org.espalier.vm.jit.bytecode;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** A place in a method that can be jumped to. */
public final class Block {
  final Label label = new Label();

  /** What holds on every jump here so far; null if there is none. */
  public @Nullable Facts facts;

  /** Whether an instruction refers to the label. */
  boolean isTarget;

  public void reach(Facts known) {
    facts = facts == null ? known : facts.sharedWith(known);
  }
}
