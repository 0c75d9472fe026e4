package org.espalier.vm.jet;

import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A jet with an integer operand, its key, which compiled code passes unboxed. */
public abstract class KeyedJet extends Jet {
  protected KeyedJet(String name, int arity) {
    super(name, arity);
  }

  /** Whether the key is the first operand. Otherwise it is the second. */
  public boolean startsWithKey() {
    return false;
  }

  /** The jet for one place in compiled code, whose key is a constant. */
  public KeyedJet forOneKey() {
    return this;
  }

  /** The key may be {@link Word#NONE}, and is then declined. */
  public abstract @Nullable Tree apply(Tree other, long key, Tree third);

  @Override
  public final @Nullable Tree apply(Tree a, Tree b, Tree c) {
    return startsWithKey() ? apply(b, Word.valueOf(a), c) : apply(a, Word.valueOf(b), c);
  }
}
