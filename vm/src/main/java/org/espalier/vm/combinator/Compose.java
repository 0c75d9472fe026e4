package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code compose(f,g) x = f (g x)}. */
final class Compose extends Node {
  private @Nullable Node f;
  private @Nullable Node g;

  Compose(Tree code) {
    super(code);
  }

  Node f() {
    Node known = f;
    return known != null ? known : (f = Decoder.operand(Combinator.COMPOSE, code, 0));
  }

  Node g() {
    Node known = g;
    return known != null ? known : (g = Decoder.operand(Combinator.COMPOSE, code, 1));
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    Tree inner = g().value(x, strand, depth + 1);
    return f().eval(inner, strand, depth + 1);
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    stepper.call(g(), x, inner -> stepper.jump(f(), inner));
  }
}
