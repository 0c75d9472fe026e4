package org.espalier.vm.combinator;

import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Tree;

/** {@code compare (x,y)} is true if x and y are the same tree, and otherwise nil. */
final class Compare extends Primitive {

  Compare(Tree code) {
    super(code);
  }

  @Override
  protected Tree apply(Tree x) {
    if (x.isNil()) {
      throw MachineError.COMPARISON.raise();
    }
    return Tree.of(x.head().sameAs(x.tail()));
  }
}
