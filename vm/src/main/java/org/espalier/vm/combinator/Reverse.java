package org.espalier.vm.combinator;

import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;

/** {@code reverse nil = nil}, and {@code reverse (x,y) = cat (reverse y, (x,nil))}. */
final class Reverse extends Primitive {

  Reverse(Tree code) {
    super(code);
  }

  @Override
  protected Tree apply(Tree x) {
    return Lists.reverse(x);
  }
}
