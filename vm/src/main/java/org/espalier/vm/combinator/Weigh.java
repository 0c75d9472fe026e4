package org.espalier.vm.combinator;

import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.tree.Tree;
import org.espalier.vm.tree.Weight;

/** {@code weight nil = 0}, and {@code weight (x,y) = 1 + weight x + weight y}. */
final class Weigh extends Primitive {

  Weigh(Tree code) {
    super(code);
  }

  @Override
  protected Tree apply(Tree x) {
    return Weight.asNatural(x);
  }
}
