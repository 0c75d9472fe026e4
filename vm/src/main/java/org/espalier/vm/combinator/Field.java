package org.espalier.vm.combinator;

import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Pointer;
import org.espalier.vm.runtime.Selection;
import org.espalier.vm.runtime.StraightField;
import org.espalier.vm.tree.Tree;

/** {@code field(p) x} is the part of x that p points to; see {@link Pointer}. */
final class Field extends Selection {
  private Field(Tree code, Pointer pointer) {
    super(code, pointer);
  }

  static Node decode(Tree code) {
    Pointer pointer = new Pointer(code.tail());
    return pointer.isStraight() ? new StraightField(code, pointer.path) : new Field(code, pointer);
  }

  @Override
  protected Tree apply(Tree x) {
    return pointer.select(x);
  }
}
