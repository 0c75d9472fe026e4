package org.espalier.vm.combinator;

import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Tree;

/** {@code member (x,list)} is true if x is an item of the list, and otherwise nil. */
final class Member extends Primitive {

  Member(Tree code) {
    super(code);
  }

  @Override
  protected Tree apply(Tree x) {
    if (x.isNil()) {
      throw MachineError.MEMBERSHIP.raise();
    }
    return Tree.of(Lists.contains(x.tail(), x.head()));
  }
}
