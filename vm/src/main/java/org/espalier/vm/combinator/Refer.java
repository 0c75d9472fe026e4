package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code refer(f) x = f (f,x)}. */
final class Refer extends Node {
  private @Nullable Node f;

  Refer(Tree code) {
    super(code);
  }

  Node f() {
    Node known = f;
    return known != null ? known : (f = Decoder.node(Combinator.REFER.operand(code, 0)));
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    return strand.enter(f().recursive(), x, depth + 1);
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    stepper.jump(f(), Tree.pair(f().code, x));
  }
}
