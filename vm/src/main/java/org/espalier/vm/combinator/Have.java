package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.library.Libraries;
import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.tree.Tree;

/** {@code have(library,function) x} lists the installed functions that match the two names. */
final class Have extends Primitive {

  Have(Tree code) {
    super(code);
  }

  @Override
  protected Tree apply(Tree x) {
    return Libraries.matching(Combinator.HAVE.operand(code, 0), Combinator.HAVE.operand(code, 1));
  }
}
