package org.espalier.vm.runtime;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A use of large shared code. It goes through the entry, so cold callers get compiled speed. */
public final class Subroutine extends Node {
  private final NodeEntry entry;

  public Subroutine(Node target) {
    super(target.code);
    entry = target.plain();
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    return strand.enter(entry, x, depth + 1);
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    entry.node.step(x, stepper);
  }
}
