package org.espalier.vm.combinator;

import org.espalier.vm.code.Code;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Pointer;
import org.espalier.vm.traversal.Traversal;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;

/** {@code mapcur(p) x = map(meta) (distribute (field(p) x))}. */
final class Mapcur extends Traversal {
  final Pointer pointer;

  Mapcur(Tree code) {
    super(code);
    pointer = new Pointer(Combinator.MAPCUR.operand(code, 0));
  }

  @Override
  protected Node decodeFunction() {
    return Decoder.node(Code.META);
  }

  @Override
  protected Walk walk(Tree x) {
    Tree calls = pointer.select(x);
    return new MapList.Mapping(Lists.distribute(calls.head(), calls.tail()));
  }
}
