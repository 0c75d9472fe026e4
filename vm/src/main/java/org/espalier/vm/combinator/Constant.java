package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;

/** {@code constant(k) x = k}. */
final class Constant extends Primitive {
  final Tree value;

  Constant(Tree code) {
    super(code);
    value = Combinator.CONSTANT.operand(code, 0);
  }

  @Override
  protected Tree apply(Tree x) {
    return value;
  }

  @Override
  public Tree eval(Tree x, Strand strand, int depth) {
    return value;
  }
}
