package org.espalier.vm.jet;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The jet of the kernel library's evaluator. It needs the running machine, which no jet has, so it
 * declines here and its {@code note} does the work.
 */
public final class EvaluatorJet extends Jet {
  public EvaluatorJet() {
    super("outcome", 2);
  }

  @Override
  public @Nullable Tree apply(Tree code, Tree argument, Tree unused) {
    return null;
  }
}
