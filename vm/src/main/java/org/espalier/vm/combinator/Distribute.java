package org.espalier.vm.combinator;

import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Tree;

/** {@code distribute (x,(y,z)) = ((x,y), distribute (x,z))}. */
final class Distribute extends Primitive {

  Distribute(Tree code) {
    super(code);
  }

  @Override
  protected Tree apply(Tree x) {
    if (x.isNil()) {
      throw MachineError.DISTRIBUTION.raise();
    }
    return Lists.distribute(x.head(), x.tail());
  }
}
