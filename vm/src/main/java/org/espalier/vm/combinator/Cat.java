package org.espalier.vm.combinator;

import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Tree;

/** {@code cat (nil,z) = z}, and {@code cat ((x,y),z) = (x, cat (y,z))}. */
final class Cat extends Primitive {

  Cat(Tree code) {
    super(code);
  }

  @Override
  protected Tree apply(Tree x) {
    if (x.isNil()) {
      throw MachineError.CONCATENATION.raise();
    }
    return Lists.cat(x.head(), x.tail());
  }
}
