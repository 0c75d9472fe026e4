package org.espalier.vm.combinator;

import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.tree.Transposition;
import org.espalier.vm.tree.Tree;

/** {@code transpose x = (map(left) x, transpose (map(right) x))}, until every row is nil. */
final class Transpose extends Primitive {

  Transpose(Tree code) {
    super(code);
  }

  @Override
  protected Tree apply(Tree x) {
    return Transposition.of(x);
  }
}
