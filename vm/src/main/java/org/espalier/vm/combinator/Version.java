package org.espalier.vm.combinator;

import org.espalier.vm.code.Code;
import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** {@code version x} is a list of one string, the version of avram that this machine stands for. */
final class Version extends Primitive {

  Version(Tree code) {
    super(code);
  }

  @Override
  protected Tree apply(Tree x) {
    return Text.lines(Code.AVRAM_VERSION);
  }
}
