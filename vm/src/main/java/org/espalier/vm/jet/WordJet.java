package org.espalier.vm.jet;

import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A jet from integers to an integer or a truth value. Compiled code calls it with nothing boxed.
 */
public abstract class WordJet extends Jet {
  private final boolean isPredicate;

  protected WordJet(String name, int arity, boolean isPredicate) {
    super(name, arity);
    this.isPredicate = isPredicate;
  }

  /** Whether the result is 1 for true and 0 for nil. */
  public final boolean isPredicate() {
    return isPredicate;
  }

  /** Declines with {@link Word#NONE}, which may also be an operand. A missing operand is 0. */
  public abstract long compute(long x, long y);

  /** The result where {@link #compute} has declined, or null to leave it to the code. */
  protected @Nullable Tree beyondWords(Tree a, Tree b) {
    return null;
  }

  @Override
  public final @Nullable Tree apply(Tree a, Tree b, Tree unused) {
    long result = compute(Word.valueOf(a), arity() == 1 ? 0 : Word.valueOf(b));
    if (result == Word.NONE) {
      return beyondWords(a, b);
    }
    return isPredicate ? Tree.of(result != 0) : Word.of(result);
  }
}
