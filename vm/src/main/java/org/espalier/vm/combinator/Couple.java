package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code couple(f,g) x = (f x, g x)}. If f raises, g is not applied. */
final class Couple extends Node {
  private @Nullable Node f;
  private @Nullable Node g;

  Couple(Tree code) {
    super(code);
  }

  Node f() {
    Node known = f;
    return known != null ? known : (f = Decoder.operand(Combinator.COUPLE, code, 0));
  }

  Node g() {
    Node known = g;
    return known != null ? known : (g = Decoder.operand(Combinator.COUPLE, code, 1));
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    Tree left = f().value(x, strand, depth + 1);
    return Tree.pair(left, g().value(x, strand, depth + 1));
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    stepper.call(
        f(), x, left -> stepper.call(g(), x, right -> stepper.give(Tree.pair(left, right))));
  }
}
