package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/** A form with no meaning, which raises the same exception on every argument. */
final class Vacant extends Primitive {

  Vacant(Tree code) {
    super(code);
  }

  @Override
  protected Tree apply(Tree x) {
    throw Raised.of(Combinator.vacancy(code));
  }
}
