package org.espalier.vm.jet;

import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A jet from one tree to an integer, which compiled code takes unboxed. */
public abstract class MeasureJet extends Jet {
  protected MeasureJet(String name) {
    super(name, 1);
  }

  /** Declines with {@link Word#NONE}. */
  public abstract long measure(Tree tree);

  @Override
  public final @Nullable Tree apply(Tree tree, Tree unused, Tree alsoUnused) {
    long result = measure(tree);
    return result == Word.NONE ? null : Word.of(result);
  }
}
