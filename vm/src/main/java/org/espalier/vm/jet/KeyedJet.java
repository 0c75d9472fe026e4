package org.espalier.vm.jet;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A jet whose second operand is an integer, which compiled code passes unboxed. */
public abstract class KeyedJet extends Jet {
  KeyedJet(String name, int arity) {
    super(name, arity);
  }

  /** The key may be {@link Word#NONE}, and is then declined. */
  public abstract @Nullable Tree apply(Tree table, long key, Tree value);

  @Override
  public final @Nullable Tree apply(Tree table, Tree key, Tree value) {
    return apply(table, Word.valueOf(key), value);
  }
}
