package org.espalier.vm.jet.number;

import java.math.BigInteger;
import org.espalier.vm.jet.WordJet;
import org.espalier.vm.jet.packed.Big;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A jet on integers of any size, which tries them as words first. */
abstract class IntegerJet extends WordJet {
  IntegerJet(String name, int arity, boolean isPredicate) {
    super(name, arity, isPredicate);
  }

  /** Declines with null. A missing operand is 0. */
  abstract @Nullable Tree onBig(BigInteger x, BigInteger y);

  @Override
  protected final @Nullable Tree beyondWords(Tree a, Tree b) {
    BigInteger x = Big.valueOf(a);
    BigInteger y = arity() == 1 ? BigInteger.ZERO : Big.valueOf(b);
    return x == null || y == null ? null : onBig(x, y);
  }
}
