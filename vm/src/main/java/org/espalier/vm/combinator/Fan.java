package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code fan(f) (x,y) = (f x, f y)}. */
final class Fan extends Node {
  private @Nullable Node f;

  Fan(Tree code) {
    super(code);
  }

  Node f() {
    Node known = f;
    return known != null ? known : (f = Decoder.operand(Combinator.FAN, code, 0));
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    Tree left = f().value(x.head(), strand, depth + 1);
    return Tree.pair(left, f().value(x.tail(), strand, depth + 1));
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    stepper.call(
        f(),
        x.head(),
        left -> stepper.call(f(), x.tail(), right -> stepper.give(Tree.pair(left, right))));
  }
}
